"""Results as tables in Jupyter. This needs no extra."""

from __future__ import annotations

from ...comparing.comparison import Comparison
from ...evaluator.result import Result
from ..display import in_direction
from ..grids import Block, Bullets, Heading, as_html
from .summary import summary

_STYLE = (
    "<style>.seismicode table { margin: 1em 0; } .seismicode table .l { text-align: left !important; }"
    " .seismicode table .r { text-align: right !important; }</style>"
)


def notebook_html(shown: Comparison | Result) -> str:
    """What the terminal prints, with the reason wherever there is no answer."""
    comparison = shown if isinstance(shown, Comparison) else Comparison("", [shown])
    blocks: list[Block] = summary(comparison)
    for result in comparison:
        if result.faults:
            title = in_direction(f"No answer under {result.label}", result.direction)
            blocks += [Heading(title), Bullets(result.message.split("\n"))]
    return f'<div class="seismicode">{_STYLE}\n{as_html(blocks)}</div>'
