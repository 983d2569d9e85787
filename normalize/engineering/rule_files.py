"""Load and check the reading rules of a source: engineering.toml and guidance.toml."""

import math
from collections.abc import Mapping
from dataclasses import MISSING, fields, replace
from difflib import get_close_matches
from pathlib import Path
from typing import Any, TypeVar

from bearingbook.errors import InputError
from bearingbook.extract.files import check_format_version, read_toml
from bearingbook.extract.source import MAX_LINES
from bearingbook.normalize.engineering.columns import read_columns
from bearingbook.normalize.engineering.rules import (
    CONVERSIONS,
    Misprint,
    Part,
    Rule,
    RuleFile,
    Schema,
    Value,
)

RULES_FORMAT_VERSION = 1
RULE_FILES = ("engineering.toml", "guidance.toml")

_Shape = TypeVar("_Shape", Part, Misprint, Rule, RuleFile)
_INHERITED = ("table", "set", "by", "convert", "drop", "fields", "printed")
_KEYS = {
    shape: {key.name: key for key in fields(shape)} for shape in (Part, Misprint, Rule, RuleFile)
}
_KINDS: dict[object, str] = {
    str: "text in quotes",
    int: "a whole number, without quotes",
    bool: "true or false",
    list[str]: 'a list of texts, such as ["a", "b"]',
    list[list[Value]]: 'a list of rows, such as [[1, "a"], [2, "b"]]',
    dict[str, str]: 'names with texts, such as { a = "b" }',
    dict[str, Value]: 'names with values, such as { a = 1, b = "c" }',
}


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
            rules.append(_rule(block, path.name, schema))
        place = str(path)
        rules.sort(key=lambda rule: rule.line)
        return _build(RuleFile, document, rules=rules)
    except ValueError as error:
        raise InputError(f"{place}: {error}") from None


def _sections(parent: dict[str, Any], key: str) -> list[dict[str, Any]]:
    sections: list[dict[str, Any]] = parent.pop(key, [])
    if not _fits(sections, list[dict[str, object]]):
        raise ValueError(f"`{key}` must be a list of sections, as in [[{key}]].")
    return sections


def _rule(block: dict[str, Any], file_name: str, schema: Schema) -> Rule:
    own = {key: block.pop(key) for key in list(block) if key in _KEYS[Part]}
    others = [_inheriting(also, own) for also in _sections(block, "also")]
    parts = [_with_floats(_build(Part, keys)) for keys in (own, *others) if keys]
    misprints = [_build(Misprint, keys) for keys in _sections(block, "misprints")]
    rule = _build(Rule, block, parts=parts, misprints=misprints, file_name=file_name)
    if rule.outcome not in ("read", "partly_read", "unreadable", "not_data"):
        raise ValueError("`outcome` must be read, partly_read, unreadable or not_data.")
    if rule.outcome != "read" and not rule.reason:
        raise ValueError(f"the outcome {rule.outcome} needs a `reason`.")
    if rule.outcome == "read" and not parts:
        raise ValueError("it needs a `table`, or an `outcome` that says why not.")
    if not 1 <= rule.line <= MAX_LINES or not rule.find or not all(rule.find):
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
    known = {name: key for name, key in _KEYS[shape].items() if name not in given}
    for name, value in keys.items():
        if name not in known:
            raise ValueError(f"`{name}` is not a known key here.{_hint(name)}")
        if not _fits(value, kind := known[name].type):
            raise ValueError(f"`{name}` has the wrong kind of value. It takes {_KINDS[kind]}.")
    for name, key in known.items():
        if key.default is MISSING and key.default_factory is MISSING and name not in keys:
            raise ValueError(f"it needs '{name}'.")
    return shape(**keys, **given)


def _hint(name: str) -> str:
    keys = {"block", "also", *(key for known in _KEYS.values() for key in known)}
    near = [] if name in keys else get_close_matches(name, keys, 1)
    return f" Did you mean {near[0]}?" if near else ""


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
        if numeric[column.names[0]] != numeric[column.names[-1]]:
            raise ValueError(
                f"{' and '.join(column.names)} share a cell, but only one is a number."
            )
    if not set(part.convert.values()) <= CONVERSIONS.keys():
        raise ValueError(f"`convert` knows {', '.join(CONVERSIONS)}.")
    if not set(part.printed) <= set(part.fields):
        raise ValueError("`printed` may only name `fields`.")
    if any(not row or type(row[0]) is not int or row[0] > MAX_LINES for row in part.rows):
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
