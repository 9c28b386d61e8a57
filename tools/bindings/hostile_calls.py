"""Prints the C that puts c_tests/hostile between a test and every call of cotree.h."""

import sys
from pathlib import Path

from c_header import Call, Parameter, Role, parse

ROLES = {
    Role.HANDLE: "HANDLE",
    Role.HANDLES: "ARRAY",
    Role.ARRAY: "ARRAY",
    Role.RESULT: "RESULT",
    Role.NEW_HANDLE: "RESULT",
}


def type_of(p: Parameter) -> str:
    stars = "*const *" if p.role is Role.HANDLES else "*" * p.stars
    return f"{'const ' if p.const else ''}{p.base} {stars}"


def output_bytes(call: Call, p: Parameter) -> str:
    """Of an array without a length, nothing is known."""
    if p.role in (Role.RESULT, Role.NEW_HANDLE):
        return f"sizeof *{p.name}"
    if p.role is not Role.ARRAY or p.const or not p.extent:
        return "0"
    factors = [f"sizeof *{p.name}", "2." if call.holds_pairs(p) else "1.", p.extent]
    return " * ".join(factors + [columns.name for columns in call.having(Role.COLUMNS) if p.is_block])


def wrapper(call: Call) -> str:
    values = ", ".join(f"*({type_of(p)}*)arguments[{k}].place" for k, p in enumerate(call.parameters))
    arguments = "".join(
        f'        {{"{p.name}", "{p.base}", &{p.name}, {ROLES.get(p.role, "NUMBER")}, {p.nullable:d}, '
        f"{output_bytes(call, p)}}},\n"
        for p in call.parameters
    )
    return f"""
static cotree_status invoke_{call.name}(void *real, const argument *arguments)
{{
    return (__extension__(__typeof__(&{call.name})) real)({values}){", COTREE_OK" if call.is_free else ""};
}}

{call.result.base} {call.name}({", ".join(type_of(p) + p.name for p in call.parameters)})
{{
    static call own_call = {{"{call.name}", invoke_{call.name}, {call.is_free:d}, NULL, 0, 0}};
    const argument own_arguments[] = {{
{arguments}    }};
    {"" if call.is_free else "return "}hostile_call(&own_call, own_arguments, {len(call.parameters)});
}}"""


def main() -> None:
    header = parse(Path(sys.argv[1]).read_text())
    print('#include "hostile.h"')
    for call in header.calls:
        if call.is_free or call.result.base == "cotree_status":
            print(wrapper(call))


if __name__ == "__main__":
    main()
