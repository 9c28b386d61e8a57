"""Writes include/cotree.hpp."""

import re
import textwrap

from c_header import Header
from cpp_method import KEYWORDS, Method, class_name, method
from families import FAMILIES
from template_files import filled

WIDTH = 120


def comment(text: str, margin: str = "") -> list[str]:
    return [f"{margin}/// {line}" for line in textwrap.wrap(text, WIDTH - 4 - len(margin))]


def folded(line: str) -> list[str]:
    """Breaks a long line after commas."""
    if len(line) <= WIDTH or line.lstrip().startswith("//"):
        return [line]
    margin = line[: len(line) - len(line.lstrip())] + " " * 8
    first, *parts = re.split(r"(?<=,) ", line)
    lines = [first]
    for part in parts:
        if len(lines[-1]) + len(part) < WIDTH:
            lines[-1] += " " + part
        else:
            lines.append(margin + part)
    return lines


def declaration(m: Method) -> str:
    parameters = ", ".join(kind + name + f" = {default}" * bool(default) for kind, name, default in m.parameters)
    return f"{m.prefix if m.owner else 'inline '}{m.result}{m.name}({parameters}){m.qualifier};"


def definition(m: Method) -> list[str]:
    parameters = ", ".join(kind + name for kind, name, _ in m.parameters)
    head = f"inline {m.result}{m.owner + '::' if m.owner else ''}{m.name}({parameters}){m.qualifier}"
    return [head, "{", *("    " + line for line in m.body), "}", ""]


def methods_of(header: Header) -> list[tuple[Method, str]]:
    """Each with its documentation. A twin overloads its first call, if its arguments tell it apart."""
    methods: dict[tuple[str, ...], tuple[Method, str]] = {}
    for call in (call for call in header.calls if call.is_regular):
        stem = header.twin_of(call)
        made, doc = method(header, call, stem), call.doc if stem == call.name else ""
        if made.overload in methods:
            made, doc = method(header, call, call.name), call.doc
        methods[made.overload] = made, doc
    return list(methods.values())


def class_of(handle: str, doc: str, methods: list[tuple[Method, str]]) -> list[str]:
    name = class_name(handle)
    own = [(m, doc) for m, doc in methods if m.owner == name]
    lines = [*comment(doc), f"class {name} : public Handle<{handle}> {{", "public:"]
    if not any(m.overload == (name, name) for m, _ in own):
        lines.append(f"    {name}() noexcept {{}}")
    lines.append(f"    explicit {name}(detail::Empty) noexcept {{}}")
    for m, method_doc in own:
        lines += [*comment(method_doc, "    "), "    " + declaration(m)]
    if name in ("List", "Matrix"):
        lines += filled(f"{name.lower()}_members.hpp").splitlines()
    return [*lines, "};", ""]


def enumeration(name: str, members: dict[str, str]) -> list[str]:
    listed = ", ".join(f"{own}{'_' * (own in KEYWORDS)} = {constant}" for own, constant in members.items())
    return [f"enum class {name} : int32_t {{ {listed} }};"]


def cpp_header(header: Header) -> str:
    methods = methods_of(header)
    frees = [(call.parameters[0].base, call.name) for call in header.calls if call.is_free]
    sections = {
        "frees": [f"inline void destroy({handle} *handle) noexcept {{ {free}(handle); }}" for handle, free in frees],
        "families": [line for family in FAMILIES for line in enumeration(family.name, family.members(header))],
        "names": [f"class {class_name(handle)};" for handle in header.handles],
        "classes": [line for handle, doc in header.handles.items() for line in class_of(handle, doc, methods)]
        + [line for m, doc in methods if not m.owner for line in (*comment(doc), declaration(m))],
        "definitions": [line for m, _ in methods for line in definition(m)],
    }
    text = filled("wrapper.hpp", **{key: "\n".join(lines).rstrip() for key, lines in sections.items()})
    return "".join(part + "\n" for line in text.splitlines() for part in folded(line))
