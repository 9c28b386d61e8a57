from regular_solve import solve_regular


def solve_gauged(gauge, system, load):
    """By variant A, whose matrix must be regular."""
    reduction = gauge.reduce(system)
    return reduction.expand(solve_regular(reduction.matrix(), reduction.restrict(load)))
