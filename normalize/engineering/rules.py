"""Load the reading rules of a source: engineering.toml and guidance.toml."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, fields, replace
from pathlib import Path
from typing import Any, TypeVar

from bearingbook.errors import InputError
from bearingbook.extract.files import check_format_version, read_toml
from bearingbook.normalize.engineering.columns import read_columns
from bearingbook.normalize.units import KN_PER_LBF, MM_PER_INCH

RULES_FORMAT_VERSION = 1
RULE_FILES = ("engineering.toml", "guidance.toml")

# The stored tables: for each, whether each of its columns holds numbers.
Schema = Mapping[str, Mapping[str, bool]]
Value = str | float | list[str]

# Scale and offset from a printed unit to the stored one.
CONVERSIONS = {
    "inch to mm": (MM_PER_INCH, 0.0),
    "inch to um": (MM_PER_INCH * 1000, 0.0),
    "0.0001 inch to um": (MM_PER_INCH / 10, 0.0),
    "mm to um": (1000.0, 0.0),
    "F to C": (5 / 9, -160 / 9),
    "lbf to N": (KN_PER_LBF * 1000, 0.0),
}


@dataclass(frozen=True, slots=True)
class Part:
    """How to get the rows of one table from a block. docs/engineering-tables.md has each key."""

    table: str = ""
    set: dict[str, Value] = field(default_factory=dict)
    columns: list[str] = field(default_factory=list)
    by: list[str] = field(default_factory=list)
    convert: dict[str, str] = field(default_factory=dict)
    decimals: int = 6
    decimal_mark: str = "."
    drop: list[str] = field(default_factory=list)
    first_row: str = ""
    last_row: str = ""
    before_row: str = ""
    carry: list[str] = field(default_factory=list)
    fill: list[str] = field(default_factory=list)
    stacked: bool = False
    pack: bool = False
    merged_rows: bool = False
    fields: list[str] = field(default_factory=list)
    each_row: list[list[Value]] = field(default_factory=list)
    rows: list[list[Value]] = field(default_factory=list)
    printed: list[str] = field(default_factory=list)


@dataclass(frozen=True, slots=True)
class Misprint:
    """A wrong cell that no check would find or settle. Without `right` it is withheld."""

    row: str
    column: int
    printed: str
    evidence: str
    right: str = ""
    candidates: str = ""


@dataclass(frozen=True, slots=True)
class Rule:
    """What a block is. `find` identifies it; `line` is where it stood when the rule was written."""

    line: int
    title: str
    find: list[str]
    every: bool = False
    outcome: str = "read"
    reason: str = ""
    wrong_heading: str = ""
    parts: list[Part] = field(default_factory=list)
    misprints: list[Misprint] = field(default_factory=list)


@dataclass(frozen=True, slots=True)
class RuleFile:
    """The rules of one file. `other_reading` names a source that transcribes the same pages."""

    name: str
    rules: list[Rule]
    other_reading: str = ""


_Shape = TypeVar("_Shape", Part, Misprint, Rule, RuleFile)
_INHERITED = ("table", "set", "by", "convert", "drop", "fields", "printed")
_PART_KEYS = frozenset(key.name for key in fields(Part))


def load_rules(folder: Path, schema: Schema) -> list[RuleFile]:
    """The rule files that the folder has, or an error that names the file and the rule."""
    return [_load(folder / name, schema) for name in RULE_FILES if (folder / name).exists()]


def _load(path: Path, schema: Schema) -> RuleFile:
    document = read_toml(path)
    check_format_version(path, document, RULES_FORMAT_VERSION)
    del document["format_version"]
    place = str(path)
    try:
        rules = []
        for number, block in enumerate(_sections(document, "block"), start=1):
            place = f"{path}, [[block]] {number} (line = {block.get('line', '?')})"
            rules.append(_rule(block, schema))
        place = str(path)
        rules.sort(key=lambda rule: rule.line)
        return _build(RuleFile, document, name=path.name, rules=rules)
    except ValueError as error:
        raise InputError(f"{place}: {error}") from None


def _sections(parent: dict[str, Any], key: str) -> list[dict[str, Any]]:
    sections: list[dict[str, Any]] = parent.pop(key, [])
    if not _fits(sections, list[dict[str, object]]):
        raise ValueError(f"`{key}` must be a list of sections, as in [[{key}]].")
    return sections


def _rule(block: dict[str, Any], schema: Schema) -> Rule:
    own = {key: block.pop(key) for key in list(block) if key in _PART_KEYS}
    others = [_inheriting(also, own) for also in _sections(block, "also")]
    parts = [_with_floats(_build(Part, keys)) for keys in (own, *others) if keys]
    misprints = [_build(Misprint, keys) for keys in _sections(block, "misprints")]
    rule = _build(Rule, block, parts=parts, misprints=misprints)
    if rule.outcome not in ("read", "partly_read", "unreadable", "not_data"):
        raise ValueError("`outcome` must be read, partly_read, unreadable or not_data.")
    if rule.outcome != "read" and not rule.reason:
        raise ValueError(f"the outcome {rule.outcome} needs a `reason`.")
    if rule.outcome == "read" and not parts:
        raise ValueError("it needs a `table`, or an `outcome` that says why not.")
    if rule.line < 1 or not rule.find or not all(rule.find):
        raise ValueError("`line` counts from 1, and `find` needs some of the block's text.")
    for part in parts:
        _check_part(part, schema)
    return rule


def _inheriting(also: dict[str, Any], first: dict[str, Any]) -> dict[str, Any]:
    """A further part for the same table starts from the first one's settings."""
    if also.get("table", first.get("table")) != first.get("table"):
        return also
    keys = {key: first[key] for key in _INHERITED if key in first} | also
    if isinstance(first.get("set"), dict) and isinstance(also.get("set"), dict):
        keys["set"] = first["set"] | also["set"]
    return keys


def _with_floats(part: Part) -> Part:
    def exact(value: Value) -> Value:
        return float(value) if isinstance(value, int) else value

    return replace(
        part,
        set={name: exact(value) for name, value in part.set.items()},
        each_row=[list(map(exact, row)) for row in part.each_row],
        rows=[[*row[:1], *map(exact, row[1:])] for row in part.rows],
    )


def _build(shape: type[_Shape], keys: dict[str, Any], **given: Any) -> _Shape:
    kinds = {key.name: key.type for key in fields(shape) if key.name not in given}
    for key, value in keys.items():
        if key not in kinds:
            raise ValueError(f"`{key}` is not a known key.")
        if not _fits(value, kinds[key]):
            raise ValueError(f"`{key}` has the wrong kind of value.")
    try:
        return shape(**keys, **given)
    except TypeError as error:
        raise ValueError(f"it needs {str(error).rpartition(': ')[2]}.") from None


def _fits(value: Any, kind: Any) -> bool:
    if kind is float:
        return type(value) in (int, float) and math.isfinite(value)
    if type(kind) is type:
        return kind is object or type(value) is kind
    origin, inner = getattr(kind, "__origin__", None), kind.__args__
    if origin in (list, dict):
        items = value.values() if isinstance(value, dict) else value
        return type(value) is origin and all(_fits(item, inner[-1]) for item in items)
    return any(_fits(value, choice) for choice in inner)


def _check_part(part: Part, schema: Schema) -> None:
    if part.table not in schema:
        raise ValueError(f"`table` must be one of {', '.join(schema)}.")
    numeric = schema[part.table]
    named = [*part.set, *part.by, *part.convert, *part.carry, *part.fill, *part.fields]
    _check_names(named, part.table, numeric)
    for column in read_columns(part.columns, part.by, numeric):
        _check_names(list(column.names), part.table, numeric)
    if not set(part.convert.values()) <= CONVERSIONS.keys():
        raise ValueError(f"`convert` knows {', '.join(CONVERSIONS)}.")
    if not set(part.printed) <= set(part.fields):
        raise ValueError("`printed` may only name `fields`.")
    if any(not row or type(row[0]) is not int for row in part.rows):
        raise ValueError("each of `rows` starts with its line number.")
    given = list(part.set.items())
    for row in [*part.each_row, *(row[1:] for row in part.rows)]:
        if len(row) > len(part.fields):
            raise ValueError(f"the row {row} has more values than there are `fields`.")
        given += zip(part.fields, row, strict=False)
    for name, value in given:
        if value != "" and numeric[name] != isinstance(value, int | float):
            raise ValueError(f"`{name}` takes {'a number' if numeric[name] else 'text'}: {value}.")


def _check_names(names: list[str], table: str, numeric: Mapping[str, bool]) -> None:
    for name in names:
        if name not in numeric:
            raise ValueError(f"{table} has no column `{name}`; it has {', '.join(numeric)}.")
