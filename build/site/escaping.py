"""Jinja's automatic escaping at a fraction of its cost, for pages that repeat the same texts."""

from functools import lru_cache

from jinja2 import nodes
from jinja2.compiler import CodeGenerator, Frame
from markupsafe import Markup, escape

_escaped_text = lru_cache(maxsize=4096)(escape)


def escaped(value: object) -> str:
    """The same text as `markupsafe.escape` gives.

    >>> print(escaped("<b>"), escaped(Markup("<b>")), escaped(-0.0), escaped(["&"]))
    &lt;b&gt; <b> -0.0 [&#39;&amp;&#39;]
    """
    if type(value) is str:
        return _escaped_text(value)
    if type(value) is Markup:
        return value
    return str(value) if type(value) in (int, float) else escape(value)


class Compiler(CodeGenerator):
    """Makes templates that print each value through `escaped`."""

    def visit_Template(self, node: nodes.Template, frame: Frame | None = None) -> None:
        super().visit_Template(node, frame)
        self.writeline(f"from {__name__} import escaped as escape")
