"""The tables of load, life and lubrication."""

from bearingbook.validate.engineering.columns import amount, label, signed, sizes, table, text

LOAD_FACTORS = table(
    "load_factors",
    "Factors of the equivalent load P = X Fr + Y Fa. A table that is printed again is stored once.",
    label("family", "The bearing family, as in `bearings`."),
    label("rating", "Static rows give x0 and y0; dynamic rows the rest.", "dynamic", "static"),
    label("arrangement", "single (also tandem), paired (DB, DF), double_row, four_row, or a set."),
    amount("contact_angle_deg", "Nominal contact angle.", most=90),
    text(
        "argument_name",
        "What `argument` really is, whatever the heading says. Fa/(Z*Dw^2) is in kgf and mm.",
        *("Fa/C0r", "f0*Fa/C0r", "i*f0*Fa/C0r", "Fa/(Z*Dw^2)"),
    ),
    amount("argument", "The relative axial load at which the row holds."),
    amount("e", "The limit of Fa/Fr. NULL where each bearing has its own, or none is printed."),
    amount("x_low", "X where Fa/Fr is at most e."),
    amount("y_low", "Y where Fa/Fr is at most e. NULL where each bearing has its own."),
    amount("x_high", "X where Fa/Fr is over e."),
    amount("y_high", "Y where Fa/Fr is over e. NULL where each bearing has its own."),
    amount("x0", "Static radial factor."),
    amount("y0", "Static axial factor. NULL where each bearing has its own."),
)

LIFE_FACTORS = table(
    "life_factors",
    "Factors on life or rating. A single value has min_factor equal to max_factor.",
    label(
        "kind",
        "What the factor allows for.",
        *("reliability", "temperature", "treatment", "contamination"),
    ),
    text("subject", "The steel, heat treatment or cleanliness level."),
    amount("reliability_pct", "Required reliability.", most=100),
    signed("temperature_c", "Highest temperature for which the rings are stabilised."),
    amount("pitch_from_mm", "Applies where the pitch diameter is at least this."),
    amount("pitch_below_mm", "Applies where the pitch diameter is below this."),
    amount("min_factor", "Lowest value of the factor."),
    amount("max_factor", "Highest value of the factor."),
)

RECOMMENDED_LIVES = table(
    "recommended_lives",
    "The basic rating life that a maker suggests for a kind of machine.",
    label("service", "How the machine is used."),
    label("machines", "Examples."),
    amount("min_h", "Shortest life. NULL if unlimited or given as a life factor."),
    amount("max_h", "Longest life. NULL if unlimited or given as a life factor."),
    amount("min_life_factor", "Lowest life factor fh, where L10h = 500 fh^p."),
    amount("max_life_factor", "Highest life factor fh."),
)

LUBRICANTS = table(
    "lubricants",
    "Greases and oils.",
    label("name", "The brand, else the maker's code or the type."),
    text("code", "The bearing maker's code for it."),
    label("kind", "`grease_type` is a class and not a product.", "grease", "oil", "grease_type"),
    text("base_oil", "The base oil, as printed."),
    text("thickener", "The thickener, as printed."),
    text("specification", "The military specification that it meets."),
    signed("min_temperature_c", "Lowest working temperature."),
    signed("max_temperature_c", "Highest working temperature."),
    amount("viscosity_40_mm2s", "Base oil viscosity at 40 °C."),
    amount("viscosity_100_mm2s", "Base oil viscosity at 100 °C."),
    amount("min_penetration", "Lowest worked penetration, in 0.1 mm."),
    amount("max_penetration", "Highest worked penetration, in 0.1 mm."),
    amount("dropping_point_c", "Dropping point; the lowest, where a range is printed."),
    text("uses", "What it suits."),
)

VISCOSITY_GRADES = table(
    "viscosity_grades",
    "ISO 3448 viscosity grades.",
    label("grade", "Such as ISO VG 32."),
    amount("mean_mm2s", "Mid-point viscosity at 40 °C."),
    amount("min_mm2s", "Lowest viscosity at 40 °C."),
    amount("max_mm2s", "Highest viscosity at 40 °C."),
)

CLEANLINESS_CODES = table(
    "cleanliness_codes",
    "ISO 4406 scale numbers.",
    amount("scale_number", "The scale number."),
    amount("over_per_ml", "Particles per millilitre: more than this."),
    amount("incl_per_ml", "Particles per millilitre: up to and including this."),
)

DESIGN_VALUES = table(
    "design_values",
    "The small tables: friction, speed factors, preloads, grease life and others, by `topic`.",
    label("topic", "What the value is, such as friction_coefficient."),
    text("subject", "What it is given for."),
    text("condition", "A further condition."),
    *sizes("the bore or shaft diameter"),
    signed("min_value", "Lowest value, equal to max_value for a single one. NULL if unlimited."),
    signed("max_value", "Highest value. NULL if unlimited."),
    text("unit", "The unit of both values. NULL for a pure number."),
)
