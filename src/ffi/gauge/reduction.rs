//! Reductions: your system under one of the five gauges.

use std::ffi::c_void;

use num_complex::Complex64;

use super::gauge_of;
use crate::algebra::scalar::Scalar;
use crate::base::error::{fail, Result};
use crate::complex::Dimension;
use crate::ffi::boundary::arrays;
use crate::ffi::boundary::guard::guard;
use crate::ffi::boundary::handle::{self, handle};
use crate::ffi::boundary::sized::{sized_input, sized_output};
use crate::ffi::data::matrix_input::storage_of;
use crate::ffi::{cotree_gauge, cotree_list, cotree_matrix, cotree_status, COTREE_EDGE, COTREE_FACE};
use crate::gauge::reduction::input::{Form, Input};
use crate::gauge::reduction::{Part, Reduction, Variant};

/// Albanese and Rubinacci: M_c y = j_c, with the potential zero on the tree. As sparse as the original.
pub const COTREE_VARIANT_A: i32 = 1;
/// Manges: M_c L L^T M_c y = j_c, and a = L^T M_c y.
pub const COTREE_VARIANT_B: i32 = 2;
/// Ticar: C K C^T y = C j for the curl-curl matrix K, and a = C^T y. It has an unknown for each face, and is singular.
pub const COTREE_VARIANT_C: i32 = 3;
/// Munteanu, unsymmetric: M_c L L^T y = j_c, and a = L^T y. It keeps the nonzero eigenvalues of K a = k a,
/// and so serves an eigenproblem only if its mass matrix is the identity.
pub const COTREE_VARIANT_D: i32 = 4;
/// Munteanu, symmetric: L L^T M_c L L^T y = L j, and a = L^T y.
pub const COTREE_VARIANT_E: i32 = 5;

/// The reduced matrix W^T K V: unknowns x unknowns.
pub const COTREE_REDUCTION_OPERATOR: i32 = 1;
/// The basis of the potentials, a = V y: edges x unknowns.
pub const COTREE_REDUCTION_V: i32 = 2;
/// The basis that tests the equations, with the right-hand side W^T j: edges x unknowns.
pub const COTREE_REDUCTION_W: i32 = 3;

/// The number of unknowns.
pub const COTREE_REDUCTION_SIZE: i32 = 1;
/// The entries of the reduced matrix in both triangles, predicted from a sample of its columns without assembly.
pub const COTREE_REDUCTION_FILL: i32 = 2;

/// The caller's system, reduced by one variant of a gauge.
pub struct cotree_reduction(pub(in crate::ffi) Reduction);
handle!(cotree_reduction);

/// Writes the caller's symmetric matrix times `x` to `y`, on the calling thread. Both have `n` values, or `n` pairs
/// for a complex matrix. Returns 0 for success.
pub type cotree_product = Option<unsafe extern "C" fn(context: *mut c_void, n: i64, x: *const f64, y: *mut f64) -> i32>;

pub(super) unsafe fn reduction_of<'a>(reduction: *const cotree_reduction) -> Result<&'a Reduction> {
    Ok(&handle::borrow(reduction, "reduction")?.0)
}

unsafe fn new(
    gauge: *const cotree_gauge,
    variant: i32,
    dimension: i32,
    input: impl FnOnce() -> Result<Input>,
    out: *mut *mut cotree_reduction,
) -> cotree_status {
    handle::create_together(
        out,
        || Ok(&gauge_of(gauge)?.domain.complex),
        |_| {
            let variant = match variant {
                COTREE_VARIANT_A => Variant::A,
                COTREE_VARIANT_B => Variant::B,
                COTREE_VARIANT_C => Variant::C,
                COTREE_VARIANT_D => Variant::D,
                COTREE_VARIANT_E => Variant::E,
                _ => fail!(InvalidArgument, "the variant {variant} is none of the COTREE_VARIANT_ constants"),
            };
            let dimension = match dimension {
                COTREE_EDGE => Dimension::Edge,
                COTREE_FACE => Dimension::Face,
                _ => fail!(InvalidArgument, "the dimension is {dimension}; it must be COTREE_EDGE or COTREE_FACE"),
            };
            Reduction::new(gauge_of(gauge)?, variant, dimension, input()?).map(cotree_reduction)
        },
    )
}

/// Reduces a system by a COTREE_VARIANT_ constant, and assembles nothing yet. With `dimension` COTREE_EDGE, `matrix`
/// is the curl-curl matrix K on all edges; with COTREE_FACE it is M_nu on all faces, and K = C^T M_nu C. Rows and
/// columns in S or outside the domain are ignored, and periodic twins are summed. A K that does not vanish on the
/// fields that the gauge removes is refused. A conducting region needs COTREE_EDGE, and any variant but C.
#[no_mangle]
pub unsafe extern "C" fn cotree_reduction_new(
    gauge: *const cotree_gauge,
    variant: i32,
    dimension: i32,
    matrix: *const cotree_matrix,
    out: *mut *mut cotree_reduction,
) -> cotree_status {
    new(gauge, variant, dimension, || Input::of_matrix(&handle::borrow(matrix, "matrix")?.whole()?), out)
}

unsafe fn callback_form<T: Scalar>(callback: cotree_product, context: *mut c_void) -> Result<Form<T>> {
    let (Some(callback), context) = (callback, context as usize) else {
        fail!(NullPointer, "callback is null");
    };
    Ok(Form::Callback(Box::new(move |x, y| {
        match callback(context as *mut c_void, x.len() as i64, x.as_ptr().cast(), y.as_mut_ptr().cast()) {
            0 => Ok(()),
            code => fail!(Callback, "the product callback returned {code}"),
        }
    })))
}

/// cotree_reduction_new for a real matrix known only by its products. `context` must outlive the reduction.
/// `context` may be null.
#[no_mangle]
pub unsafe extern "C" fn cotree_reduction_from_callback(
    gauge: *const cotree_gauge,
    variant: i32,
    dimension: i32,
    callback: cotree_product,
    context: *mut c_void,
    out: *mut *mut cotree_reduction,
) -> cotree_status {
    new(gauge, variant, dimension, || callback_form(callback, context).map(Input::Real), out)
}

/// cotree_reduction_from_callback for a complex matrix. `context` may be null.
#[no_mangle]
pub unsafe extern "C" fn cotree_reduction_from_callback_complex(
    gauge: *const cotree_gauge,
    variant: i32,
    dimension: i32,
    callback: cotree_product,
    context: *mut c_void,
    out: *mut *mut cotree_reduction,
) -> cotree_status {
    new(gauge, variant, dimension, || callback_form(callback, context).map(Input::Complex), out)
}

/// What the unknowns stand for, ascending: the cotree edges, or for variant C the faces of the domain outside S.
#[no_mangle]
pub unsafe extern "C" fn cotree_reduction_unknowns(
    reduction: *const cotree_reduction,
    out: *mut *mut cotree_list,
) -> cotree_status {
    handle::create(out, || {
        let reduction = reduction_of(reduction)?;
        cotree_list::of_indices(reduction.unknowns(), reduction.gauge.index_base())
    })
}

/// Assembles the reduced matrix in a COTREE_STORAGE_ form, and keeps its pattern for cotree_reduction_refresh.
/// That of variant A is M_c. One triangle needs a symmetric matrix, which variant D's is not.
#[no_mangle]
pub unsafe extern "C" fn cotree_reduction_assemble(
    reduction: *mut cotree_reduction,
    storage: i32,
    out: *mut *mut cotree_matrix,
) -> cotree_status {
    handle::create(out, || {
        handle::borrow_mut(reduction, "reduction")?.0.assemble(storage_of(storage)?).map(cotree_matrix::from)
    })
}

/// Assembles COTREE_REDUCTION_V or COTREE_REDUCTION_W.
#[no_mangle]
pub unsafe extern "C" fn cotree_reduction_basis(
    reduction: *const cotree_reduction,
    which: i32,
    out: *mut *mut cotree_matrix,
) -> cotree_status {
    handle::create(out, || {
        let part = match which {
            COTREE_REDUCTION_V => Part::V,
            COTREE_REDUCTION_W => Part::W,
            _ => fail!(InvalidArgument, "the basis {which} is neither COTREE_REDUCTION_V nor COTREE_REDUCTION_W"),
        };
        reduction_of(reduction)?.basis(part).map(cotree_matrix::from)
    })
}

unsafe fn refresh<T: Scalar>(
    reduction: *mut cotree_reduction,
    (values, n_values): (*const T, i64),
    (reduced, n_reduced): (*mut T, i64),
) -> cotree_status {
    guard(|| {
        let reduction = &mut handle::borrow_mut(reduction, "reduction")?.0;
        let needed = reduction.input.pattern()?.n_values();
        reduction.input.form_mut::<T>()?;
        let values = sized_input(values, n_values, needed, "values")?;
        if reduced.is_null() {
            return reduction.refresh(values, None);
        }
        if values.as_ptr() == reduced {
            fail!(InvalidArgument, "values and reduced are the same array");
        }
        let n_entries = reduction.n_entries()?;
        reduction.refresh(values, Some(sized_output(reduced, n_reduced, n_entries, "reduced")?))
    })
}

/// Takes new values for the matrix, in the order of the array that made it, and writes those of the matrix last
/// assembled to `reduced`, in the order of its copies. It neither analyses nor allocates. `reduced` may be null, to
/// refresh only the matrix-free calls. Variant A on the edges keeps no copy of values that it writes to `reduced`:
/// until a refresh with null, it refuses to assemble, estimate or apply its matrix. The values are checked only for
/// being finite: they must keep the kernel, and the symmetry if one triangle was assembled.
#[no_mangle]
pub unsafe extern "C" fn cotree_reduction_refresh(
    reduction: *mut cotree_reduction,
    values: *const f64,
    n_values: i64,
    reduced: *mut f64,
    n_reduced: i64,
) -> cotree_status {
    refresh::<f64>(reduction, (values, n_values), (reduced, n_reduced))
}

/// cotree_reduction_refresh for a complex matrix. `reduced` may be null.
#[no_mangle]
pub unsafe extern "C" fn cotree_reduction_refresh_complex(
    reduction: *mut cotree_reduction,
    values: *const f64,
    n_values: i64,
    reduced: *mut f64,
    n_reduced: i64,
) -> cotree_status {
    refresh::<Complex64>(reduction, (values.cast(), n_values), (reduced.cast(), n_reduced))
}

/// The real matrix that takes the caller's value array to that of the matrix last assembled, in the index base of
/// the caller's matrix. For variant A on the edges, without duplicates or periodicity, each row is a single 1.
/// Variant B has no such map.
#[no_mangle]
pub unsafe extern "C" fn cotree_reduction_value_map(
    reduction: *const cotree_reduction,
    out: *mut *mut cotree_matrix,
) -> cotree_status {
    handle::create(out, || reduction_of(reduction)?.value_map().map(cotree_matrix::from))
}

/// Estimates, from below, the reduced matrix's largest eigenvalue over its smallest nonzero one. `iterations` counts
/// the conjugate gradient steps that cut a random residual by 1e8, with L L^T as the preconditioner of M_c for
/// variant D. If it reaches `max_iterations`, the estimate may be far too low. The caller's matrix must be symmetric
/// and semidefinite; a complex one counts as the sum of its two parts, each taken as positive.
/// `iterations` may be null.
#[no_mangle]
pub unsafe extern "C" fn cotree_reduction_condition(
    reduction: *const cotree_reduction,
    max_iterations: i64,
    estimate: *mut f64,
    iterations: *mut i64,
) -> cotree_status {
    guard(|| {
        let (reduction, estimate) = (reduction_of(reduction)?, arrays::place(estimate, "estimate")?);
        reduction.gauge.domain.complex.check_serves("cotree_reduction_condition")?;
        let iterations = (!iterations.is_null()).then(|| arrays::place(iterations, "iterations")).transpose()?;
        if max_iterations < 1 {
            fail!(InvalidArgument, "max_iterations is {max_iterations}; it must be at least 1");
        }
        let condition = reduction.condition(arrays::count(max_iterations, "max_iterations")?)?;
        estimate.write(condition.estimate);
        if let Some(iterations) = iterations {
            iterations.write(condition.iterations as i64);
        }
        Ok(())
    })
}

/// COTREE_REDUCTION_SIZE or COTREE_REDUCTION_FILL.
#[no_mangle]
pub unsafe extern "C" fn cotree_reduction_statistic(
    reduction: *const cotree_reduction,
    which: i32,
    value: *mut i64,
) -> cotree_status {
    guard(|| {
        let reduction = reduction_of(reduction)?;
        let figure = match which {
            COTREE_REDUCTION_SIZE => reduction.window().owned.len(),
            COTREE_REDUCTION_FILL => reduction.predicted_entries()?,
            _ => fail!(
                InvalidArgument,
                "the statistic {which} is neither COTREE_REDUCTION_SIZE nor COTREE_REDUCTION_FILL"
            ),
        };
        arrays::put(value, "value", figure as i64)
    })
}

/// Frees a reduction.
#[no_mangle]
pub unsafe extern "C" fn cotree_reduction_free(reduction: *mut cotree_reduction) {
    handle::free(reduction);
}
