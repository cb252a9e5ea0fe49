"""Importing a library that only some users install."""

from __future__ import annotations

import sys
from importlib import import_module

from .faults import InputError


def require_extra(extra: str, purpose: str, *modules: str) -> None:
    """Refuses, with the line that installs `extra`, unless every one of `modules` can be imported."""
    for module in modules:
        try:
            import_module(module)
        except ImportError:
            python = f'"{sys.executable}"' if " " in sys.executable else sys.executable
            remedy = f'In the seismicode folder, run: {python} -m pip install ".[{extra}]"'
            raise InputError(f"{purpose} needs the package {module}. {remedy}") from None
