"""Writes the Fortran 77 entry points in Rust, and the module that declares them for a compiler to check."""

import textwrap

from c_header import Call, Header, Parameter, Role
from fortran_text import folded
from template_files import filled

# The arrays whose second integers show a caller with 8-byte ones, and how many entries each has at least.
PROBES = {"g_ptr": "n_edges", "kinds": "n_elements", "edge_nodes": "n_edges", "ptr": "n_rows", "row": "n_entries"}


def entry_calls(header: Header) -> list[Call]:
    """Fortran 77 has no callback that takes values, and the width of its integers picks an _i64 twin."""
    calls = (call for call in header.calls if call.is_free or call.is_regular)
    return [call for call in calls if not call.having(Role.CALLBACK) and not call.name.endswith("_i64")]


def rust_type(p: Parameter) -> str:
    number = "f64" if p.base == "double" else "Integer"
    if p.role is Role.ARRAY or (p.role is Role.RESULT and p.base == "double"):
        return f"*{'const' if p.const else 'mut'} {number}"
    kinds = {Role.HANDLE: f"Held<{p.base}>", Role.NEW_HANDLE: f"New<{p.base}>", Role.RESULT: "Out<Integer>"}
    return kinds.get(p.role, f"In<{number}>")


def rust_actual(p: Parameter, wide: Parameter) -> str:
    """`wide` is the same parameter of the _i64 twin."""
    if p.role is Role.ARRAY and p.nullable and p.extent:
        return f"or_null({p.name}, {p.extent}.wide()){'' if p.const else '.cast_mut()'}"
    if p.role is Role.HANDLE and p.nullable:
        return f"{p.name}.optional()"
    if p.role is Role.HANDLE or (not p.stars and (p.base == "double" or p.base != wide.base)):
        return f"{p.name}.get()"
    return f"{p.name}.wide()" if not p.stars and p.base == "int64_t" else p.name


def rust_body(call: Call, twin: Call) -> list[str]:
    if call.is_free:
        return [f"{call.parameters[0].name}.free({call.name})"]
    pairs = list(zip(call.parameters, twin.parameters, strict=True))
    lines = [f"let {p.name} = {p.name}.narrow()?;" for p, wide in pairs if not p.stars and wide.base == "int32_t"]
    function = call.name if twin is call else f"twin!({call.name}, {twin.name})"
    result = f"{function}({', '.join(rust_actual(p, wide) for p, wide in pairs)})"
    for p in call.having(Role.NEW_HANDLE):
        result = f"{p.name}.make(|{p.name}| {result})"
    counts = [p for p in call.having(Role.RESULT) if p.base != "double"]
    for p in (p for p in counts if p.base == "int32_t"):
        result = f"narrow_result({p.name}, |{p.name}| {result})"
    if counts:
        listed = ", ".join(p.name for p in counts)
        result = f"numbers([{listed}], |[{listed}]| {result})?"
    values = {p.name for p in call.having(Role.VALUE)}
    for p in (p for p in call.having(Role.ARRAY) if p.const and PROBES.get(p.name) in values):
        result = f"explain_width({result}, {p.name}, {PROBES[p.name]}.wide())"
    return [*lines, result]


def rust_entries(header: Header) -> str:
    by_name, lines = {call.name: call for call in header.calls}, []
    for call in entry_calls(header):
        arguments = ", ".join(f"{p.name}: {rust_type(p)}" for p in call.parameters)
        lines += wrapped(f"{call.name.removeprefix('cotree_')}({arguments}) {{", 4)
        for line in rust_body(call, by_name.get(call.name + "_i64", call)):
            lines += wrapped(line, 8)
        lines.append("    }")
    return filled("entries.rs", subroutines="\n".join(lines))


def wrapped(line: str, margin: int) -> list[str]:
    return textwrap.wrap(line, 120, initial_indent=" " * margin, subsequent_indent=" " * (margin + 8))


def interface(call: Call, prefix: str, integer: str) -> list[str]:
    declared: dict[str, list[str]] = {}
    for p in call.parameters:
        number = "complex(8)" if call.holds_pairs(p) and p.role is Role.ARRAY else "real(8)"
        kind = "integer(8)" if p.base.startswith("cotree_") else number if p.base == "double" else integer
        declared.setdefault(kind, []).append(p.name + "(*)" * (p.role is Role.ARRAY))
    declared.setdefault(integer, []).append("status")
    names = ", ".join([*(p.name for p in call.parameters), "status"])
    declarations = (f"  {kind} {', '.join(own)}" for kind, own in declared.items())
    return [f"subroutine {call.name.replace('cotree_', prefix, 1)}({names})", *declarations, "end subroutine"]


def fortran_interfaces(header: Header) -> str:
    kinds = {"cotree_f_": "integer(4)", "cotree_f8_": "integer(8)"}
    lines = [line for kind in kinds.items() for call in entry_calls(header) for line in interface(call, *kind)]
    return filled("entries.f90", interfaces="\n".join(part for line in lines for part in folded("    " + line)))
