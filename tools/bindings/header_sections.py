"""Sorts cbindgen's header, from standard input, into a section for each file of src/ffi.

cbindgen writes all constants, then all types, then all calls.
"""

import re
import sys
from collections.abc import Iterator
from pathlib import Path

from exceptions_to_rules import C_NAMES

ITEM = re.compile(r"/\*\n(?:(?!\*/).)*\*/\n(#define [^\n]*|[^;]*;)\n\n", re.S)
NAME = re.compile(r"#define (\w+)|\(\*(\w+)\)|(\w+)[(;]")


def files(path: Path) -> Iterator[str]:
    """The text of a module, and then those of its own modules, in their order."""
    yield (text := path.read_text())
    for name in re.findall(r"^(?:pub\S*(?: \S+\))? )?mod (\w+);", text, re.M):
        own = path.with_name(name + ".rs")
        yield from files(own if own.exists() else path.with_name(name) / "mod.rs")


def code(items: list[str]) -> str:
    return "".join(item.partition("*/")[2] for item in items)


def renamed(item: str) -> str:
    comment, end, declaration = item.partition("*/")
    for name, c_name in C_NAMES.items():
        comment = comment.replace(f"`{name}`", f"`{c_name}`")
        declaration = re.sub(rf"\b{name}\b", c_name, declaration)
    return comment + end + declaration


def sectioned(header: str, root: Path) -> str:
    found = list(ITEM.finditer(header))
    items = {name[name.lastindex or 0]: item[0] for item in found for name in list(NAME.finditer(item[1]))[:1]}
    titles, body = [], ""
    for text in files(root):
        names = re.findall(r'^pub (?:const|struct|type|(?:unsafe )?extern "C" fn) (\w+)', text, re.M)
        own = [items.pop(name) for name in list(items) if name in names]
        # A type that an earlier section needs moves there.
        types = [name for name, item in items.items() if "typedef" in item and re.search(rf"\b{name} [*c]", code(own))]
        own = [*map(items.pop, types), *own]
        if own:
            titles.append(text.partition("\n")[0].removeprefix("//! ").removesuffix("."))
            body += f"/* ===== {titles[-1]} ===== */\n\n" + "".join(map(renamed, own))
    if items or sum(len(item[0]) for item in found) != found[-1].end() - found[0].start():
        sys.exit(f"header_sections.py: every item needs a comment, and a file in src/ffi: {', '.join(items)}")
    contents = "/* Sections:\n" + "".join(f" * - {title}\n" for title in titles) + " */\n\n"
    return header[: found[0].start()] + contents + body + header[found[-1].end() :]


if __name__ == "__main__":
    sys.stdout.write(sectioned(sys.stdin.read(), Path(sys.argv[1])))
