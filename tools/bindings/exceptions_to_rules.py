"""What the generators cannot read from a declaration."""

# Without n_x or ld_x, any other pointer to a number that is not const is the place for one number.
ARRAYS_WITHOUT_LENGTH = {"ptr", "idx", "val", "row", "col", "load", "field"}

# Common headers define these as macros, so cotree.h has other names for such arguments. Fortran keeps them as keywords.
C_NAMES = {"complex": "mesh", "small": "is_small"}

# These stay real in a _complex call, as does an array of which the call says "`name` is real".
REAL_ARRAYS = {"coordinates", "points", "weights"}

# The starts of the collective calls whose arguments a wrapper can refuse. It must then tell the other ranks.
COLLECTIVE = (
    *("cotree_find_", "cotree_fix_system"),
    *("cotree_region_new", "cotree_conductors_add", "cotree_source_solve"),
    *("cotree_gauge_check_rhs", "cotree_gauge_reduce_", "cotree_gauge_fix_"),
    *("cotree_reduction_new", "cotree_reduction_from_callback", "cotree_reduction_restrict"),
)
