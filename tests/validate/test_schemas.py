from bearingbook.validate.definitions import SOURCE_ID, SOURCE_LINE, Column, Table
from bearingbook.validate.schemas import enforce, make_frame

TABLE = Table(
    "things",
    "For this test.",
    (
        SOURCE_ID,
        SOURCE_LINE,
        Column("size_mm", "DOUBLE", "Size.", above=0, most=100),
        Column("kind", "VARCHAR", "Kind.", choices=("ball", "roller")),
    ),
)


def test_every_bad_value_becomes_a_finding_and_its_row_stays():
    rows = [(1, 25.0, "ball"), (2, 0.0, "cube"), (3, 101.0, None), (4, None, "roller")]
    frame = make_frame(
        TABLE, [{"source_id": "s", "source_line": n, "size_mm": s, "kind": k} for n, s, k in rows]
    )
    findings = enforce(TABLE, frame)
    assert sorted((f.source_line, f.field, f.printed, f.resolution) for f in findings) == [
        (2, "kind", "cube", "withheld"),
        (2, "size_mm", "0", "withheld"),
        (3, "size_mm", "101", "withheld"),
    ]
    assert frame["size_mm"].isna().tolist() == [False, True, True, True]
    assert frame["kind"].isna().tolist() == [False, True, True, False]
    assert enforce(TABLE, frame) == []
