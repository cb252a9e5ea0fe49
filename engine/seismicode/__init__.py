"""Seismic design provisions as versioned data, applied by one generic evaluator."""

from typing import TYPE_CHECKING

from .api import calculate, compare
from .compare.comparison import Comparison
from .rules.errors import InputError
from .rules.result import Result

if TYPE_CHECKING:
    from .portfolio.table import calculate_table
else:

    def __getattr__(name: str) -> object:
        """calculate_table is imported when it is first asked for, since it brings pandas with it."""
        if name != "calculate_table":
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        from .portfolio.table import calculate_table

        return calculate_table

    def __dir__() -> list[str]:
        return sorted({*globals(), *__all__})


__all__ = ["Comparison", "InputError", "Result", "calculate", "calculate_table", "compare"]
__version__ = "0.1.0"
