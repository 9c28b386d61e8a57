"""Checks on the arrays whose lengths C takes on trust, and Fortran knows."""

from c_header import Call


def check(array: str, needed: str) -> str:
    return f"if (too_short(size({array}, kind=wide), {needed}, '{array}', status)) return"


def compressed_rows(prefix: str, rows: str, ptr_may_be_absent: bool) -> dict[str, list[str]]:
    ptr = f"{prefix}ptr"
    entries = f"int({ptr}({rows} + 1_wide), wide) - {ptr}(1)"

    def within(line: str, needs_ptr: bool) -> list[str]:
        condition = f"{rows} > 0" + f" .and. present({ptr})" * needs_ptr
        return [f"if ({condition}) then", "  " + line, "end if"]

    checks = {ptr: within(check(ptr, f"{rows} + 1_wide"), False)}
    return checks | {prefix + name: within(check(prefix + name, entries), ptr_may_be_absent) for name in ("idx", "val")}


def size_checks(call: Call) -> dict[str, list[str]]:
    """The statements for each array, to be run in this order."""
    if call.name.startswith("cotree_complex_from_csr"):
        return (
            compressed_rows("g_", "n_edges", False)
            | compressed_rows("c_", "n_faces", False)
            | compressed_rows("d_", "n_cells", True)
        )
    if call.name.startswith("cotree_complex_from_elements"):
        return {
            "kinds": [check("kinds", "int(n_elements, wide)")],
            "nodes": [check("nodes", "sum(corners(int(kinds(:n_elements), wide)))")],
        }
    if call.name.startswith("cotree_matrix_copy_csr"):
        return {
            "ptr": [check("ptr", "row_count(matrix) + 1")],
            "idx": [check("idx", "entry_count(matrix)")],
            "val": [check("val", "entry_count(matrix)")],
        }
    return {}
