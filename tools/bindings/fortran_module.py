"""Writes include/cotree.f90."""

import sys
from dataclasses import dataclass, field, replace
from itertools import product

from c_header import Call, Header, Role
from fortran_text import COMPLEX, comment, folded, has_plain_interface, indented, plain_interface, private_name
from fortran_wrapper import KINDS, Specific, element_types, specifics
from template_files import filled

# The template wraps these itself.
IN_TEMPLATE = {"cotree_version", "cotree_status_name", "cotree_last_error", "cotree_last_error_entity"}
OWN_SECTION = "For Fortran alone"


@dataclass
class Module:
    types: list[str] = field(default_factory=list)
    interfaces: list[str] = field(default_factory=list)
    generics: dict[str, list[str]] = field(default_factory=dict)
    docs: dict[str, str] = field(default_factory=dict)
    procedures: list[str] = field(default_factory=list)
    public: list[str] = field(default_factory=list)
    array_helpers: set[tuple[str, str, int]] = field(default_factory=set)

    def add(self, generic: str, name: str, template: str, **values: str) -> None:
        self.generics.setdefault(generic, []).append(name)
        self.procedures += [*filled(template, name=name, **values).splitlines(), ""]


def add_handles(module: Module, header: Header) -> None:
    for handle, doc in header.handles.items():
        module.types += [*comment(doc), f"type, bind(C), public :: {handle}"]
        module.types += ["  type(c_pointer) :: address = c_null_ptr", "end type", ""]
        module.add("cotree_is_null", private_name("is_null_", handle), "is_null.f90", handle=handle)


def add_free(module: Module, call: Call) -> None:
    name, c_name = private_name("f_", call.name), private_name("c_", call.name)
    module.interfaces += plain_interface(call, c_name, {})
    module.add(call.name, name, "free.f90", handle=call.parameters[0].base, c_name=c_name)
    module.generics.setdefault("cotree_free", []).append(name)


def add_wrapped(module: Module, header: Header, call: Call, families: dict[str, list[Specific]]) -> None:
    """A twin joins the generic of its first call, if its arguments tell it apart."""
    elements = element_types(call)
    generic = header.twin_of(call)
    siblings = families.get(generic, [])
    made = specifics(call, elements, siblings)
    if not all(new.differs_from(old) for new, old in product(made, siblings)):
        generic, made = call.name, specifics(call, elements, [])
    families.setdefault(generic, []).extend(made)
    module.docs.setdefault(generic, call.doc)
    module.generics.setdefault(generic, []).extend(specific.name for specific in made)
    for a in (a for specific in made for a in specific.arguments if a.laid_out and not a.is_widened):
        module.array_helpers.add(("lay_out", a.type, a.rank))
        if a.put_back:
            module.array_helpers.add(("put_back", a.type, a.rank))
    # Every array goes by its address, as one that may be null does.
    arrays = call.having(Role.ARRAY, Role.HANDLES)
    addressed = replace(
        call, parameters=tuple(replace(p, nullable=True) if p in arrays else p for p in call.parameters)
    )
    module.interfaces += plain_interface(addressed, private_name("c_", call.name), elements)
    module.procedures += [line for specific in made for line in specific.lines]


def add_calls(module: Module, header: Header) -> None:
    families: dict[str, list[Specific]] = {}
    for call in header.calls:
        if call.name in IN_TEMPLATE:
            continue
        if call.is_free:
            add_free(module, call)
        elif call.is_regular:
            add_wrapped(module, header, call, families)
        elif has_plain_interface(call):
            print(f"bindings: {call.name} is outside the conventions: it gets a plain interface", file=sys.stderr)
            module.interfaces += [*comment(call.doc), *plain_interface(call, call.name, {})]
            module.public.append(call.name)
        else:
            print(f"bindings: {call.name} cannot be declared in Fortran", file=sys.stderr)


def add_allocating_copies(module: Module, header: Header) -> None:
    values = {"real": "real(c_double)"}
    if header.has("cotree_matrix_copy_csr_complex"):
        values["complex"] = COMPLEX
    module.docs["cotree_list_to_array"] = "Copies a list into an array that it allocates."
    module.docs["cotree_matrix_to_csr"] = "Copies a matrix into compressed rows that it allocates."
    module.docs["cotree_matrix_to_coo"] = "Copies a matrix into coordinate arrays that it allocates."
    forms = [form for form in ("csr", "coo") if header.has(f"cotree_matrix_copy_{form}")]
    for kind in KINDS:
        module.add("cotree_list_to_array", f"list_to_array_{kind}", "list_to_array.f90", kind=kind)
        for form, (word, value) in product(forms, values.items()):
            stem = f"matrix_to_{form}"
            module.add(f"cotree_{stem}", f"{stem}_{word}_{kind}", f"{stem}.f90", kind=kind, value=value)


def add_helpers(module: Module) -> None:
    """The generics that only the wrappers call."""
    module.docs["cannot_lay_out"] = "The address of an array, or of a copy on the heap if it is strided or empty."
    for stem, element, rank in sorted(module.array_helpers):
        name = f"{stem}_{element.partition('(')[2].removesuffix(')')}_{rank}"
        module.add("cannot_lay_out" if stem == "lay_out" else stem, name, f"{stem}_{rank}.f90", element=element)
    module.procedures += [*filled("lay_out_narrow.f90").splitlines(), ""]
    for stem, kind in product(("corner_count", "other_corners"), KINDS):
        module.add(stem, f"{stem}_{kind}", f"{stem}.f90", kind=kind)


def constants(header: Header, section: str, taken: set[str]) -> list[str]:
    lines = []
    for constant in (constant for constant in header.constants if constant.section == section):
        if constant.name.lower() in taken:
            print(f"bindings: {constant.name} is left out, as Fortran reads it as another name", file=sys.stderr)
        else:
            lines += [*comment(constant.doc), f"integer, parameter, public :: {constant.name} = {constant.value}"]
    return lines


def complex_callbacks(header: Header) -> list[Call]:
    """C has one type for a callback on real and on complex arrays. Fortran needs two."""
    wanted = {p.base for call in header.calls if call.is_complex for p in call.having(Role.CALLBACK)}
    return [
        replace(callback, name=callback.name + "_complex", doc=f"{callback.name} for complex arrays.")
        for callback in header.callbacks
        if callback.name in wanted and not callback.is_complex
    ]


def topics(module: Module, header: Header) -> list[str]:
    """The header's sections, each with its constants and the generics of its calls."""
    homes = {call.name: call.section for call in header.calls}
    taken, lines = {*module.generics, *module.public, *header.handles, *IN_TEMPLATE}, []
    for section in (*header.sections, OWN_SECTION):
        own = constants(header, section, taken)
        own += [""] * bool(own)
        for generic, names in module.generics.items():
            if homes.get(generic, OWN_SECTION) == section:
                own += comment(module.docs.get(generic, ""))
                own += [f"public :: {generic}"] * generic.startswith("cotree_")
                own += [f"interface {generic}", f"  module procedure {', '.join(names)}", "end interface", ""]
        lines += [f"! ===== {section} =====", "", *own] * bool(own)
    return lines


def fortran_module(header: Header) -> str:
    module = Module()
    add_handles(module, header)
    add_calls(module, header)
    add_allocating_copies(module, header)
    add_helpers(module)
    callbacks = []
    for callback in (*header.callbacks, *complex_callbacks(header)):
        elements = element_types(callback)
        callbacks += [*comment(callback.doc), *plain_interface(callback, callback.name, elements, is_callback=True)]
        module.public.append(callback.name)
    sections = {
        "topics": [f"public :: {name}" for name in module.public] + ["", *topics(module, header)],
        "types": module.types,
        "callbacks": indented(callbacks),
        "interfaces": indented(module.interfaces),
        "procedures": module.procedures,
    }
    text = filled("module.f90", **{key: "\n".join(indented(lines)).rstrip() for key, lines in sections.items()})
    return "".join(part + "\n" for line in text.splitlines() for part in folded(line))
