//! Currents inside a conductor: repaired, or made for a coil.

use crate::algebra::matrix::Values;
use crate::algebra::sparse;
use crate::base::error::{fail, Result};
use crate::base::memory;
use crate::complex::Dimension;
use crate::currents::Conductor;
use crate::ffi::boundary::arrays::{self, Block};
use crate::ffi::boundary::columns::of_each;
use crate::ffi::boundary::guard::guard;
use crate::ffi::boundary::handle::{self, handle};
use crate::ffi::boundary::sized::{self, sized_input, sized_output};
use crate::ffi::data::matrix::matrix_of;
use crate::ffi::mesh::complex::complex_of;
use crate::ffi::mesh::options::{options_of, set};
use crate::ffi::mesh::region::optional_region;
use crate::ffi::{cotree_complex, cotree_matrix, cotree_options, cotree_region, cotree_status};
use crate::options::RepairLimit;

/// A conductor, ready to have currents repaired or made.
pub struct cotree_currents(pub(in crate::ffi) Conductor);
handle!(cotree_currents);

/// Sets the largest change that cotree_currents_repair may make, as it reports it. The default, 0.9, refuses only
/// a current of which little would be left, such as one that ends in the air. It may be infinite.
#[no_mangle]
pub unsafe extern "C" fn cotree_options_set_repair_limit(options: *mut cotree_options, change: f64) -> cotree_status {
    set(options, |options| {
        if change.is_nan() || change < 0.0 {
            fail!(InvalidArgument, "the repair limit is {change}; it must not be negative");
        }
        options.repair_limit = RepairLimit(change);
        Ok(())
    })
}

/// Takes a conductor: a region of cells, or of faces in 2-D; or, for cotree_currents_winding alone, a wire of edges or
/// a sheet of faces in a volume. Current enters and leaves it only through periodic
/// faces and the faces of `terminals`, which must lie on the boundary of K, and never through S. `weights` has a
/// positive conductance for each face, read only where current can flow. `conductor` may be null, for all of K.
/// `terminals` may be null, for none. `weights` may be null, for all 1. `options` may be null.
#[no_mangle]
pub unsafe extern "C" fn cotree_currents_new(
    complex: *const cotree_complex,
    conductor: *const cotree_region,
    terminals: *const cotree_region,
    weights: *const f64,
    n_weights: i64,
    options: *const cotree_options,
    out: *mut *mut cotree_currents,
) -> cotree_status {
    handle::create_together(
        out,
        || complex_of(complex),
        |complex| {
            let (conductor, terminals) =
                (optional_region(conductor, "conductor")?, optional_region(terminals, "terminals")?);
            let n_faces = complex.n_own(Dimension::Face);
            let weights = match complex.anywhere(!weights.is_null())? {
                true => Some(complex.completed(Dimension::Face, sized_input(weights, n_weights, n_faces, "weights")?)?),
                false => None,
            };
            Conductor::new(
                complex,
                [conductor.as_deref(), terminals.as_deref()],
                weights.as_deref(),
                &*options_of(options)?,
            )
            .map(cotree_currents)
        },
    )
}

/// The whole of a call that writes one current.
unsafe fn write_current(
    currents: *const cotree_currents,
    (current, n_current): (*mut f64, i64),
    make: impl FnOnce(&Conductor) -> Result<Vec<f64>>,
) -> cotree_status {
    guard(|| {
        let conductor = &handle::borrow(currents, "currents")?.0;
        let own = conductor.complex.owned_range(Dimension::Face);
        let (current, made) =
            conductor.together(|| Ok((sized_output(current, n_current, own.len(), "current")?, make(conductor)?)))?;
        current.copy_from_slice(&made[own]);
        Ok(())
    })
}

unsafe fn repair<const PARTS: usize>(
    currents: *const cotree_currents,
    n_rhs: i64,
    (current, ld_current): (*const [f64; PARTS], i64),
    (repaired, ld_repaired): (*mut [f64; PARTS], i64),
    (changes, n_changes): (*mut f64, i64),
) -> cotree_status {
    guard(|| {
        let conductor = &handle::borrow(currents, "currents")?.0;
        let (complex, own) = (&conductor.complex, conductor.complex.owned_range(Dimension::Face));
        let (results, columns, changes) = conductor.together(|| {
            let given = Block::new(current, own.len(), n_rhs, ld_current, "current")?;
            let block = Block::new(repaired, own.len(), n_rhs, ld_repaired, "repaired")?;
            let n_reported = if changes.is_null() { 0 } else { arrays::count(n_rhs, "n_rhs")? };
            let changes = sized_output(changes, n_changes, n_reported, "changes")?;
            let results = of_each(given.input(current)?.into_iter(), complex.index_base, |column| {
                conductor.repair(&complex.completed_tuples(Dimension::Face, PARTS, column.as_flattened())?, PARTS)
            })?;
            Ok((results, block.output(repaired)?, changes))
        })?;
        for (column, (parts, _)) in columns.into_iter().zip(&results) {
            column
                .iter_mut()
                .zip(own.clone())
                .for_each(|(place, face)| *place = std::array::from_fn(|part| parts[part][face]));
        }
        changes.iter_mut().zip(&results).for_each(|(place, result)| *place = result.1);
        Ok(())
    })
}

/// For each column of `current`, with a value for each face, writes the nearest current that is zero outside the
/// conductor and that cotree_source_solve takes: nearest by the sum of change^2 / weight. `repaired` can be the
/// same array. Each of `changes` is the 2-norm of a column's change over that of the column. `changes` may be null.
#[no_mangle]
pub unsafe extern "C" fn cotree_currents_repair(
    currents: *const cotree_currents,
    n_rhs: i64,
    current: *const f64,
    ld_current: i64,
    repaired: *mut f64,
    ld_repaired: i64,
    changes: *mut f64,
    n_changes: i64,
) -> cotree_status {
    repair::<1>(currents, n_rhs, (current.cast(), ld_current), (repaired.cast(), ld_repaired), (changes, n_changes))
}

/// cotree_currents_repair for complex currents. `changes` is real. `changes` may be null.
#[no_mangle]
pub unsafe extern "C" fn cotree_currents_repair_complex(
    currents: *const cotree_currents,
    n_rhs: i64,
    current: *const f64,
    ld_current: i64,
    repaired: *mut f64,
    ld_repaired: i64,
    changes: *mut f64,
    n_changes: i64,
) -> cotree_status {
    repair::<2>(currents, n_rhs, (current.cast(), ld_current), (repaired.cast(), ld_repaired), (changes, n_changes))
}

/// One row of the caller's cuts, on all edges.
unsafe fn cut_of(conductor: &Conductor, cuts: *const cotree_matrix, cut: i64) -> Result<Vec<f64>> {
    let (complex, cuts) = (&conductor.complex, matrix_of(cuts, "cuts")?);
    let Values::Real(rows) = &cuts.values else {
        fail!(InvalidArgument, "the matrix of cuts is complex");
    };
    let mut dense = memory::filled(complex.n_own(Dimension::Edge), 0.0)?;
    if rows.cols() != dense.len() {
        fail!(Size, "the matrix of cuts has {} columns, but the complex has {} edges", rows.cols(), dense.len());
    }
    // A coil that ends in the air has no cut, so this comes before the check of the row.
    conductor.check_is_coil()?;
    sparse::row(rows, arrays::position(cut, complex.index_base, rows.rows(), "cut")?)
        .for_each(|(edge, value)| dense[edge] = value);
    complex.check_same(cut, "the cut")?;
    memory::copied(&complex.completed(Dimension::Edge, &dense)?)
}

/// Writes a coil's current on each face. Row `cut` of `cuts`, cuts x edges, is the coil's cut in the air: round
/// any section of the conductor, the current's field has `ampere_turns` times the cut's circulation. The current
/// spreads as in a solid conductor whose face conductances are the weights.
#[no_mangle]
pub unsafe extern "C" fn cotree_currents_coil(
    currents: *const cotree_currents,
    cuts: *const cotree_matrix,
    cut: i64,
    ampere_turns: f64,
    current: *mut f64,
    n_current: i64,
) -> cotree_status {
    write_current(currents, (current, n_current), |item| item.coil(&cut_of(item, cuts, cut)?, None, ampere_turns))
}

/// cotree_currents_coil for a winding of many thin turns: the density is even over each section, and the weights
/// play no part. Ducts and parallel paths share the ampere-turns, whichever of the coil's cuts is given. `coordinates`
/// has x, y and z for each node in turn, in 2-D too.
#[no_mangle]
pub unsafe extern "C" fn cotree_currents_stranded_coil(
    currents: *const cotree_currents,
    cuts: *const cotree_matrix,
    cut: i64,
    ampere_turns: f64,
    coordinates: *const f64,
    n_coordinates: i64,
    current: *mut f64,
    n_current: i64,
) -> cotree_status {
    write_current(currents, (current, n_current), |item| {
        let cut = cut_of(item, cuts, cut)?;
        item.coil(&cut, Some(&sized::all_coordinates(&item.complex, coordinates, n_coordinates)?), ampere_turns)
    })
}

/// Writes the current of a stranded winding, a wire or a sheet on each face, and needs no cut. All its paths and pieces
/// share the ampere-turns. At `point` the current runs along `direction`; each has x, y and z. Without them, the sign
/// depends on the mesh. `point` may be null. `direction` may be null.
#[no_mangle]
pub unsafe extern "C" fn cotree_currents_winding(
    currents: *const cotree_currents,
    ampere_turns: f64,
    coordinates: *const f64,
    n_coordinates: i64,
    point: *const f64,
    n_point: i64,
    direction: *const f64,
    n_direction: i64,
    current: *mut f64,
    n_current: i64,
) -> cotree_status {
    write_current(currents, (current, n_current), |item| {
        let is_signed = !(point.is_null() && direction.is_null());
        let arrow = is_signed.then(|| sized::arrow((point, n_point), (direction, n_direction))).transpose()?;
        item.winding(arrow, &sized::all_coordinates(&item.complex, coordinates, n_coordinates)?, ampere_turns)
    })
}

/// Frees a conductor's currents.
#[no_mangle]
pub unsafe extern "C" fn cotree_currents_free(currents: *mut cotree_currents) {
    handle::free(currents);
}
