"""The static site: pages, drawings, and the data that its scripts work from."""
