//! What a gauge does to vectors: products without a matrix, checks and projections.

use num_complex::Complex64;

use super::{gauge_of, operator_of, serving};
use crate::algebra::scalar::Scalar;
use crate::base::error::{fail, Result};
use crate::complex::Dimension;
use crate::ffi::boundary::arrays::Block;
use crate::ffi::boundary::columns::of_each;
use crate::ffi::boundary::guard::guard;
use crate::ffi::data::matrix::matrix_of;
use crate::ffi::{cotree_gauge, cotree_matrix, cotree_status};
use crate::gauge::by_rows::Window;
use crate::gauge::reduction::input::check_finite;
use crate::gauge::{matrices::Operator, Gauge};

/// A block's pointer, leading dimension and name.
pub(super) type In<T> = (*const T, i64, &'static str);
pub(super) type Out<T> = (*mut T, i64, &'static str);

/// The rows and columns of a matrix, or of its transpose.
pub(super) fn oriented<S>((rows, columns): (S, S), transposed: i32) -> Result<(S, S)> {
    match transposed {
        0 => Ok((rows, columns)),
        1 => Ok((columns, rows)),
        _ => fail!(InvalidArgument, "transposed is {transposed}; it must be 0 or 1"),
    }
}

/// Writes `map` of each column of `x` to `y`, once all have succeeded. So the two may be one array.
pub(super) unsafe fn mapped<'a, T: Scalar>(
    gauge: &Gauge,
    (to, from): (Window, Window),
    n_rhs: i64,
    (x, ld_x, x_name): In<T>,
    (y, ld_y, y_name): Out<T>,
    map: impl Fn(&[T]) -> Result<Vec<T>>,
) -> Result<Columns<'a, T>> {
    let (x_rows, y_rows) = (from.owned.len(), to.owned.len());
    let (x_block, y_block) = (Block::new(x, x_rows, n_rhs, ld_x, x_name)?, Block::new(y, y_rows, n_rhs, ld_y, y_name)?);
    let results = of_each(x_block.input(x)?.into_iter(), gauge.index_base(), |x| map(&from.padded(x)?))?;
    Ok((y_block.output(y)?, results, to))
}

/// The columns of an output, and what is to stand in them.
type Columns<'a, T> = (Vec<&'a mut [T]>, Vec<Vec<T>>, Window);

pub(super) fn write<T: Scalar>((columns, results, window): Columns<T>) {
    columns.into_iter().zip(results).for_each(|(column, result)| column.copy_from_slice(&result[window.owned.clone()]));
}

unsafe fn apply<T: Scalar>(
    gauge: *const cotree_gauge,
    which: i32,
    transposed: i32,
    n_rhs: i64,
    (x, ld_x): (*const T, i64),
    (y, ld_y): (*mut T, i64),
) -> cotree_status {
    guard(|| {
        let (gauge, operator) = (serving(gauge, "cotree_gauge_apply")?, operator_of(which)?);
        let (y_rows, x_rows) = oriented(gauge.shape(operator), transposed)?;
        let (x_block, y_block) = (Block::new(x, x_rows, n_rhs, ld_x, "x")?, Block::new(y, y_rows, n_rhs, ld_y, "y")?);
        if x == y && n_rhs > 0 && x_rows.min(y_rows) > 0 {
            fail!(InvalidArgument, "x and y are the same array");
        }
        let (columns, mut work) = (x_block.input(x)?, gauge.work()?);
        let is_on_edges = matches!((operator, transposed), (Operator::L, 0) | (Operator::Cutsets, 1));
        of_each(columns.iter(), gauge.index_base(), |x| match check_finite(x, gauge.index_base(), "x") {
            Err(_) if is_on_edges => gauge.check_finite(x, "x"),
            outcome => outcome,
        })?;
        for (x, y) in columns.into_iter().zip(y_block.output(y)?) {
            gauge.apply(operator, transposed == 1, x, y, &mut work);
        }
        Ok(())
    })
}

/// Multiplies each column of `x` by COTREE_GAUGE_L, COTREE_GAUGE_F or COTREE_GAUGE_CUTSETS, or by its transpose if
/// `transposed` is 1, in time proportional to the edges and without the matrix. `x` and `y` must not overlap.
#[no_mangle]
pub unsafe extern "C" fn cotree_gauge_apply(
    gauge: *const cotree_gauge,
    which: i32,
    transposed: i32,
    n_rhs: i64,
    x: *const f64,
    ld_x: i64,
    y: *mut f64,
    ld_y: i64,
) -> cotree_status {
    apply::<f64>(gauge, which, transposed, n_rhs, (x, ld_x), (y, ld_y))
}

/// cotree_gauge_apply for complex vectors.
#[no_mangle]
pub unsafe extern "C" fn cotree_gauge_apply_complex(
    gauge: *const cotree_gauge,
    which: i32,
    transposed: i32,
    n_rhs: i64,
    x: *const f64,
    ld_x: i64,
    y: *mut f64,
    ld_y: i64,
) -> cotree_status {
    apply::<Complex64>(gauge, which, transposed, n_rhs, (x.cast(), ld_x), (y.cast(), ld_y))
}

unsafe fn check_rhs<T: Scalar>(gauge: *const cotree_gauge, n_rhs: i64, rhs: *const T, ld_rhs: i64) -> cotree_status {
    guard(|| {
        let gauge = gauge_of(gauge)?;
        gauge.domain.together(|| {
            let columns = Block::new(rhs, gauge.unknowns.owned().len(), n_rhs, ld_rhs, "rhs")?.input(rhs)?;
            of_each(columns.iter(), gauge.index_base(), |rhs| gauge.check_rhs(&gauge.window().padded(rhs)?)).map(drop)
        })
    })
}

/// Checks that each column of `rhs`, with a value for each edge, is orthogonal to the fields that the gauge removes.
/// COTREE_ERROR_INCOMPATIBLE names the node of most divergence, or an edge of a cut that has a net current. A load
/// whose current may pass to further unknowns needs the matrix, and is COTREE_ERROR_UNSUPPORTED here and in a repair.
#[no_mangle]
pub unsafe extern "C" fn cotree_gauge_check_rhs(
    gauge: *const cotree_gauge,
    n_rhs: i64,
    rhs: *const f64,
    ld_rhs: i64,
) -> cotree_status {
    check_rhs::<f64>(gauge, n_rhs, rhs, ld_rhs)
}

/// cotree_gauge_check_rhs for complex vectors.
#[no_mangle]
pub unsafe extern "C" fn cotree_gauge_check_rhs_complex(
    gauge: *const cotree_gauge,
    n_rhs: i64,
    rhs: *const f64,
    ld_rhs: i64,
) -> cotree_status {
    check_rhs::<Complex64>(gauge, n_rhs, rhs.cast(), ld_rhs)
}

type Conversion<T> = fn(&Gauge, &[T]) -> Result<Vec<T>>;

unsafe fn convert<T: Scalar>(
    gauge: *const cotree_gauge,
    n_rhs: i64,
    x: In<T>,
    y: Out<T>,
    (call, map): (&str, Conversion<T>),
) -> cotree_status {
    guard(|| {
        let gauge = serving(gauge, call)?;
        gauge
            .domain
            .together(|| mapped(gauge, (gauge.window(), gauge.window()), n_rhs, x, y, |x| map(gauge, x)))
            .map(write)
    })
}

/// Writes the nearest compatible right-hand sides, in the Euclidean norm. Values on S and outside K are copied.
/// `repaired` may be the same array as `rhs`.
#[no_mangle]
pub unsafe extern "C" fn cotree_gauge_repair_rhs(
    gauge: *const cotree_gauge,
    n_rhs: i64,
    rhs: *const f64,
    ld_rhs: i64,
    repaired: *mut f64,
    ld_repaired: i64,
) -> cotree_status {
    convert::<f64>(
        gauge,
        n_rhs,
        (rhs, ld_rhs, "rhs"),
        (repaired, ld_repaired, "repaired"),
        ("cotree_gauge_repair_rhs", Gauge::repaired_rhs),
    )
}

/// cotree_gauge_repair_rhs for complex vectors.
#[no_mangle]
pub unsafe extern "C" fn cotree_gauge_repair_rhs_complex(
    gauge: *const cotree_gauge,
    n_rhs: i64,
    rhs: *const f64,
    ld_rhs: i64,
    repaired: *mut f64,
    ld_repaired: i64,
) -> cotree_status {
    convert::<Complex64>(
        gauge,
        n_rhs,
        (rhs.cast(), ld_rhs, "rhs"),
        (repaired.cast(), ld_repaired, "repaired"),
        ("cotree_gauge_repair_rhs", Gauge::repaired_rhs),
    )
}

/// Converts potentials from any gauge to the one that is zero on the tree. The flux stays, as do the values on S,
/// in the conducting region and outside K. `gauged` may be the same array as `potential`.
#[no_mangle]
pub unsafe extern "C" fn cotree_gauge_to_tree(
    gauge: *const cotree_gauge,
    n_rhs: i64,
    potential: *const f64,
    ld_potential: i64,
    gauged: *mut f64,
    ld_gauged: i64,
) -> cotree_status {
    convert::<f64>(
        gauge,
        n_rhs,
        (potential, ld_potential, "potential"),
        (gauged, ld_gauged, "gauged"),
        ("cotree_gauge_to_tree", Gauge::in_tree_gauge),
    )
}

/// cotree_gauge_to_tree for complex vectors.
#[no_mangle]
pub unsafe extern "C" fn cotree_gauge_to_tree_complex(
    gauge: *const cotree_gauge,
    n_rhs: i64,
    potential: *const f64,
    ld_potential: i64,
    gauged: *mut f64,
    ld_gauged: i64,
) -> cotree_status {
    convert::<Complex64>(
        gauge,
        n_rhs,
        (potential.cast(), ld_potential, "potential"),
        (gauged.cast(), ld_gauged, "gauged"),
        ("cotree_gauge_to_tree", Gauge::in_tree_gauge),
    )
}

/// cotree_gauge_to_tree for the discrete Coulomb gauge: the potential of least Euclidean norm, which has no
/// divergence at free nodes and no net flow through any cut.
#[no_mangle]
pub unsafe extern "C" fn cotree_gauge_to_coulomb(
    gauge: *const cotree_gauge,
    n_rhs: i64,
    potential: *const f64,
    ld_potential: i64,
    gauged: *mut f64,
    ld_gauged: i64,
) -> cotree_status {
    convert::<f64>(
        gauge,
        n_rhs,
        (potential, ld_potential, "potential"),
        (gauged, ld_gauged, "gauged"),
        ("cotree_gauge_to_coulomb", Gauge::in_coulomb_gauge),
    )
}

/// cotree_gauge_to_coulomb for complex vectors.
#[no_mangle]
pub unsafe extern "C" fn cotree_gauge_to_coulomb_complex(
    gauge: *const cotree_gauge,
    n_rhs: i64,
    potential: *const f64,
    ld_potential: i64,
    gauged: *mut f64,
    ld_gauged: i64,
) -> cotree_status {
    convert::<Complex64>(
        gauge,
        n_rhs,
        (potential.cast(), ld_potential, "potential"),
        (gauged.cast(), ld_gauged, "gauged"),
        ("cotree_gauge_to_coulomb", Gauge::in_coulomb_gauge),
    )
}

unsafe fn to_least_norm<T: Scalar>(
    gauge: *const cotree_gauge,
    mass: *const cotree_matrix,
    n_rhs: i64,
    (x, ld_x): (*const T, i64),
    (f, ld_f): (*const T, i64),
    (y, ld_y): (*mut T, i64),
) -> cotree_status {
    guard(|| {
        let gauge = gauge_of(gauge)?;
        let (complex, size) = (&gauge.domain.complex, gauge.unknowns.owned().len());
        let work = || {
            let mass = &matrix_of(mass, "mass")?;
            let (x_block, y_block) =
                (Block::new(x, size, n_rhs, ld_x, "potential")?, Block::new(y, size, n_rhs, ld_y, "gauged")?);
            let divergences = complex
                .anywhere(!f.is_null())?
                .then(|| Block::new(f, complex.n_own(Dimension::Node), n_rhs, ld_f, "divergence")?.input(f));
            let (divergences, potentials, prepared) =
                (divergences.transpose()?, x_block.input(x)?, gauge.weighted(mass)?);
            let projector = prepared.projector(gauge)?;
            let window = projector.gauge.window();
            let results = of_each(potentials.into_iter().enumerate(), gauge.index_base(), |(column, potential)| {
                let divergence =
                    divergences.as_ref().map(|all| complex.completed(Dimension::Node, all[column])).transpose()?;
                projector.least(&window.padded(potential)?, divergence.as_deref())
            })?;
            Ok((y_block.output(y)?, results, window))
        };
        gauge.domain.together(work).map(write)
    })
}

/// cotree_gauge_to_coulomb in the norm of `mass`: gives each potential or source field the a of the same curl that has
/// G^T M a = f on the free nodes and, among those, the least a^T M a. So the cuts' coefficients change too.
///
/// `mass` is M: real, symmetric and positive definite, with a row for each edge; a diagonal for plain weights.
/// `divergence` is f, with a row for each node and a column for each field; `divergence` may be null, for zero. Its
/// values on periodic twins add up, and those on S, in the conducting region and outside K have no effect. Over a piece
/// of K that nothing grounds it must sum to zero, or the status is COTREE_ERROR_INCOMPATIBLE.
/// `gauged` may be the same array as `potential`. The gauge keeps its set-up for as long as it is given the same `mass`,
/// so that this is the projector for deflation and eigensolvers.
#[no_mangle]
pub unsafe extern "C" fn cotree_gauge_to_least_norm(
    gauge: *const cotree_gauge,
    mass: *const cotree_matrix,
    n_rhs: i64,
    potential: *const f64,
    ld_potential: i64,
    divergence: *const f64,
    ld_divergence: i64,
    gauged: *mut f64,
    ld_gauged: i64,
) -> cotree_status {
    to_least_norm::<f64>(
        gauge,
        mass,
        n_rhs,
        (potential, ld_potential),
        (divergence, ld_divergence),
        (gauged, ld_gauged),
    )
}

/// cotree_gauge_to_least_norm for complex vectors. M stays real.
#[no_mangle]
pub unsafe extern "C" fn cotree_gauge_to_least_norm_complex(
    gauge: *const cotree_gauge,
    mass: *const cotree_matrix,
    n_rhs: i64,
    potential: *const f64,
    ld_potential: i64,
    divergence: *const f64,
    ld_divergence: i64,
    gauged: *mut f64,
    ld_gauged: i64,
) -> cotree_status {
    to_least_norm::<Complex64>(
        gauge,
        mass,
        n_rhs,
        (potential.cast(), ld_potential),
        (divergence.cast(), ld_divergence),
        (gauged.cast(), ld_gauged),
    )
}
