"""The Python interface. The command line is a thin layer over it."""

from checker.api.checking import Rules, check, library_of, load

__all__ = ["Rules", "check", "library_of", "load"]
