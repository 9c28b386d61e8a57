//! What a reduction does to vectors.

use num_complex::Complex64;

use super::reduction::reduction_of;
use super::vectors::{mapped, oriented, write, In, Out};
use crate::algebra::scalar::Scalar;
use crate::base::error::fail;
use crate::ffi::boundary::guard::guard;
use crate::ffi::{cotree_reduction, cotree_status, COTREE_REDUCTION_OPERATOR, COTREE_REDUCTION_V, COTREE_REDUCTION_W};
use crate::gauge::reduction::Part;

unsafe fn restrict<T: Scalar>(reduction: *const cotree_reduction, n_rhs: i64, x: In<T>, y: Out<T>) -> cotree_status {
    guard(|| {
        let reduction = reduction_of(reduction)?;
        let shape = (reduction.window(), reduction.gauge.window());
        let work = || mapped(&reduction.gauge, shape, n_rhs, x, y, |x| reduction.restrict(x));
        reduction.gauge.domain.together(work).map(write)
    })
}

unsafe fn apply<T: Scalar>(
    reduction: *const cotree_reduction,
    which: i32,
    transposed: i32,
    n_rhs: i64,
    x: In<T>,
    y: Out<T>,
) -> cotree_status {
    guard(|| {
        let reduction = reduction_of(reduction)?;
        let part = match which {
            COTREE_REDUCTION_OPERATOR => Part::Reduced,
            COTREE_REDUCTION_V => Part::V,
            COTREE_REDUCTION_W => Part::W,
            _ => fail!(
                InvalidArgument,
                "the matrix {which} is none of COTREE_REDUCTION_OPERATOR, COTREE_REDUCTION_V and COTREE_REDUCTION_W"
            ),
        };
        let work = || {
            let shape = oriented(reduction.windows(part), transposed)?;
            mapped(&reduction.gauge, shape, n_rhs, x, y, |x| reduction.apply(part, transposed == 1, x))
        };
        if part == Part::Reduced { reduction.gauge.domain.together(work) } else { work() }.map(write)
    })
}

/// Writes the reduced right-hand side W^T j for each column j of `rhs`, which has a value for each edge and must
/// pass cotree_gauge_check_rhs. For a residual, whose rounding would not pass, use cotree_reduction_apply.
#[no_mangle]
pub unsafe extern "C" fn cotree_reduction_restrict(
    reduction: *const cotree_reduction,
    n_rhs: i64,
    rhs: *const f64,
    ld_rhs: i64,
    reduced: *mut f64,
    ld_reduced: i64,
) -> cotree_status {
    restrict::<f64>(reduction, n_rhs, (rhs, ld_rhs, "rhs"), (reduced, ld_reduced, "reduced"))
}

/// cotree_reduction_restrict for complex vectors.
#[no_mangle]
pub unsafe extern "C" fn cotree_reduction_restrict_complex(
    reduction: *const cotree_reduction,
    n_rhs: i64,
    rhs: *const f64,
    ld_rhs: i64,
    reduced: *mut f64,
    ld_reduced: i64,
) -> cotree_status {
    restrict::<Complex64>(reduction, n_rhs, (rhs.cast(), ld_rhs, "rhs"), (reduced.cast(), ld_reduced, "reduced"))
}

/// Writes the potential V y, with a value for each edge, for each column y of `reduced`. It is zero on S and outside
/// the domain.
#[no_mangle]
pub unsafe extern "C" fn cotree_reduction_expand(
    reduction: *const cotree_reduction,
    n_rhs: i64,
    reduced: *const f64,
    ld_reduced: i64,
    potential: *mut f64,
    ld_potential: i64,
) -> cotree_status {
    apply::<f64>(
        reduction,
        COTREE_REDUCTION_V,
        0,
        n_rhs,
        (reduced, ld_reduced, "reduced"),
        (potential, ld_potential, "potential"),
    )
}

/// cotree_reduction_expand for complex vectors.
#[no_mangle]
pub unsafe extern "C" fn cotree_reduction_expand_complex(
    reduction: *const cotree_reduction,
    n_rhs: i64,
    reduced: *const f64,
    ld_reduced: i64,
    potential: *mut f64,
    ld_potential: i64,
) -> cotree_status {
    apply::<Complex64>(
        reduction,
        COTREE_REDUCTION_V,
        0,
        n_rhs,
        (reduced.cast(), ld_reduced, "reduced"),
        (potential.cast(), ld_potential, "potential"),
    )
}

/// Multiplies each column of `x` by COTREE_REDUCTION_OPERATOR, COTREE_REDUCTION_V or COTREE_REDUCTION_W, or by its
/// transpose if `transposed` is 1, without assembling it. Nothing is conjugated. On a distributed complex the
/// operator's product is collective, and is that of the whole matrix.
#[no_mangle]
pub unsafe extern "C" fn cotree_reduction_apply(
    reduction: *const cotree_reduction,
    which: i32,
    transposed: i32,
    n_rhs: i64,
    x: *const f64,
    ld_x: i64,
    y: *mut f64,
    ld_y: i64,
) -> cotree_status {
    apply::<f64>(reduction, which, transposed, n_rhs, (x, ld_x, "x"), (y, ld_y, "y"))
}

/// cotree_reduction_apply for complex vectors.
#[no_mangle]
pub unsafe extern "C" fn cotree_reduction_apply_complex(
    reduction: *const cotree_reduction,
    which: i32,
    transposed: i32,
    n_rhs: i64,
    x: *const f64,
    ld_x: i64,
    y: *mut f64,
    ld_y: i64,
) -> cotree_status {
    apply::<Complex64>(reduction, which, transposed, n_rhs, (x.cast(), ld_x, "x"), (y.cast(), ld_y, "y"))
}
