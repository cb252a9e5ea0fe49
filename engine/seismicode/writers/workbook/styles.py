"""How cells look. The keys of a style are those of an XlsxWriter format."""

from __future__ import annotations

import math
from typing import Any

Style = dict[str, Any]

NAVY, BLUE, YELLOW, GRAY = "#1F3864", "#0033CC", "#FFF2AB", "#666666"

FITTED: Style = {"text_wrap": False, "shrink": True}

_RULED: Style = {"bottom": 1, "bottom_color": "#D9D9D9"}
_WRAPPED: Style = {"text_wrap": True}

STYLES: dict[str, Style] = {
    "plain": {"font_name": "Arial", "font_size": 9, "valign": "vcenter"},
    "title": {"font_size": 14, "bold": True, "font_color": NAVY},
    "small": _WRAPPED | {"font_color": GRAY, "valign": "top"},
    "text": _WRAPPED | {"valign": "top"},
    "heading": _WRAPPED | {"bold": True, "font_color": "#FFFFFF", "bg_color": NAVY},
    "subheading": _WRAPPED | {"bold": True, "font_color": NAVY, "bg_color": "#DDE4F0"},
    "banner": _WRAPPED | {"bold": True, "bg_color": "#F2F2F2"},
    "cell": _RULED | _WRAPPED,
    "detail": _RULED | _WRAPPED | {"font_color": GRAY},
    "result": _RULED | FITTED | {"font_color": BLUE, "align": "right"},
    "worded": _RULED | _WRAPPED | {"font_color": BLUE, "align": "left", "indent": 1},
    "input": FITTED | {"bg_color": YELLOW, "locked": False, "border": 1, "border_color": "#BFBFBF", "align": "right"},
    "aid": {"font_color": "#8C8C8C", "font_size": 8},
    "alarm": {"font_color": "#9C0006", "bg_color": "#FFC7CE"},
}


def number_format(values: list[Any], unlimited: bool = False, aligned: bool = False) -> str:
    """Four figures at the present size. `aligned` keeps the trailing zeros, so that a column's points line up."""
    largest = max(
        (abs(v) for v in values if isinstance(v, float | int) and 0 < abs(v) < 1e15), default=0.1 if not aligned else 10
    )
    decimals = min(8, max(1, 3 - math.floor(math.log10(largest))))
    if aligned:
        pattern = "#,##0." + "0" * decimals if largest < 10_000 else "#,##0"
    else:
        pattern = "#,##0.0" + "#" * (decimals - 1)
    return f'[>=1000000000000]"no limit";{pattern}' if unlimited else pattern
