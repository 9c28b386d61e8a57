"""The specific procedures that wrap one C call, one for each choice of integer kinds and ranks."""

from dataclasses import dataclass, field
from itertools import product

from c_header import Call, Parameter, Role
from exceptions_to_rules import COLLECTIVE
from fortran_tables import tables_of
from fortran_text import C_TYPES, COMPLEX, dummy, indented, intent, private_name
from trusted_lengths import needs_of

KINDS = ("c_int32_t", "c_int64_t")


@dataclass(frozen=True)
class Variant:
    input_kind: str
    result_kind: str
    block_rank: int
    table_rank: int


@dataclass
class Argument:
    """A dummy argument, and what it takes to hand it to C."""

    name: str
    type: str
    attributes: str
    rank: int = 0
    optional: bool = False
    actual: str = ""
    locals: list[str] = field(default_factory=list)
    before: list[str] = field(default_factory=list)
    laid_out: list[str] = field(default_factory=list)
    put_back: list[str] = field(default_factory=list)
    narrowed: list[str] = field(default_factory=list)
    after: list[str] = field(default_factory=list)

    @property
    def declaration(self) -> str:
        attributes = "".join(f", {word}" for word in (self.attributes, "optional" * self.optional) if word)
        return f"{self.type}{attributes} :: {self.name}{('', '(:)', '(:, :)')[self.rank]}"

    def if_present(self, statements: list[str]) -> list[str]:
        if not self.optional or not statements:
            return statements
        if len(statements) == 1 and not statements[0].startswith("if "):
            return [f"if (present({self.name})) {statements[0]}"]
        return [f"if (present({self.name})) then", *indented(statements), "end if"]

    def pass_address(self, address: str, kind: str = "ptr") -> None:
        """C gets this address, or null where the argument is absent."""
        self.actual = f"{self.name}_at"
        self.locals.append(f"type({'c_pointer' if kind == 'ptr' else 'c_funptr'}) :: {self.actual}")
        self.before += [f"{self.actual} = c_null_{kind}", *self.if_present([f"{self.actual} = {address}"])]

    def pass_array(self, is_written: bool) -> None:
        """A compiler may pack a strided section on the stack, so the module does it, on the heap."""
        self.attributes += ", target"
        self.actual, copy = f"{self.name}_at", f"{self.name}_copy"
        self.locals += [f"type(c_pointer) :: {self.actual}", f"{self.type}, allocatable, target :: {copy}(:)"]
        self.laid_out = [f"{self.actual} = c_null_ptr"] * self.optional
        self.laid_out += self.if_present([f"if (cannot_lay_out({self.name}, {copy}, {self.actual}, status)) return"])
        self.put_back = self.if_present([f"call put_back({self.name}, {copy})"] * is_written)


@dataclass(frozen=True)
class Specific:
    name: str
    arguments: list[Argument]
    lines: list[str]

    def differs_from(self, other: "Specific") -> bool:
        """Whether a compiler can tell the two apart."""
        return any(
            (a.type, a.rank) != (b.type, b.rank) and a.name == b.name and not (a.optional and b.optional)
            for a, b in zip(self.arguments, other.arguments, strict=False)
            if not a.type.startswith("procedure")
        )


def element_types(call: Call) -> dict[str, str]:
    return {p.name: COMPLEX if call.holds_pairs(p) else C_TYPES[p.base] for p in call.having(Role.ARRAY)}


def variants(call: Call) -> list[Variant]:
    has_input = any(p.base == "int64_t" for p in call.having(Role.VALUE))
    has_result = any(p.base != "double" for p in call.having(Role.RESULT))
    choices = product(
        KINDS[: 1 + has_input],
        KINDS[: 1 + has_result],
        (1, 2) if call.having(Role.COLUMNS) else (2,),
        (1, 2) if tables_of(call) else (1,),
    )
    return [Variant(*choice) for choice in choices]


def shape_of(call: Call, p: Parameter, variant: Variant, elements: dict[str, str]) -> Argument:
    name = dummy(p)
    match p.role:
        case Role.VALUE:
            types = {"int32_t": "integer", "int64_t": f"integer({variant.input_kind})", "double": "real(c_double)"}
            return Argument(name, types[p.base], "intent(in)")
        case Role.RESULT:
            return Argument(
                name, C_TYPES[p.base] if p.base == "double" else f"integer({variant.result_kind})", intent(p)
            )
        case Role.ARRAY:
            rank = variant.block_rank if p.is_block else variant.table_rank if p.name in tables_of(call) else 1
            return Argument(name, elements[p.name], intent(p), rank)
        case Role.CALLBACK:
            return Argument(name, f"procedure({p.base.removesuffix('_complex')}{'_complex' * call.is_complex})", "")
        case Role.CONTEXT:
            return Argument(name, "type(c_pointer)", "intent(in)")
        case Role.NEW_HANDLE:
            return Argument(name, f"type({p.base})", intent(p) + ", target" * p.nullable)
        case _:
            return Argument(name, f"type({p.base})", "intent(in)", int(p.role is Role.HANDLES))


def hand_over(p: Parameter, a: Argument) -> None:
    a.actual = a.name
    if p.role is Role.VALUE and p.base != "double":
        a.actual = f"int({a.name}, c_{p.base})"
        if p.base == "int32_t":
            a.before = [f"if (overflows(int({a.name}, wide), '{a.name}', status)) return"]
    elif p.role is Role.RESULT:
        a.actual = local = f"{a.name}_c"
        a.locals = [f"{C_TYPES[p.base]}{', target' * p.nullable} :: {local}"]
        if p.nullable:
            a.pass_address(f"c_loc({local})")
        if p.base == "int64_t" and a.type != C_TYPES[p.base]:
            a.narrowed = a.if_present([f"if (overflows({local}, '{a.name}', status)) return"])
        value = local if a.type == C_TYPES[p.base] else f"int({local}, {a.type.removeprefix('integer(')}"
        a.after = a.if_present([f"{a.name} = {value}"])
    elif p.role in (Role.ARRAY, Role.HANDLES):
        a.pass_array(not p.const)
    elif p.role is Role.HANDLE:
        a.actual = f"{a.name}%address"
        if p.nullable:
            a.pass_address(a.actual)
    elif p.role is Role.CALLBACK:
        a.pass_address(f"c_funloc({a.name})", "funptr")
    elif p.role is Role.CONTEXT and p.nullable:
        a.pass_address(a.name)
    elif p.role is Role.NEW_HANDLE and p.nullable:
        a.pass_address(f"c_loc({a.name})")


def arguments_of(call: Call, variant: Variant, elements: dict[str, str], first: dict[str, Argument]) -> list[Argument]:
    """In C's order, but optional ones last. `first` holds those of the generic's first specific."""
    visible = [p for p in call.parameters if p.role not in (Role.LENGTH, Role.COLUMNS)]
    visible.sort(key=lambda p: p.nullable)
    arguments = [shape_of(call, p, variant, elements) for p in visible]
    told_apart: set[tuple[str, str, int]] = set()
    for p, a in zip(visible, arguments, strict=True):
        # An argument that selects this specific must be there to do so.
        model = first.get(a.name, a)
        change = (p.role.name, a.type if a.type != model.type else "", a.rank - model.rank)
        selects = (a.type, a.rank) != (model.type, model.rank) and p.role is not Role.CALLBACK
        a.optional = p.nullable and not (selects and change not in told_apart)
        told_apart.add(change)
        hand_over(p, a)
    return arguments


def lengths_of(call: Call, by_name: dict[str, Argument]) -> tuple[list[str], list[str]]:
    """Declares and sets each n_x, ld_x and n_rhs."""
    hidden = call.having(Role.LENGTH, Role.COLUMNS)
    declarations = [f"{C_TYPES[p.base]} :: {p.name}" for p in hidden]
    statements = ["n_rhs = -1"] if call.having(Role.COLUMNS) else []
    for p in call.having(Role.ARRAY, Role.HANDLES):
        a = by_name[dummy(p)]
        if not p.extent:
            continue
        kind = next(f"c_{length.base}" for length in hidden if length.name == p.extent)
        steps = [f"{p.extent} = size({a.name}, {'1, ' * p.is_block}kind={kind})"]
        if p.is_block and call.having(Role.COLUMNS) and a.rank == 2:
            steps.append(f"if (columns_differ(size({a.name}, 2, kind=wide), n_rhs, '{a.name}', status)) return")
        elif p.is_block and call.having(Role.COLUMNS):
            statements[0] = "n_rhs = 1"
        statements += [f"{p.extent} = 0"] * a.optional + a.if_present(steps)
    return declarations, statements


def size_checks(call: Call, by_name: dict[str, Argument]) -> list[str]:
    statements = []
    for array, need in needs_of(call).items():
        conditions = [f"{need.rows} > 0"] if need.rows else []
        conditions += [f"present({name})" for name in (array, need.ptr) if name and by_name[name].optional]
        check = f"if (too_short(size({array}, kind=wide), {need.fortran}, '{array}', status)) return"
        statements += [f"if ({' .and. '.join(conditions)}) then", "  " + check, "end if"] if conditions else [check]
    for array, rows in tables_of(call).items():
        if by_name[array].rank == 2:
            check = f"if (rows_differ(size({array}, 1, kind=wide), {rows}, '{array}', status)) return"
            statements += by_name[array].if_present([check])
    return statements


def sharing_refusals(checks: list[str], handle: str) -> list[str]:
    statements = []
    for line in checks:
        if line.endswith(") return"):
            margin, share = line[: line.index("if (")], f"call share_refusal({handle}, status)"
            statements += [line.removesuffix("return") + "then"]
            statements += [margin + step for step in (*indented([share, "return"]), "end if")]
        else:
            statements.append(line)
    return statements


def specific(call: Call, name: str, arguments: list[Argument]) -> Specific:
    by_name = {a.name: a for a in arguments}
    length_declarations, lengths = lengths_of(call, by_name)
    actuals = [by_name[dummy(p)].actual if dummy(p) in by_name else p.name for p in call.parameters]
    body = [a.declaration for a in arguments] + ["integer :: status"] + length_declarations
    body += [line for a in arguments for line in a.locals]
    checks = [line for a in arguments for line in a.before] + lengths + size_checks(call, by_name)
    checks += [line for a in arguments for line in a.laid_out]
    body += sharing_refusals(checks, actuals[0]) if call.name.startswith(COLLECTIVE) else checks
    body.append(f"status = {private_name('c_', call.name)}({', '.join(actuals)})")
    body += [line for a in arguments for line in a.put_back]
    if after := [line for a in arguments for line in a.after]:
        body += ["if (status /= COTREE_OK) return", *(line for a in arguments for line in a.narrowed), *after]
    head = f"function {name}({', '.join(by_name)}) result(status)"
    return Specific(name, arguments, [head, *indented(body), "end function", ""])


def specifics(call: Call, elements: dict[str, str], siblings: list[Specific]) -> list[Specific]:
    """`siblings` are those that the generic has already."""
    made: list[Specific] = []
    for number, variant in enumerate(variants(call), 1):
        first = {a.name: a for a in (siblings + made)[0].arguments} if siblings or made else {}
        name = private_name("f_", call.name, f"_{number}")
        made.append(specific(call, name, arguments_of(call, variant, elements, first)))
    return made
