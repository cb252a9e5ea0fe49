"""Seismic design provisions as versioned data, applied by one generic evaluator."""

from .api import calculate, compare
from .compare.comparison import Comparison
from .rules.errors import InputError
from .rules.result import Result

__all__ = ["Comparison", "InputError", "Result", "calculate", "compare"]
__version__ = "0.1.0"
