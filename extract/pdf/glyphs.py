"""Collect the glyphs that a reader of the page can see, with their baselines."""

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

from pdfminer.pdfdevice import PDFDevice
from pdfminer.pdffont import PDFFont, PDFUnicodeNotDefined
from pdfminer.pdfinterp import PDFTextState
from pdfminer.pdfpage import PDFPage
from pdfminer.utils import Matrix, apply_matrix_pt, apply_matrix_rect, mult_matrix
from pdfplumber.page import Page

from bearingbook.extract.pdf.operators import TextInterpreter

MAX_GLYPHS_PER_PAGE = 200_000
UNKNOWN = "\ufffd"
# Wider letter spacing than this, in ems, is a typesetter's jump to the next column.
_MAX_TRACKING = 0.25


class Glyph(NamedTuple):
    """A character, placed as if the page were turned so that it reads from left to right.

    `y` is the baseline and grows downwards. `turns` counts the quarter turns that this takes.
    """

    text: str
    left: float
    right: float
    y: float
    size: float
    turns: int


def turned(x: float, y: float, turns: int) -> tuple[float, float]:
    """Where a point lies once the page has made that many quarter turns clockwise."""
    return ((x, y), (-y, x), (-x, -y), (y, -x))[turns % 4]


def read_glyphs(page: Page) -> tuple[list[Glyph], bool]:
    """The glyphs as drawn, less those off the page or at a slant, and whether it has a picture."""
    device = _GlyphDevice(page.pdf.rsrcmgr)
    TextInterpreter(page.pdf.rsrcmgr, device).process_page(page.page_obj)
    return device.glyphs, device.has_picture


class _GlyphDevice(PDFDevice):
    """Unlike `Page.chars`, this keeps text rise and builds no objects for drawings."""

    def begin_page(self, page: PDFPage, ctm: Matrix) -> None:
        self.glyphs: list[Glyph] = []
        self.has_picture = False
        media, crop = (apply_matrix_rect(ctm, box) for box in (page.mediabox, page.cropbox))
        self.visible = (*map(max, media[:2], crop[:2]), *map(min, media[2:], crop[2:]))

    def render_image(self, name: str, stream: Any) -> None:
        self.has_picture = True

    def render_string(self, textstate: PDFTextState, seq: Any, ncs: Any, graphicstate: Any) -> None:
        font = textstate.font
        if font is None or self.ctm is None:
            return
        x, y = textstate.linematrix
        placed, end = _set_along_line(textstate, font, seq, x)
        textstate.linematrix = (end, y)
        matrix = mult_matrix(textstate.matrix, self.ctm)
        self._keep(placed, matrix, y + textstate.rise, textstate.fontsize)

    def _keep(
        self, placed: Sequence[tuple[str, float, float]], matrix: Matrix, y: float, points: float
    ) -> None:
        a, b, c, d, _, _ = matrix
        quarters = math.atan2(b, a) / (math.pi / 2)
        scale = math.hypot(a, b)
        if abs(quarters - round(quarters)) > 0.03 or not scale:
            return
        turns, size = round(quarters) % 4, abs(points * (a * d - b * c)) / scale
        x_min, y_min, x_max, y_max = self.visible
        for text, start, width in placed:
            page_x, page_y = apply_matrix_pt(matrix, (start, y))
            if size >= 1 and x_min - 1 <= page_x < x_max - 1 and y_min <= page_y <= y_max:
                left, baseline = turned(page_x, -page_y, turns)
                self.glyphs.append(Glyph(text, left, left + width * scale, baseline, size, turns))
        if len(self.glyphs) > MAX_GLYPHS_PER_PAGE:
            raise ValueError(f"it has more characters than the limit of {MAX_GLYPHS_PER_PAGE:,}")


def _set_along_line(
    state: PDFTextState, font: PDFFont, pieces: Any, x: float
) -> tuple[list[tuple[str, float, float]], float]:
    """Each character with its start and width in text space, and where the pen ends up."""
    stretch = state.scaling / 100
    em, spacing = state.fontsize * stretch, state.charspace * stretch
    tracking = spacing if 0 < spacing < _MAX_TRACKING * em else 0
    word_spacing = 0 if font.is_multibyte() else state.wordspace * stretch
    placed = []
    for piece in pieces:
        if isinstance(piece, int | float):
            x -= piece * em / 1000
        elif isinstance(piece, bytes):
            for code in font.decode(piece):
                width = font.char_width(code) * em
                placed.append((_character(font, code), x, width + tracking))
                x += width + spacing + (word_spacing if code == 32 else 0)
    return placed, x


def _character(font: PDFFont, code: int) -> str:
    try:
        text = font.to_unichr(code)
    except PDFUnicodeNotDefined:
        return UNKNOWN
    return text if text.isprintable() or text.isspace() else "-" if text == "\u00ad" else UNKNOWN
