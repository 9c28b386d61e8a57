"""Free-form Fortran: names, C types, plain interfaces and line lengths."""

import re
import textwrap
import zlib

from c_header import Call, Parameter, Role
from exceptions_to_rules import C_NAMES

WIDTH = 120

C_TYPES = {
    "cotree_status": "integer(c_int32_t)",
    "int32_t": "integer(c_int32_t)",
    "uint32_t": "integer(c_int32_t)",
    "int64_t": "integer(c_int64_t)",
    "uint64_t": "integer(c_int64_t)",
    "double": "real(c_double)",
    "float": "real(c_float)",
    "char": "character(kind=c_char)",
}
COMPLEX = "complex(c_double_complex)"

# What the wrappers use themselves, and an argument would hide.
RESERVED = {"size", "int", "present", "status", "wide"}
KEYWORDS = {c_name: name for name, c_name in C_NAMES.items()}


def dummy(p: Parameter) -> str:
    return p.name + "_" if p.name in RESERVED else KEYWORDS.get(p.name, p.name)


def private_name(prefix: str, call: str, suffix: str = "") -> str:
    name = prefix + call.removeprefix("cotree_") + suffix
    return name if len(name) <= 63 else f"{name[:54]}_{zlib.crc32(name.encode()):08x}"


def comment(text: str) -> list[str]:
    return ["! " + line for line in textwrap.wrap(text, WIDTH - 8)]


def indented(lines: list[str]) -> list[str]:
    return ["  " + line if line else "" for line in lines]


def folded(line: str) -> list[str]:
    """Continues a long statement, at spaces outside strings."""
    if len(line) <= WIDTH or line.lstrip().startswith("!"):
        return [line]
    margin = line[: len(line) - len(line.lstrip())]
    first, *words = re.findall(r"(?:'[^']*'|[^ '])+", line)
    lines = [margin + first]
    for word in words:
        if len(lines[-1]) + len(word) + 3 > WIDTH:
            lines[-1] += " &"
            lines.append(margin + "    " + word)
        else:
            lines[-1] += " " + word
    return lines


def intent(p: Parameter) -> str:
    # Not `out`: a call that fails leaves its outputs as they were.
    return "intent(in)" if p.const else "intent(inout)"


def plain_declaration(p: Parameter, element: str = "") -> str:
    """Declares a parameter as C takes it. `element` replaces the type of an array."""
    name = dummy(p)
    if p.role is Role.CALLBACK:
        return f"type(c_funptr), value :: {name}"
    if p.stars == 0:
        return f"{C_TYPES[p.base]}, value :: {name}"
    if p.role in (Role.NEW_HANDLE, Role.HANDLES) and not p.nullable:
        return f"type({p.base}), {intent(p)} :: {name}{'(*)' if p.extent else ''}"
    if p.stars == 1 and p.base in C_TYPES and (p.base == "char" or not p.nullable):
        return f"{element or C_TYPES[p.base]}, {intent(p)} :: {name}{'' if p.role is Role.RESULT else '(*)'}"
    return f"type(c_pointer), value :: {name}"


def plain_interface(call: Call, name: str, elements: dict[str, str], is_callback: bool = False) -> list[str]:
    head = f"{name}({', '.join(map(dummy, call.parameters))})"
    binding = "bind(C)" if is_callback else f"bind(C, name='{call.name}')"
    body = ["import"] + [plain_declaration(p, elements.get(p.name, "")) for p in call.parameters]
    if call.result.base == "void" and not call.result.stars:
        return [f"subroutine {head} {binding}", *indented(body), "end subroutine"]
    body.append(f"{'type(c_pointer)' if call.result.stars else C_TYPES[call.result.base]} :: status")
    return [f"function {head} {binding} result(status)", *indented(body), "end function"]


def has_plain_interface(call: Call) -> bool:
    passed = all(p.stars or p.base in C_TYPES or p.role is Role.CALLBACK for p in call.parameters)
    return passed and bool(call.result.stars or call.result.base in (*C_TYPES, "void"))
