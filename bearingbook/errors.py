"""The errors that bearingbook raises on purpose. Every stage may import this module."""


class BearingbookError(Exception):
    """A fault that the user can act on. Its message is complete without a traceback."""

    exit_code = 2


class InputError(BearingbookError, ValueError):
    """Bad input. The message names the file or argument, the place and the cause."""


class NoAnswerError(BearingbookError, LookupError):
    """A fair question without an answer: not found, withheld or outside the method's range."""

    exit_code = 1
