"""Join to a row the line that prints it again in other units, as inches under millimetres."""

from collections import defaultdict
from statistics import median

from bearingbook.normalize.numbers import Number
from bearingbook.normalize.products.column_units import is_preferred, units_by_ratio
from bearingbook.normalize.products.rows import Printed, ProductRow, measured
from bearingbook.normalize.units import Unit


def repeats_in_other_units(row: ProductRow, above: ProductRow) -> bool:
    """Whether a row with no name of its own gives the sizes of the row above, in inches or mm."""
    if not above.cells or (row.names and not _shares_names(row, above)):
        return False
    ratios = [
        cell.value / first
        for cell in row.cells
        if cell.unit
        and cell.unit.kind == "length"
        and isinstance(cell.value, float)
        and cell.value > 0
        and (first := above.number(cell.field))
        and first > 0
    ]
    agreeing = sum(units_by_ratio("length", ratio) is not None for ratio in ratios)
    return agreeing >= 1 and (agreeing * 2 >= len(ratios) or len(row.cells) < len(above.cells) / 2)


def _shares_names(row: ProductRow, above: ProductRow) -> bool:
    """On a page, a designation may stand level with either line, or between the two."""
    if not row.table.rule.aligned:
        return False
    return [name.text for name in above.names] in ([name.text for name in row.names], [])


def join_second_line(row: ProductRow, above: ProductRow) -> list[Printed]:
    """Give the row above what the line adds to it. Returns the line's second figures."""
    cells, others = row.cells, row.others
    if row.table.rule.aligned:
        printed = {cell.column: cell.text for cell in (*above.cells, *above.others)}
        above.names = above.names or row.names
        above.cells += [cell for cell in cells if cell.column not in printed and not cell.unit]
        cells = [c for c in cells if c not in above.cells and printed.get(c.column) != c.text]
        others = [cell for cell in others if printed.get(cell.column) != cell.text]
    above.others += [cell._replace(field=f"{cell.field}, second line") for cell in others]
    return cells


def add_second_printings(seconds: list[tuple[ProductRow, list[Printed]]]) -> None:
    """Give each second figure the unit that its ratio to the first shows, over the whole table."""
    pairs = defaultdict(list)
    for row, cells in seconds:
        for second in cells:
            first = next((c for c in row.cells if c.column == second.column), None)
            if first and first.unit:
                pairs[first.unit].append((row, first, second))
            else:
                row.others.append(second._replace(field=f"{second.field}, second line", value=None))
    for unit, same in pairs.items():
        ratios = [
            b.value / a.value
            for _, a, b in same
            if isinstance(a.value, float) and isinstance(b.value, float) and a.value > 0 < b.value
        ]
        units = units_by_ratio(unit.kind, median(ratios)) if ratios else None
        for row, first, second in same:
            if units is None:
                row.others.append(second._replace(field=f"{second.field}, second line", value=None))
                continue
            first_leads = is_preferred(*units)
            row.cells[row.cells.index(first)] = _in_unit(first, units[0], not first_leads)
            row.cells.append(_in_unit(second, units[1], first_leads))


def _in_unit(cell: Printed, unit: Unit, witness: bool) -> Printed:
    if not isinstance(cell.value, float) or cell.unit is None or cell.step is None:
        return cell._replace(unit=unit, witness=witness)
    printed = Number(cell.value / cell.unit.scale, cell.step / cell.unit.scale)
    return measured(cell, printed, unit, witness)
