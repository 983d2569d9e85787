"""The address at which the site will be published."""

import re

from bearingbook.errors import InputError


def checked_base_url(base_url: str | None) -> str | None:
    """The address with one slash at its end. None or an empty text means that there is none.

    >>> checked_base_url(" https://example.org/bearings")
    'https://example.org/bearings/'
    """
    if not base_url:
        return None
    if not re.fullmatch(r"https?://[^\s/?#]+[^\s?#]*", base_url.strip(), re.IGNORECASE):
        raise InputError(
            f'--base-url: "{base_url[:80]}" is not the address of a folder on the web, such as '
            "https://example.org/bearings/."
        )
    return base_url.strip().rstrip("/") + "/"
