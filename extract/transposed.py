"""Turn tables that have one bearing in each column, as data sheets do, into rows."""

from collections.abc import Iterator

from bearingbook.extract.grid import SHEET_MARK, Block, find_blocks
from bearingbook.extract.source import MAX_COLUMNS


def transposed(text: str) -> str:
    r"""The text's headings and tables, with each table's columns as its lines.

    >>> transposed("Part\t6204\t6205\nBore\t20\t25\n").splitlines()
    ['Part\tBore', '6204\t20', '6205\t25']
    """
    tables = [sections for sections in _tables(find_blocks(text)) if _fits(sections)]
    return "\n".join("\n".join([*_turned(sections), ""]) for sections in tables)


def _tables(blocks: list[Block]) -> list[list[Block]]:
    """A title such as "Load ratings" parts a data sheet into blocks, which are still one table."""
    tables: list[list[Block]] = []
    for block in blocks:
        if tables and _continues(tables[-1], block):
            tables[-1].append(block)
        else:
            tables.append([block])
    return tables


def _continues(sections: list[Block], block: Block) -> bool:
    first, own = sections[0].rows[0].cells, block.rows[0].cells
    return (
        len(own) == len(first)
        and own[0] != first[0]
        and block.page == sections[0].page
        and not any(label.text.startswith(SHEET_MARK) for label in block.labels)
    )


def _fits(sections: list[Block]) -> bool:
    return 1 < sum(len(block.rows) for block in sections) <= MAX_COLUMNS


def _turned(sections: list[Block]) -> Iterator[str]:
    if sections[0].page:
        yield f"[page {sections[0].page}]"
    yield from (label.text for label in sections[0].labels)
    rows = [row.cells for block in sections for row in block.rows if any(row.cells)]
    for index in range(max(map(len, rows), default=0)):
        yield "\t".join(cells[index] if index < len(cells) else "" for cells in rows)
