"""The parts of `select`."""
