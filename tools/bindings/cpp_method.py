"""The C++ function that wraps one C call."""

from dataclasses import dataclass

from c_header import Call, Header, Parameter, Role
from families import family_of
from served import is_collective
from trusted_lengths import needs_of

KEYWORDS = {"union", "operator", "template", "delete", "default", "register", "export", "class", "signed", "this"}
# Many projects define this one as a macro.
KEYWORDS.add("restrict")
# What every handle has already.
INHERITED = {"get", "release", "reset"}


def class_name(handle: str) -> str:
    return "".join(word.capitalize() for word in handle.split("_")[1:])


@dataclass(frozen=True)
class Method:
    owner: str  # empty for a free function
    name: str
    prefix: str  # `static`, `explicit` or nothing
    result: str  # empty for a constructor
    parameters: list[tuple[str, str, str]]  # type, name, default
    qualifier: str
    body: list[str]

    @property
    def overload(self) -> tuple[str, ...]:
        return (self.owner, self.name, *(kind for kind, _, default in self.parameters if not default))


def declared(p: Parameter, call: Call) -> tuple[str, str, str]:
    default, holds_pairs = "{}" * p.nullable, call.holds_pairs(p)
    if family := family_of(call, p):
        return f"constants::OneOf<constants::{family}> ", p.name, default
    match p.role:
        case Role.ARRAY:
            element = "const " * p.const + ("std::complex<double>" if holds_pairs else p.base)
            return f"{'Block' if p.is_block else 'Span'}<{element}> ", p.name, default
        case Role.HANDLE if p.nullable and p.const:
            return f"Optional<{p.base}> ", p.name, default
        case Role.HANDLE:
            return f"{'const ' * p.const}{class_name(p.base)} &", p.name, ""
        case Role.HANDLES:
            return f"const std::vector<Optional<{p.base}>> &", p.name, default
        case Role.NEW_HANDLE:
            return f"{class_name(p.base)} *", p.name, default
        case Role.CONTEXT:
            return "void *", p.name, default
        case _:
            return f"{p.base} ", p.name, default


def passed(p: Parameter, call: Call) -> str:
    match p.role:
        case Role.ARRAY:
            return f"detail::raw({p.name}.data)" if p.base == "double" else f"{p.name}.data"
        case Role.LENGTH:
            is_list = any(other.name == p.extent for other in call.having(Role.HANDLES))
            size = f"int64_t({p.extent}.size())" if is_list else f"{p.extent}.size"
            size = f"{p.extent}.ld" if p.name.startswith("ld_") else size
            return size if p.base == "int64_t" else f"{p.base}({size})"
        case Role.HANDLE:
            return f"{p.name}.get()"
        case Role.HANDLES:
            return f"detail::raw({p.name}).data()"
        case Role.NEW_HANDLE:
            return f"detail::Out<{p.base}>({'' if p.nullable else '&'}{p.name})"
        case Role.RESULT:
            return f"&{p.name}"
        case _:
            return p.name + ".value" * bool(family_of(call, p))


def checks(call: Call, actuals: list[str]) -> list[str]:
    declarations, lines = [], []
    for p in call.having(Role.COLUMNS):
        declarations.append(f"int64_t {p.name} = -1;")
        for block in (other for other in call.parameters if other.is_block):
            condition = f"if ({block.name}.data) " * block.nullable
            lines.append(f'{condition}detail::same_columns({block.name}.columns, n_rhs, "{block.name}");')
    nullable = {p.name for p in call.parameters if p.nullable}
    for array, need in needs_of(call).items():
        conditions = [f"{need.rows} > 0"] * bool(need.rows) + [f"{x}.data" for x in (array, need.ptr) if x in nullable]
        condition = f"if ({' && '.join(conditions)}) " if conditions else ""
        lines.append(f'{condition}detail::enough({array}.size, {need.cpp}, "{array}");')
    if lines and is_collective(call.name):
        share = f"    detail::share_refusal({actuals[0]}, refusal);"
        lines = ["try {", *("    " + line for line in lines), "} catch (const Error &refusal) {", share, "}"]
    return declarations + lines


def method(header: Header, call: Call, stem: str) -> Method:
    """A member of the class that `stem`, the name to go by, starts with."""
    handle = max((name for name in header.handles if stem.startswith(name + "_")), key=len, default="")
    verb = stem.removeprefix(f"{handle or 'cotree'}_")
    results = call.having(Role.RESULT) + [p for p in call.having(Role.NEW_HANDLE) if not p.nullable]
    results.sort(key=call.parameters.index)
    first = call.parameters[0] if call.parameters else None
    this = first if first and first.role is Role.HANDLE and first.base == handle and not first.nullable else None
    constructs = verb == "new" and not this and [p.base for p in results] == [handle]

    visible = [p for p in call.parameters if p.role not in (Role.LENGTH, Role.COLUMNS) and p not in (this, *results)]
    parameters = [declared(p, call) for p in visible]
    parameters.sort(key=lambda parameter: bool(parameter[2]))
    actuals = ["get()" if p is this else passed(p, call) for p in call.parameters]
    types = [p.base if p.role is Role.RESULT else class_name(p.base) for p in results]
    if constructs:
        actuals[call.parameters.index(results[0])] = f"detail::Out<{handle}>(this)"
        body = [*checks(call, actuals), f"cotree::check({call.name}({', '.join(actuals)}));"]
        return Method(class_name(handle), class_name(handle), "explicit " * bool(parameters), "", parameters, "", body)

    # Options() would make options, so a handle to be filled starts from the empty base.
    empty = [" = 0" if p.role is Role.RESULT else "{detail::Empty()}" for p in results]
    body = checks(call, actuals)
    body += [f"{kind} {p.name}{start};" for kind, p, start in zip(types, results, empty, strict=True)]
    body.append(f"cotree::check({call.name}({', '.join(actuals)}));")
    if len(results) > 1:
        moved = (p.name if p.role is Role.RESULT else f"std::move({p.name})" for p in results)
        body.append(f"return std::make_tuple({', '.join(moved)});")
    elif results:
        body.append(f"return {results[0].name};")
    result = f"std::tuple<{', '.join(types)}>" if len(types) > 1 else "".join(types) or "void"
    name = verb + "_" * (verb in KEYWORDS | INHERITED | {"new"})
    prefix, qualifier = "static " * bool(handle and not this), " const" * bool(this and this.const)
    return Method(class_name(handle), name, prefix, result + " ", parameters, qualifier, body)
