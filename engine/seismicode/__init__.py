"""Seismic design provisions as versioned data, applied by one generic evaluator."""

from importlib import import_module
from typing import TYPE_CHECKING

__all__ = ["Comparison", "InputError", "Result", "calculate", "calculate_table", "compare"]
__version__ = "0.1.0"

if TYPE_CHECKING:
    from .api import calculate, compare
    from .compare.comparison import Comparison
    from .portfolio.table import calculate_table
    from .rules.errors import InputError
    from .rules.result import Result
else:
    _HOMES = {
        "calculate": ".api",
        "compare": ".api",
        "calculate_table": ".portfolio.table",
        "Comparison": ".compare.comparison",
        "InputError": ".rules.errors",
        "Result": ".rules.result",
    }
    # The first import of the subpackage compare binds its name here, which belongs to the function.
    import_module(".compare", __name__)
    del globals()["compare"]

    def __getattr__(name: str) -> object:
        """Each name is imported when it is first asked for, so that a command loads only the libraries it needs."""
        if name not in _HOMES:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return getattr(import_module(_HOMES[name], __name__), name)

    def __dir__() -> list[str]:
        return sorted({*globals(), *__all__})
