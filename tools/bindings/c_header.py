"""Reads the declarations of cotree.h, and gives each parameter its role by the C conventions."""

import re
from dataclasses import dataclass, replace
from enum import Enum, auto

from exceptions_to_rules import ARRAYS_WITHOUT_LENGTH, REAL_ARRAYS

NUMBERS = ("int32_t", "int64_t", "double")


class Role(Enum):
    VALUE = auto()  # a number
    RESULT = auto()  # the place for one number
    ARRAY = auto()  # of numbers; `extent` names its n_x or ld_x
    LENGTH = auto()  # the n_x or ld_x of the array that `extent` names
    COLUMNS = auto()  # n_rhs
    HANDLE = auto()
    HANDLES = auto()  # an array of them
    NEW_HANDLE = auto()
    CALLBACK = auto()
    CONTEXT = auto()
    OTHER = auto()


@dataclass(frozen=True)
class Parameter:
    name: str
    base: str
    stars: int
    const: bool
    nullable: bool = False
    role: Role = Role.OTHER
    extent: str = ""

    @property
    def is_block(self) -> bool:
        return self.role is Role.ARRAY and self.extent.startswith("ld_")


@dataclass(frozen=True)
class Call:
    name: str
    result: Parameter
    parameters: tuple[Parameter, ...]
    doc: str
    section: str = ""

    @property
    def is_regular(self) -> bool:
        """Whether it returns a status, and every parameter follows the conventions."""
        return self.result.base == "cotree_status" and all(p.role is not Role.OTHER for p in self.parameters)

    @property
    def is_free(self) -> bool:
        return [(p.role, p.base + "_free") for p in self.parameters] == [(Role.HANDLE, self.name)]

    @property
    def is_complex(self) -> bool:
        return self.name.removesuffix("_i64").endswith("_complex")

    def holds_pairs(self, p: Parameter) -> bool:
        """Whether an array is complex."""
        stays_real = p.name in REAL_ARRAYS or f"`{p.name}` is real" in self.doc
        return self.is_complex and p.base == "double" and not stays_real

    def having(self, *roles: Role) -> list[Parameter]:
        return [p for p in self.parameters if p.role in roles]


@dataclass(frozen=True)
class Constant:
    name: str
    value: int
    doc: str
    section: str


@dataclass(frozen=True)
class Header:
    constants: list[Constant]
    handles: dict[str, str]  # with the documentation of each
    callbacks: list[Call]
    calls: list[Call]
    sections: list[str]

    def has(self, name: str) -> bool:
        return any(call.name == name for call in self.calls)

    def twin_of(self, call: Call) -> str:
        """The call of which this one is the _i64 or _complex twin; otherwise its own name."""
        stem = re.sub(r"(_i64|_complex)+$", "", call.name)
        return stem if self.has(stem) else call.name


def parse_parameter(text: str, doc: str) -> Parameter:
    words = [word for word in re.findall(r"\w+", re.sub(r"\[.*\]", "", text)) if word not in ("const", "struct")]
    name = words[-1]
    nullable = f"`{name}` may be null" in doc
    return Parameter(name, words[0], text.count("*") + text.count("["), "const" in text.split(), nullable)


def with_role(p: Parameter, following: str, handles: dict[str, str], callbacks: set[str]) -> Parameter:
    extent = following if following in (f"n_{p.name}", f"ld_{p.name}") else ""
    if p.base in NUMBERS and p.stars == 0:
        return replace(p, role=Role.VALUE)
    if p.base in NUMBERS and p.stars == 1:
        is_array = extent or p.const or p.name in ARRAYS_WITHOUT_LENGTH
        return replace(p, role=Role.ARRAY if is_array else Role.RESULT, extent=extent)
    if p.base in handles and p.stars == 1:
        return replace(p, role=Role.HANDLE)
    if p.base in handles and p.stars == 2 and p.const and extent:
        return replace(p, role=Role.HANDLES, extent=extent)
    if p.base in handles and p.stars == 2 and not p.const and not extent:
        return replace(p, role=Role.NEW_HANDLE)
    if p.base in callbacks and p.stars == 0:
        return replace(p, role=Role.CALLBACK)
    if p.base == "void" and p.stars == 1:
        return replace(p, role=Role.CONTEXT)
    return p


def parse_call(head: str, arguments: str, doc: str, handles: dict[str, str], callbacks: set[str]) -> Call:
    texts = [] if arguments.strip() == "void" else arguments.split(",")
    plain = [parse_parameter(text, doc) for text in texts]
    following = [p.name for p in plain[1:]] + [""]
    parameters = [with_role(p, name, handles, callbacks) for p, name in zip(plain, following, strict=False)]
    owners = {p.extent: p.name for p in parameters if p.extent}
    for position, p in enumerate(parameters):
        if p.name in owners and p.role is Role.VALUE:
            parameters[position] = replace(p, role=Role.LENGTH, extent=owners[p.name])
        elif p.name in owners:
            parameters[position] = replace(p, role=Role.OTHER)
        elif p.name == "n_rhs" and any(other.is_block for other in parameters):
            parameters[position] = replace(p, role=Role.COLUMNS)
    result = parse_parameter(head, "")
    return Call(result.name, result, tuple(parameters), doc)


def as_callback(call: Call) -> Call:
    """A callback returns its one number, so whatever it is given to write is an array."""
    parameters = tuple(replace(p, role=Role.ARRAY) if p.role is Role.RESULT else p for p in call.parameters)
    return replace(call, parameters=parameters)


def inherit_nullability(header: Header) -> None:
    """A twin may leave it to its first call to say what may be null."""
    nullable = {(header.twin_of(call), p.name) for call in header.calls for p in call.parameters if p.nullable}
    for position, call in enumerate(header.calls):
        stem = header.twin_of(call)
        parameters = tuple(replace(p, nullable=(stem, p.name) in nullable) for p in call.parameters)
        header.calls[position] = replace(call, parameters=parameters)


def parse(text: str) -> Header:
    header = Header([], {}, [], [], [])
    text = re.sub(r"#ifdef __cplusplus.*?#endif[^\n]*", "", text, flags=re.S)
    doc = section = ""
    for token in re.finditer(r"/\*(.*?)\*/|(#[^\n]*)|(\w[^;]*);", text, re.S):
        comment, line = token[1], " ".join((token[2] or token[3] or "").split())
        callbacks = {callback.name for callback in header.callbacks}
        if found := re.fullmatch(r" ===== (.*) ===== ", comment or ""):
            header.sections.append(section := found[1])
        elif found := re.fullmatch(r"#define (COTREE_\w+) \(?(-?\d+)\)?", line):
            header.constants.append(Constant(found[1], int(found[2]), doc, section))
        elif found := re.fullmatch(r"typedef struct \w+ (\w+)", line):
            header.handles[found[1]] = doc
        elif found := re.fullmatch(r"typedef ([^(]+)\(\*(\w+)\)\(([^()]*)\)", line):
            callback = parse_call(f"{found[1]} {found[2]}", found[3], doc, header.handles, callbacks)
            header.callbacks.append(as_callback(callback))
        elif found := re.fullmatch(r"([^#(]+)\(([^()]*)\)", line):
            call = parse_call(found[1], found[2], doc, header.handles, callbacks)
            header.calls.append(replace(call, section=section))
        doc = " ".join((comment or "").split())
    inherit_nullability(header)
    return header
