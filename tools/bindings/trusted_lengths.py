"""The arrays whose lengths C takes on trust. Fortran and C++ know these lengths, and so check them."""

from dataclasses import dataclass

from c_header import Call, Role


@dataclass(frozen=True)
class Need:
    """The entries that an array needs, as an expression in each language."""

    fortran: str
    cpp: str
    rows: str = ""  # it needs none unless this argument is positive
    ptr: str = ""  # nor unless this array is given


def compressed_rows(prefix: str, rows: str) -> dict[str, Need]:
    ptr = f"{prefix}ptr"
    fortran, cpp = f"int({ptr}({rows} + 1_wide), wide) - {ptr}(1)", f"int64_t({ptr}.data[{rows}]) - {ptr}.data[0]"
    entries = Need(fortran, cpp, rows, ptr)
    return {
        ptr: Need(f"{rows} + 1_wide", f"int64_t({rows}) + 1", rows),
        f"{prefix}idx": entries,
        f"{prefix}val": entries,
    }


def count(name: str) -> Need:
    return Need(f"int({name}, wide)", name)


ENTRIES = Need("entry_count(matrix)", "std::get<2>(shape())")


def system(rows: Need) -> dict[str, Need]:
    entries = Need(f"int(ptr({rows.fortran} + 1), wide) - ptr(1)", f"int64_t(ptr.data[{rows.cpp}]) - ptr.data[0]")
    return {"ptr": Need(f"{rows.fortran} + 1", f"{rows.cpp} + 1"), "idx": entries, "val": entries}


def with_parts(unknowns: Need) -> Need:
    """The rows of a system that may be complex in real blocks."""
    return Need(f"n_parts(storage) * {unknowns.fortran}", f"detail::n_parts(storage.value) * {unknowns.cpp}")


EDGES = Need("entity_count(complex, COTREE_EDGE)", "mesh.count(COTREE_EDGE)")
FACES = Need("entity_count(complex, COTREE_FACE)", "mesh.count(COTREE_FACE)")
UNKNOWNS = Need("system_size(gauge)", "statistic(COTREE_GAUGE_SYSTEM_SIZE)")
SYSTEM = system(UNKNOWNS)

# By the start of the call's name. The arrays are checked in this order.
NEEDS = {
    "cotree_find_": {"wall": EDGES, "wall_values": EDGES, "current": FACES, "field": EDGES},
    "cotree_fix_system": (
        system(with_parts(EDGES))
        | {"wall": EDGES, "conducting": EDGES, "wall_values": with_parts(EDGES), "load": with_parts(EDGES)}
    ),
    "cotree_gauge_fix_system": system(with_parts(UNKNOWNS)),
    "cotree_gauge_reduce_system": system(with_parts(UNKNOWNS)),
    "cotree_complex_from_tables": {
        "edge_nodes": Need("2_wide * n_edges", "2 * int64_t(n_edges)"),
        "element_edges": Need("int(edges_each, wide) * n_elements", "int64_t(edges_each) * n_elements"),
    },
    "cotree_complex_from_csr": (
        compressed_rows("g_", "n_edges") | compressed_rows("c_", "n_faces") | compressed_rows("d_", "n_cells")
    ),
    "cotree_complex_from_elements": {
        "kinds": count("n_elements"),
        "nodes": Need("corner_count(kinds(:n_elements))", "detail::corners(kinds.data, n_elements)"),
    },
    "cotree_gauge_reduce_csr": SYSTEM,
    "cotree_gauge_fix_csr": SYSTEM,
    "cotree_gauge_reduce_coo": dict.fromkeys(("row", "col", "val"), count("n_entries")),
    "cotree_matrix_from_csr": compressed_rows("", "n_rows"),
    "cotree_matrix_from_coo": dict.fromkeys(("row", "col", "val"), count("n_entries")),
    "cotree_matrix_copy_coo": dict.fromkeys(("row", "col", "val"), ENTRIES),
    "cotree_matrix_copy_csr": {
        "ptr": Need("row_count(matrix) + 1", "std::get<0>(shape()) + 1"),
        "idx": ENTRIES,
        "val": ENTRIES,
    },
}


def needs_of(call: Call) -> dict[str, Need]:
    unsized = {p.name for p in call.parameters if not p.extent}
    known = (needs for start, needs in NEEDS.items() if call.name.startswith(start))
    return {array: need for needs in known for array, need in needs.items() if array in unsized}


def unchecked_arrays(call: Call) -> list[str]:
    return [p.name for p in call.having(Role.ARRAY) if not p.extent and p.name not in needs_of(call)]
