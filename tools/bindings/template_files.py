"""The parts of the bindings that are written by hand."""

from pathlib import Path
from string import Template


def filled(template: str, **values: str) -> str:
    return Template((Path(__file__).parent / "templates" / template).read_text()).substitute(values)
