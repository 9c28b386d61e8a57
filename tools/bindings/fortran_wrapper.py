"""The specific procedures that wrap one C call, one for each choice of integer kinds and ranks."""

from dataclasses import dataclass, field, replace
from itertools import product

from c_header import Call, Parameter, Role
from fortran_tables import rank_2_choices, tables_of
from fortran_text import C_TYPES, COMPLEX, dummy, indented, intent, private_name
from served import is_collective
from trusted_lengths import needs_of

KINDS = ("c_int32_t", "c_int64_t")
# Fortran 2003 cannot choose between arrays of assumed shape and of assumed size, so this argument asks for the second.
MARKER = "assumed_size"
# The handles that some call takes as null for none.
MAY_BE_NONE = ("cotree_region", "cotree_options", "cotree_list", "cotree_matrix")


@dataclass(frozen=True)
class Variant:
    input_kind: str
    result_kind: str
    block_rank: int
    rank_2: frozenset[str]
    widened: frozenset[str] = frozenset()  # arrays of 64 bits, of which C gets a copy in 32
    is_assumed_size: bool = False  # for the arrays whose lengths C takes on trust


@dataclass
class Argument:
    """A dummy argument, and what it takes to hand it to C."""

    name: str
    type: str
    attributes: str
    rank: int = 0
    optional: bool = False
    is_assumed_size: bool = False
    is_widened: bool = False
    actual: str = ""
    locals: list[str] = field(default_factory=list)
    first: list[str] = field(default_factory=list)
    before: list[str] = field(default_factory=list)
    laid_out: list[str] = field(default_factory=list)
    put_back: list[str] = field(default_factory=list)
    narrowed: list[str] = field(default_factory=list)
    after: list[str] = field(default_factory=list)

    @property
    def declaration(self) -> str:
        attributes = "".join(f", {word}" for word in (self.attributes, "optional" * self.optional) if word)
        shape = "(*)" if self.is_assumed_size else ("", "(:)", "(:, :)")[self.rank]
        return f"{self.type}{attributes} :: {self.name}{shape}"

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
        if self.is_assumed_size:
            return self.pass_address(f"c_loc({self.name})")
        self.actual, copy = f"{self.name}_at", f"{self.name}_copy"
        element, lay_out, put_back = self.type, "cannot_lay_out", "put_back"
        if self.is_widened:
            element, lay_out, put_back = C_TYPES["int32_t"], "cannot_narrow", "put_back_wide"
        self.locals += [f"type(c_pointer) :: {self.actual}", f"{element}, allocatable, target :: {copy}(:)"]
        self.laid_out = [f"{self.actual} = c_null_ptr"] * self.optional
        self.laid_out += self.if_present([f"if ({lay_out}({self.name}, {copy}, {self.actual}, status)) return"])
        self.put_back = self.if_present([f"call {put_back}({self.name}, {copy})"] * is_written)


@dataclass(frozen=True)
class Specific:
    name: str
    arguments: list[Argument]
    lines: list[str]

    @property
    def names(self) -> list[str]:
        return [a.name for a in self.arguments]

    def differs_from(self, other: "Specific") -> bool:
        """Whether a compiler can tell the two apart."""
        return (MARKER in self.names) != (MARKER in other.names) or any(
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
        rank_2_choices(call),
    )
    made = [Variant(*choice) for choice in choices]
    flat = [variant for variant in made if not variant.rank_2]
    narrow = {p.name for p in call.having(Role.ARRAY) if p.base == "int32_t"}
    # Of a source field's two optional arrays, the first selects the _i64 twin, so the second needs this to come alone.
    if wide := frozenset({name for name in narrow if name.endswith("ptr")} or narrow & {"wall"}):
        made += [replace(variant, widened=wide) for variant in flat]
    return made + [replace(variant, is_assumed_size=True) for variant in flat if needs_of(call)]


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
            rank = variant.block_rank if p.is_block else 2 if p.name in variant.rank_2 else 1
            is_widened, is_trusted = p.name in variant.widened, variant.is_assumed_size and p.name in needs_of(call)
            element = C_TYPES["int64_t"] if is_widened else elements[p.name]
            return Argument(name, element, intent(p), rank, is_assumed_size=is_trusted, is_widened=is_widened)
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
            a.pass_address(f"c_optional_handle({a.actual})")
    elif p.role is Role.CALLBACK:
        a.pass_address(f"c_funloc({a.name})", "funptr")
    elif p.role is Role.CONTEXT and p.nullable:
        a.pass_address(a.name)
    elif p.role is Role.NEW_HANDLE and p.nullable:
        a.pass_address(f"c_loc({a.name})")
    elif p.role is Role.NEW_HANDLE and p.base in MAY_BE_NONE:
        a.first = [f"call c_note_handle({a.name}%address, 1_c_int32_t)"]
        a.after = [f"call c_note_handle({a.name}%address, 0_c_int32_t)"]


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
    if variant.is_assumed_size:
        marker = Argument(MARKER, "logical", "intent(in)", first=[f"if ({MARKER}) continue"])
        arguments.insert(sum(not p.nullable for p in visible), marker)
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
    for array, need in needs_of(call).items() if MARKER not in by_name else ():
        conditions = [f"{need.rows} > 0"] if need.rows else []
        conditions += [f"present({name})" for name in (array, need.ptr) if name and by_name[name].optional]
        check = f"if (too_short(size({array}, kind=wide), {need.fortran}, '{array}', status)) return"
        statements += [f"if ({' .and. '.join(conditions)}) then", "  " + check, "end if"] if conditions else [check]
    for array, rows in tables_of(call).items():
        if rows and by_name[array].rank == 2:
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
    body += [line for a in arguments for line in a.locals] + [line for a in arguments for line in a.first]
    checks = [line for a in arguments for line in a.before] + lengths + size_checks(call, by_name)
    checks += [line for a in arguments for line in a.laid_out]
    body += sharing_refusals(checks, actuals[0]) if is_collective(call.name) else checks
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
