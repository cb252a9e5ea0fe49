"""Messages written for someone at a terminal, reworded for someone at the page."""

from __future__ import annotations

import re

_REWORDED = {
    r'under "editions: (\S+):"': r"for \1 alone",
    r'under "editions:"': "in the form",
    r"^(usgs names .*, but no file is opened here\.) Give its values\.": r"\1 Press Load a USGS reply, and choose it.",
    r"(, but no file is opened here\.) Give its values\.": r"\1 Press Paste from Excel, and choose it.",
    r'"\w+: \{file: \.\.\., (\w+: .*?)\}"': r'"\1" (under Options, in Paste from Excel)',
    r'give latitude and longitude,? and run "seismicode fetch"': "press Load a USGS reply",
    r' \("seismicode fetch"\)': "",
    r'add "units: us" or "units: si"': "press US or SI",
}
_MISSING = re.compile(r"^(\w+) \(.*\) is missing(?:, and .* cannot be computed without it)?\.")


def as_request(text: str) -> str:
    """A short form, to stand beside its field, of a fault that is only an input left out. Otherwise nothing."""
    return _MISSING.sub(r"\1 is needed.", text) if _MISSING.match(text) else ""


def in_page_words(text: str) -> str:
    for pattern, words in _REWORDED.items():
        text = re.sub(pattern, words, text)
    return text
