"""The systems that pqtri converts to. It depends on none of them."""

from importlib import import_module
from types import ModuleType


def optional(module: str, package: str) -> ModuleType:
    """The module, or an ImportError that names the package which has it."""
    try:
        return import_module(module)
    except ModuleNotFoundError as error:
        raise ImportError(f"this conversion needs {package}, which is not installed", name=module) from error
