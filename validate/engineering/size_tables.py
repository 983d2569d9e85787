"""The tables of clearances, tolerances and fits."""

from bearingbook.validate.engineering.columns import amount, label, signed, sizes, table, text

CLEARANCES = table(
    "clearances",
    "Radial internal clearance before mounting: one row per family, class and bore range.",
    label("family", "The bearing family, as in `bearings`."),
    label("clearance_class", "C2, CN, C3, C4, C5, CM, a class ending in NA, or a play code (P25)."),
    label("bore_type", "The shape of the bore.", "cylindrical", "tapered"),
    label(
        "variant",
        "The kind of bearing within the family. Only `standard` uses the classes C2 to C5.",
        *("standard", "electric_motor", "non_interchangeable", "miniature"),
    ),
    *sizes("the bore"),
    amount("min_um", "Least clearance. NULL if withheld."),
    amount("max_um", "Greatest clearance. NULL if withheld."),
)

RING_TOLERANCES = table(
    "ring_tolerances",
    "Tolerances of bearing rings: one row per ring, class, quantity and size range.",
    label(
        "bearing_kind",
        "`radial` is every radial bearing but the tapered rollers.",
        *("radial", "tapered_roller", "tapered_roller_inch", "thrust", "miniature"),
    ),
    label("ring", "A thrust bearing's shaft washer is `inner`.", "inner", "outer", "assembly"),
    label(
        "precision_class", "P0 (Normal), P6, P5, P4, P2; ABEC 1 to 7; inch series Class 4 to 00."
    ),
    label("quantity", "What is limited, such as mean_diameter, width or radial_runout."),
    text("variant", "A narrower case, such as a diameter series. NULL for the general one."),
    *sizes("the bore (for an outer ring, the outside diameter)"),
    signed("upper_um", "Upper deviation, or the greatest variation or runout. NULL if withheld."),
    signed("lower_um", "Lower deviation. NULL for a variation or runout, or if withheld."),
)

SEAT_DEVIATIONS = table(
    "seat_deviations",
    "Shaft and housing deviations as the makers print them, checked against `fit_limits`.",
    label("tolerance_class", "ISO 286 class: lower case for a shaft, upper case for a housing."),
    *sizes("the diameter"),
    signed("upper_um", "Upper deviation. NULL if withheld."),
    signed("lower_um", "Lower deviation. NULL if withheld."),
)

IT_GRADES = table(
    "it_grades",
    "Standard tolerance grades as the makers print them, checked against ISO 286.",
    label("grade", "IT0 to IT12."),
    *sizes("the size"),
    amount("tolerance_um", "Width of the tolerance. NULL if withheld."),
)

CHAMFER_LIMITS = table(
    "chamfer_limits",
    "Limits of ring chamfers, by the smallest permitted chamfer.",
    label("bearing_kind", "As in `ring_tolerances`."),
    text("ring", "NULL where the limits hold for both rings.", "inner", "outer"),
    text("edition", "The edition of ISO 582, where the catalogue names an older one."),
    amount("nominal_mm", "The nominal chamfer of older drawings."),
    amount("min_mm", "Smallest permitted chamfer, rs min."),
    *sizes("the ring's diameter"),
    amount("radial_max_mm", "Largest chamfer in the radial direction."),
    amount("axial_max_mm", "Largest chamfer in the axial direction."),
)

FIT_RECOMMENDATIONS = table(
    "fit_recommendations",
    "The ISO 286 class that a maker recommends for a seat. NULL in a condition means any.",
    label("seat", "The part to be machined.", "shaft", "housing"),
    text(
        "ring_load",
        "How the load moves relative to the ring in this seat; `axial` is pure thrust.",
        *("rotating", "stationary", "indeterminate", "axial"),
    ),
    text("load_class", "The maker's name for the size of the load."),
    amount("load_ratio_over", "Applies where P/C is over this."),
    amount("load_ratio_incl", "Applies where P/C is up to and including this."),
    text(
        "bearing_kind",
        "`roller` is cylindrical, needle and tapered rollers.",
        *("ball", "roller", "spherical_roller", "needle_cage", "drawn_cup"),
    ),
    text("housing", "The housing's construction.", "solid", "split"),
    text("condition", "A special demand, such as high_accuracy. NULL for the ordinary case."),
    *sizes("the seat's diameter"),
    label("tolerance_class", "The recommended class."),
    text("alternative_class", "A class that the maker also allows."),
    text("note", "When to take the alternative, or what else to mind."),
)

APPLICATION_FITS = table(
    "application_fits",
    "Seats given by application as deviations from the bearing's nominal size, for inch bearings.",
    label("bearing_kind", "As in `ring_tolerances`."),
    label("application", "The machine or duty."),
    label("seat", "The part to be machined.", "shaft", "housing"),
    *sizes("the seat's diameter"),
    signed("upper_um", "Upper deviation of the seat."),
    signed("lower_um", "Lower deviation of the seat."),
)

SHOULDER_DIAMETERS = table(
    "shoulder_diameters",
    "Shoulders for miniature bearings.",
    label("designation", "The basic size, as printed."),
    amount("shaft_min_mm", "Smallest diameter of the shaft's shoulder."),
    amount("housing_max_mm", "Largest diameter of the housing's shoulder."),
)
