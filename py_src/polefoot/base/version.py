"""The release number, shown on every sheet."""

__version__ = "0.6.0"
