"""The tables of materials, conversions and guidance."""

from bearingbook.validate.engineering.columns import amount, label, signed, table, text

BALL_SIZES = table(
    "ball_sizes",
    "Steel balls.",
    label("series", "The series of sizes.", "inch", "metric"),
    amount("diameter_mm", "Basic diameter."),
    amount("mass_per_1000_kg", "Mass of a thousand balls."),
)

STEELS = table(
    "steels",
    "Composition of ring and cage steels: one row per steel and element.",
    label("steel", "The grade."),
    label("used_for", "The part made of it.", "rings", "cages"),
    label("element", "The chemical symbol."),
    amount("min_pct", "Least share by mass.", most=100),
    amount("max_pct", "Greatest share by mass.", most=100),
)

HARDNESS = table(
    "hardness",
    "Equivalent hardness of steel on each scale.",
    amount("rockwell_c", "Rockwell C."),
    amount("vickers", "Vickers."),
    amount("brinell_steel", "Brinell, with a steel ball."),
    amount("brinell_carbide", "Brinell, with a tungsten carbide ball."),
    amount("rockwell_a", "Rockwell A."),
    amount("rockwell_b", "Rockwell B."),
    amount("shore", "Shore."),
)

CONVERSIONS = table(
    "conversions",
    "Printed conversion tables, checked by arithmetic. No calculation uses them.",
    signed("given", "The value looked up."),
    label("given_unit", "Its unit.", "mm", "inch", "°C", "°F"),
    signed("result", "The printed equivalent. NULL if withheld."),
    label("result_unit", "Its unit.", "mm", "inch", "°C", "°F"),
)

GUIDANCE = table(
    "guidance",
    "What the makers' tables of prose advise, restated.",
    label("topic", "Such as failure_mode, closure or cage."),
    text("subject", "The case to which it applies."),
    label("advice", "The advice."),
)
