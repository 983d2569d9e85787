"""Run only those operators of a page that place text.

pdfminer's parser takes three quarters of the time that a page costs, and more on a page of
drawings. One regular expression reads the usual syntax; anything else is left to that parser.
"""

import re
from collections.abc import Sequence
from typing import Any

from pdfminer.pdfinterp import PDFPageInterpreter
from pdfminer.pdftypes import stream_value
from pdfminer.psparser import LIT

# Each operator's method in pdfminer, and the number of its operands (ISO 32000-1, annex A).
_OPERATORS = {
    **{name.encode(): (f"do_{name}", 0) for name in ("q", "Q", "BT", "ET")},
    **{
        name.encode(): (f"do_{name}", 1)
        for name in ("Tc", "Tw", "Tz", "TL", "Ts", "Tj", "TJ", "Do")
    },
    **{name.encode(): (f"do_{name}", 2) for name in ("Td", "TD", "Tf")},
    **{name.encode(): (f"do_{name}", 6) for name in ("cm", "Tm")},
    b"T*": ("do_T_a", 0),
    b"'": ("do__q", 1),
    b'"': ("do__w", 3),
}
_TOKEN = re.compile(
    rb"""[-+]?(?:\d+\.?\d*|\.\d+)
    | /?[^\s\0()<>\[\]{}/%]+
    | \( (?: [^()\\] | \\. | \( (?: [^()\\] | \\. )*+ \) )*+ \)
    | << | <[\da-fA-F\s]*+> | %[^\r\n]* | [\[\]()]""",
    re.VERBOSE | re.DOTALL,
)
# An inline picture, and the brackets of a string that is unclosed or nested more deeply.
_UNUSUAL = {b"BI", b"(", b")"}
_ESCAPE = re.compile(rb"\\(?:([0-7]{1,3})|\r\n|(.))", re.DOTALL)
_ESCAPED = {b"n": b"\n", b"r": b"\r", b"t": b"\t", b"b": b"\b", b"f": b"\f", b"\n": b"", b"\r": b""}
_OPERAND_STARTS = frozenset(b"+-.0123456789/(<[]")

Operation = tuple[str, list[Any]]


class TextInterpreter(PDFPageInterpreter):
    def execute(self, streams: Sequence[object]) -> None:
        own = [s for s in map(stream_value, streams) if s.objid not in self.parent_stream_ids]
        operations = text_operations(b"\n".join(stream.get_data() for stream in own))
        if operations is None:
            super().execute(streams)
            return
        self.stream_ids.update(stream.objid for stream in own if stream.objid is not None)
        for method, operands in operations:
            getattr(self, method)(*operands)

    def do_Do(self, xobjid_arg: Any) -> None:
        super().do_Do(xobjid_arg)
        # A form leaves its own matrix on the device that it shares with the page.
        self.device.set_ctm(self.ctm)


def text_operations(content: bytes) -> list[Operation] | None:
    r"""The methods to call and their operands, or None if the syntax is unusual.

    >>> text_operations(rb"0 0 m 9 9 l S 2 -.5 Td [(a\051(b)) -20 <6 3>] TJ")
    [('do_Td', [2.0, -0.5]), ('do_TJ', [[b'a)(b)', -20.0, b'c']])]
    """
    operations: list[Operation] = []
    pending: list[bytes] = []
    for found in _TOKEN.finditer(content):
        token = found[0]
        if token in _UNUSUAL:
            return None
        if token[0] in _OPERAND_STARTS:
            pending.append(token)
        elif not token.startswith(b"%"):
            if token in _OPERATORS:
                method, count = _OPERATORS[token]
                operands = _operands(pending)
                if operands is None or len(operands) != count:
                    return None
                operations.append((method, operands))
            pending = []
    return operations


def _operands(tokens: Sequence[bytes]) -> list[Any] | None:
    operands: list[Any] = []
    into = operands
    try:
        for token in tokens:
            if token == b"[":
                into = []
                operands.append(into)
            elif token == b"]":
                into = operands
            else:
                into.append(_operand(token))
    except ValueError:
        return None
    return operands


def _operand(token: bytes) -> Any:
    if token.startswith(b"("):
        return _ESCAPE.sub(_unescaped, token[1:-1])
    if token.startswith(b"<"):
        digits = "".join(token[1:].removesuffix(b">").decode().split())
        return bytes.fromhex(digits + "0" * (len(digits) % 2))
    if token.startswith(b"/"):
        return LIT(
            re.sub(rb"#([\da-fA-F]{2})", lambda m: bytes([int(m[1], 16)]), token[1:]).decode()
        )
    return float(token)


def _unescaped(escape: re.Match[bytes]) -> bytes:
    if escape[1]:
        return bytes([int(escape[1], 8) % 256])
    return _ESCAPED.get(escape[2], escape[2] or b"")
