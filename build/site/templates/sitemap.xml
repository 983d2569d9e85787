<?xml version="1.0" encoding="UTF-8"?>
<{{ whole }} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">
{% for address in addresses %}
<{{ item }}><loc>{{ address }}</loc></{{ item }}>
{% endfor %}
</{{ whole }}>
