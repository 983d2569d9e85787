"""The closures that one can ask for."""

from bearingbook.normalize.fields import CLOSURES

# Each name, with the values of `closure` that satisfy it.
CLOSURE_CHOICES = {
    "sealed": [name for name in CLOSURES if name.endswith("seal_both")],
    "shielded": ["shield_both"],
    **{name: [name] for name in CLOSURES},
}
