"""A calculation that someone else can check. It is built once as data, then set as HTML or as PDF."""

from __future__ import annotations

from ...comparing.comparison import Comparison
from ...evaluator.result import Result
from ...files.extras import require_extra
from ...files.faults import InputError
from ...files.phrases import suggest
from .calculation import working
from .document import document
from .markup import fragment, page, stylesheet
from .pdf import pdf

__all__ = ["html_report", "pdf_report", "stylesheet", "working_html"]


def html_report(comparison: Comparison, full: bool = False) -> str:
    """One file that works offline. It has only what this building needs, or with `full`, everything."""
    require_extra("report", "An HTML report", "matplotlib")
    return page(document(comparison, full))


def pdf_report(comparison: Comparison, full: bool = False) -> bytes:
    require_extra("pdf", "A PDF report", "matplotlib", "typst")
    return pdf(document(comparison, full))


def working_html(result: Result, name: str) -> str:
    """The working of one value and of all that it comes from, as a fragment that `stylesheet` styles."""
    if name not in result.rules.rules:
        raise InputError(f"{result.label} has no value named {name}.{suggest(name, result.rules.rules)}")
    return fragment(working(result, name))
