"""Read a PDF's pages, in parallel, into the text that a source folder holds."""

import logging
import os
import re
import shlex
import signal
from collections.abc import Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from functools import cache
from pathlib import Path
from typing import NamedTuple

from pdfminer.pdfdocument import PDFEncryptionError
from pdfplumber.pdf import PDF

from bearingbook.errors import InputError
from bearingbook.extract.figures import figures_only
from bearingbook.extract.formats import Converted, Progress
from bearingbook.extract.pdf.glyphs import UNKNOWN, read_glyphs
from bearingbook.extract.pdf.page import PrintedTable, find_tables

MAX_PDF_BYTES = 200_000_000
MAX_PAGES = 3_000
# Starting a process costs about as much as reading this many pages.
_PAGES_PER_PROCESS = 6
_MAX_PROCESSES = 8
_MIN_CHARACTERS = 20

# pdfminer logs each oddity that it steps over, and unhandled records would reach the terminal.
for _library in ("pdfminer", "pdfplumber"):
    logging.getLogger(_library).addHandler(logging.NullHandler())


class _Page(NamedTuple):
    number: int
    tables: list[PrintedTable]
    title: list[str]
    needs_ocr: bool


def read_pdf(path: Path, pages: str | None = None, progress: Progress | None = None) -> Converted:
    """The tables on those pages (as `8-9,12`; by default all), with their headings."""
    _check_file(path)
    with _open(path) as pdf:
        numbers = page_numbers(pages, len(pdf.pages), path)
        title = pdf.metadata.get("Title")
        read = []
        for page in _read_pages(pdf, path, numbers):
            read.append(page)
            if progress:
                progress(len(read), len(numbers))
    scanned = [page.number for page in read if page.needs_ocr]
    ocr = f"Run OCR first, as in `ocrmypdf --force-ocr {shlex.quote(path.name)} with-text.pdf`"
    if not any(page.tables for page in read):
        if 2 * len(scanned) >= len(read):
            raise InputError(
                f"{path}: its pages have no text that can be read: it is a scan, or its fonts do "
                f"not name their letters. {ocr}, and import the result."
            )
        where = f"pages {pages}" if pages else "it"
        raise InputError(
            f"{path}: found no table of figures in {where}. If you can see one but cannot select "
            "its text, it is a picture and needs OCR."
        )
    notes = [f"No readable text on pages {_ranges(scanned)}. {ocr}."] if scanned else []
    return Converted(_as_text(read), True, title if isinstance(title, str) else None, notes)


def page_numbers(pages: str | None, count: int, path: Path) -> list[int]:
    """The pages that a choice names, in order.

    >>> page_numbers("8-9, 3, 11-", 12, Path("a.pdf"))
    [3, 8, 9, 11, 12]
    """
    chosen: set[int] = set()
    for part in re.split("[,;]", "1-" if pages is None else pages):
        found = re.fullmatch(r"\s*(\d{1,9})\s*(?:([-–])\s*(\d{0,9}))?\s*", part)
        if not found:
            raise InputError(f"--pages {pages}: give pages and ranges, as in `--pages 8-9,12`.")
        first = int(found[1])
        last = int(found[3] or count) if found[2] else first
        if not 1 <= first <= last <= count:
            raise InputError(f"--pages {pages}: {path} has pages 1 to {count}, counted upwards.")
        chosen.update(range(first, last + 1))
    if len(chosen) > MAX_PAGES:
        raise InputError(
            f"{path}: that is {len(chosen):,} pages, and the limit is {MAX_PAGES:,}. "
            "Choose some with --pages."
        )
    return sorted(chosen)


def _ranges(numbers: Sequence[int]) -> str:
    known = set(numbers)
    starts = [number for number in numbers if number - 1 not in known]
    ends = [number for number in numbers if number + 1 not in known]
    return ",".join(f"{a}-{b}" if a < b else str(a) for a, b in zip(starts, ends, strict=True))


def _check_file(path: Path) -> None:
    if (size := path.stat().st_size) > MAX_PDF_BYTES:
        raise InputError(
            f"{path}: the file is {size / 1e6:,.1f} MB, and the limit is "
            f"{MAX_PDF_BYTES / 1e6:g} MB. Split it."
        )
    with path.open("rb") as stream:
        stream.seek(max(0, size - 65536))
        # pdfminer would salvage the pages that are left, and say nothing of the others.
        if b"%%EOF" not in stream.read().rstrip(b"\0 \r\n")[-1024:]:
            raise InputError(
                f"{path}: the PDF is truncated: its end is missing. Download it again."
            )


def _open(path: Path) -> PDF:
    stream = path.open("rb")
    try:
        pdf = PDF(stream)
        if not pdf.pages:
            raise ValueError("it has no pages")
    # A damaged file can make the parser raise anything.
    except Exception as error:
        stream.close()
        if any(isinstance(cause, PDFEncryptionError) for cause in error.args):
            raise InputError(
                f"{path}: the PDF is encrypted. Save a copy without the password, as in "
                f"`qpdf --decrypt --password=PASSWORD {shlex.quote(path.name)} open.pdf`, "
                "and import that."
            ) from None
        raise InputError(f"{path}: the PDF is damaged ({str(error)[:100]}).") from None
    return pdf


def _read_pages(pdf: PDF, path: Path, numbers: Sequence[int]) -> Iterator[_Page]:
    processes = min(os.cpu_count() or 1, _MAX_PROCESSES, len(numbers) // _PAGES_PER_PROCESS)
    if processes < 2:
        yield from (_read_page(pdf, path, number) for number in numbers)
        return
    # Ctrl-C reaches every process, and the parent alone should answer it.
    pool = ProcessPoolExecutor(processes, None, signal.signal, (signal.SIGINT, signal.SIG_IGN))
    try:
        yield from pool.map(_read_page_in_worker, [path] * len(numbers), numbers)
    except BrokenProcessPool:
        raise InputError(
            f"{path}: a process that was reading it died. If memory ran out, try fewer --pages."
        ) from None
    finally:
        pool.shutdown(cancel_futures=True)


_open_once = cache(_open)


def _read_page_in_worker(path: Path, number: int) -> _Page:
    return _read_page(_open_once(path), path, number)


def _read_page(pdf: PDF, path: Path, number: int) -> _Page:
    page = pdf.pages[number - 1]
    try:
        glyphs, has_picture = read_glyphs(page)
    except Exception as error:
        raise InputError(
            f"{path}, page {number}: cannot read it: {str(error)[:100]}. Leave it out with --pages."
        ) from None
    # pdfminer keeps every stream that it has unpacked, so memory would grow with the pages read.
    page.page_obj.contents = []
    pdf.doc._cached_objs.clear()
    legible = sum(glyph.text != UNKNOWN and not glyph.text.isspace() for glyph in glyphs)
    tables, title = find_tables(glyphs)
    needs_ocr = legible < len(glyphs) / 4 or (has_picture and legible < _MIN_CHARACTERS)
    return _Page(number, tables, title, needs_ocr)


def _as_text(pages: Sequence[_Page]) -> str:
    lines: list[str] = []
    earlier: list[PrintedTable] = []
    for page in pages:
        if page.tables or page.title:
            lines += [f"[page {page.number}]", *page.title]
        for table in page.tables:
            table.header = table.header or _continued_header(table, earlier)
            rows = [*table.header, *(row.cells for row in table.rows)]
            lines += [*table.headings, *("\t".join(cells) for cells in rows), ""]
            earlier = [table, *earlier[:1]]
    return figures_only("\n".join(lines))


def _continued_header(table: PrintedTable, earlier: Sequence[PrintedTable]) -> list[list[str]]:
    """The header of the table that this one continues, which has its columns in the same places."""
    for other in earlier:
        if len(other.columns) == len(table.columns) and all(
            mine.left < theirs.right and theirs.left < mine.right
            for mine, theirs in zip(table.columns, other.columns, strict=True)
        ):
            return other.header
    return []
