"""What the generators cannot read from a declaration."""

# Without n_x or ld_x, any other pointer to a number that is not const is the place for one number.
ARRAYS_WITHOUT_LENGTH = {"ptr", "idx", "val", "row", "col", "load", "field"}

# Common headers define these as macros, so cotree.h has other names for such arguments. Fortran keeps them as keywords.
C_NAMES = {"complex": "mesh", "small": "is_small"}

# These stay real in a _complex call, as does an array of which the call says "`name` is real".
REAL_ARRAYS = {"coordinates", "points", "weights"}
