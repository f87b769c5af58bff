"""The build backend: maturin's, except that a wheel which pip builds gets its manylinux tag too."""

import os

from maturin import build_editable, build_sdist, build_wheel

# maturin would turn that tag off. With no value, this flag has it choose the widest tag that fits.
os.environ.setdefault("MATURIN_PEP517_ARGS", "--compatibility")
os.environ.setdefault("MATURIN_NO_MISSING_BUILD_BACKEND_WARNING", "1")

__all__ = ["build_editable", "build_sdist", "build_wheel"]
