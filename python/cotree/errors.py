"""The exception for a call that the library refuses."""

from __future__ import annotations


class Error(Exception):
    """A refusal by the library.

    `status` is the name of its status in cotree.h, such as "COTREE_ERROR_DIVERGENCE". `entity` is what is at fault,
    such as ("cell", 812), or None. Its kind is "node", "edge", "face", "cell", "element", "row" or "item".
    """

    def __init__(self, message: str, status: str = "", entity: tuple[str, int] | None = None) -> None:
        super().__init__(message)
        self.status = status
        self.entity = entity


class ArgumentError(Error, ValueError):
    """A length, index or number that the library finds out of range."""


class OutOfMemoryError(Error, MemoryError):
    """An allocation failed. Every object is still usable."""
