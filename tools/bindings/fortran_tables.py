"""The arrays that C takes end to end, and that Fortran programs hold as often with rank 2."""

import re

from c_header import Call, Role

VECTORS = "3_wide"
ANY = ""

# The calls, the array, and the rows that it must have. That refuses (n, 3) in place of (3, n).
TABLES = (
    (r".*", "coordinates", VECTORS),
    (r".*", "points", VECTORS),
    (r"cotree_(geometry|flux)_.*", "field", VECTORS),
    (r"cotree_flux_set", "values", VECTORS),
    (r"cotree_complex_from_elements.*", "nodes", "other_corners(kinds(:n_elements), size(nodes, 1, kind=wide))"),
    (r"cotree_complex_from_tables.*", "edge_nodes", "2_wide"),
    (r"cotree_complex_from_tables.*", "element_edges", "int(edges_each, wide)"),
    *((r"cotree_complex_from_csr.*", f"{matrix}_{array}", ANY) for matrix in "gcd" for array in ("idx", "val")),
    (r"cotree_list_new.*", "items", ANY),
    (r"cotree_circuit_.*", "impedance", "size(impedance, 2, kind=wide)"),
)


def tables_of(call: Call) -> dict[str, str]:
    flat = {p.name for p in call.having(Role.ARRAY) if not p.is_block}
    return {array: rows for calls, array, rows in TABLES if array in flat and re.fullmatch(calls, call.name)}


def rank_2_choices(call: Call) -> list[frozenset[str]]:
    """The sets of arrays that may have rank 2 together: none, all, and the table of the edges' nodes alone."""
    tables = frozenset(tables_of(call))
    choices = ((), tables, {"edge_nodes", "g_idx"}, {"g_idx", "g_val"})
    return list(dict.fromkeys(tables.intersection(choice) for choice in choices))
