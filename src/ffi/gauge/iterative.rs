//! What iterative solvers and full-wave systems need. See also COTREE_GAUGE_KERNEL and COTREE_GAUGE_GRADIENT.

use num_complex::Complex64;

use super::gauge_of;
use super::vectors::write;
use crate::algebra::scalar::Scalar;
use crate::algebra::sparse;
use crate::base::error::fail;
use crate::base::memory;
use crate::complex::Dimension;
use crate::ffi::boundary::arrays::{self, Block};
use crate::ffi::boundary::columns::of_each;
use crate::ffi::boundary::guard::guard;
use crate::ffi::boundary::handle;
use crate::ffi::boundary::sized::{sized_input, sized_output};
use crate::ffi::conductors::ports_of;
use crate::ffi::cuts::any_cuts;
use crate::ffi::data::matrix::matrix_of;
use crate::ffi::{cotree_cuts, cotree_gauge, cotree_matrix, cotree_ports, cotree_status};
use crate::gauge::Gauge;

/// Writes what HYPRE_AMSSetInteriorNodes takes: for each node, 1 if it is in K, off S and off the conducting region,
/// and otherwise 0. Of periodic twins only the lowest has 1, as it alone has a column in COTREE_GAUGE_GRADIENT.
#[no_mangle]
pub unsafe extern "C" fn cotree_gauge_interior_nodes(
    gauge: *const cotree_gauge,
    mask: *mut f64,
    n_mask: i64,
) -> cotree_status {
    guard(|| {
        let gauge = gauge_of(gauge)?;
        let n_nodes = gauge.domain.complex.n_own(Dimension::Node);
        let work = || Ok((sized_output(mask, n_mask, n_nodes, "mask")?, gauge.interior_nodes()?));
        gauge.domain.together(work).map(|(mask, values)| mask.copy_from_slice(&values))
    })
}

unsafe fn repair<T: Scalar>(
    gauge: *const cotree_gauge,
    (mass, limit): (*const cotree_matrix, f64),
    n_rhs: i64,
    (rhs, ld_rhs): (*const T, i64),
    (repaired, ld_repaired): (*mut T, i64),
    (changes, n_changes): (*mut f64, i64),
) -> cotree_status {
    guard(|| {
        let gauge = gauge_of(gauge)?;
        let (complex, size) = (&gauge.domain.complex, gauge.unknowns.owned().len());
        let (columns, results, window, changes) = gauge.domain.together(|| {
            if limit.is_nan() || limit < 0.0 {
                fail!(InvalidArgument, "the limit is {limit}; it must not be negative, and 1 allows any change");
            }
            let (given, block) = (
                Block::new(rhs, size, n_rhs, ld_rhs, "rhs")?,
                Block::new(repaired, size, n_rhs, ld_repaired, "repaired")?,
            );
            let n_reported = if changes.is_null() { 0 } else { arrays::count(n_rhs, "n_rhs")?.saturating_mul(3) };
            let changes = sized_output(changes, n_changes, n_reported, "changes")?;
            let prepared = match complex.anywhere(!mass.is_null())? {
                true => gauge.weighted(&matrix_of(mass, "mass")?)?,
                false => gauge.weighted(gauge.unit_weights()?)?,
            };
            let projector = prepared.projector(gauge)?;
            let window = projector.gauge.window();
            let results = of_each(given.input(rhs)?.into_iter(), gauge.index_base(), |rhs| {
                projector.repaired(&window.padded(rhs)?, limit)
            })?;
            let mut columns = memory::with_capacity(results.len())?;
            let sizes = memory::collect(results.iter().flat_map(|result| result.1))?;
            columns.extend(results.into_iter().map(|result| result.0));
            Ok((block.output(repaired)?, columns, window, (changes, sizes)))
        })?;
        write((columns, results, window));
        changes.0.iter_mut().zip(changes.1).for_each(|(place, size)| *place = size);
        Ok(())
    })
}

/// Repairs each load j as j - M Z (Z^T M Z)^-1 Z^T j, with Z the kernel: the least change of the current that j stands
/// for, whatever the grading of the mesh. Values on S and outside K are copied. `repaired` can be the same array.
///
/// `mass` is M, as in cotree_gauge_to_least_norm, whose set-up it shares; `mass` may be null, for the identity.
/// `changes` gets three numbers for each load: the whole change, its part along gradients and its part along cuts,
/// each over the size of the load, in the norm of M^-1. `changes` may be null. A whole change above `limit` is
/// COTREE_ERROR_INCOMPATIBLE; none is above 1.
#[no_mangle]
pub unsafe extern "C" fn cotree_gauge_repair_weighted(
    gauge: *const cotree_gauge,
    mass: *const cotree_matrix,
    limit: f64,
    n_rhs: i64,
    rhs: *const f64,
    ld_rhs: i64,
    repaired: *mut f64,
    ld_repaired: i64,
    changes: *mut f64,
    n_changes: i64,
) -> cotree_status {
    repair::<f64>(gauge, (mass, limit), n_rhs, (rhs, ld_rhs), (repaired, ld_repaired), (changes, n_changes))
}

/// cotree_gauge_repair_weighted for complex loads. M stays real. `changes` is real. `mass` may be null. `changes` may
/// be null.
#[no_mangle]
pub unsafe extern "C" fn cotree_gauge_repair_weighted_complex(
    gauge: *const cotree_gauge,
    mass: *const cotree_matrix,
    limit: f64,
    n_rhs: i64,
    rhs: *const f64,
    ld_rhs: i64,
    repaired: *mut f64,
    ld_repaired: i64,
    changes: *mut f64,
    n_changes: i64,
) -> cotree_status {
    repair::<Complex64>(
        gauge,
        (mass, limit),
        n_rhs,
        (rhs.cast(), ld_rhs),
        (repaired.cast(), ld_repaired),
        (changes, n_changes),
    )
}

/// A basis B of the free edges in which a full-wave system stays regular down to DC. Its blocks are a cotree, curl-free
/// fields in the conducting region times omega^-1/2, and the kernel times omega^-1. `conducting` is B with zeros for the
/// third block, and `rotational` has zeros for the second too. With those as B_c and B_r, solve
/// (B_r^T K B_r + i omega B_c^T sigma B_c - omega^2 B^T epsilon B) y = B^T j, and take B y.
/// Each is edges x free edges; on a distributed complex, this rank's rows with global columns.
#[no_mangle]
pub unsafe extern "C" fn cotree_gauge_split(
    gauge: *const cotree_gauge,
    omega: f64,
    basis: *mut *mut cotree_matrix,
    conducting: *mut *mut cotree_matrix,
    rotational: *mut *mut cotree_matrix,
) -> cotree_status {
    guard(|| {
        let gauge = gauge_of(gauge)?;
        let (places, bases) = gauge.domain.together(|| {
            let places = [
                arrays::place(basis, "basis")?,
                arrays::place(conducting, "conducting")?,
                arrays::place(rotational, "rotational")?,
            ];
            Ok((places, gauge.full_wave_bases(omega)?))
        })?;
        places
            .into_iter()
            .zip(bases)
            .for_each(|(place, matrix)| _ = place.write(handle::give(cotree_matrix::from(matrix))));
        Ok(())
    })
}

/// Each cut's harmonic field, cuts x edges: the cut with the gradient that makes it least in the norm of `mass`, which
/// is as in cotree_gauge_to_least_norm on the cuts' K and S. With the conductivity matrix, that of a port's inner cut is
/// the electric field of one volt at DC. The rows are dense.
#[no_mangle]
pub unsafe extern "C" fn cotree_cuts_harmonic(
    cuts: *const cotree_cuts,
    mass: *const cotree_matrix,
    out: *mut *mut cotree_matrix,
) -> cotree_status {
    handle::create_together(
        out,
        || Ok(&any_cuts(cuts)?.setting().0.complex),
        |_| {
            let (cuts, mass) = (any_cuts(cuts)?, matrix_of(mass, "mass")?);
            let ((domain, options), rows) = (cuts.setting(), cuts.matrix()?);
            domain.check_is_shared()?;
            let (rows, gauge) = (rows.real_part()?, Gauge::of_domain(domain.clone(), options)?);
            let dense = |cut| {
                let mut field = memory::filled(rows.cols(), 0.0)?;
                sparse::row(rows, cut).for_each(|(edge, value)| field[edge] = value);
                Ok(field)
            };
            gauge.without_gradients(&mass, rows.rows(), dense).map(cotree_matrix::from)
        },
    )
}

/// The magnetic field of each port's direct current, air cuts x edges: the coarse space for an H-phi system. Row k is
/// cut k in the air, has the curl of its current in the conductors, and is made least in the norm of `mass` by a
/// gradient. `mass` is the permeability matrix of all K. `weights` has a conductance for each face, as in
/// cotree_currents_new; `weights` may be null, for all 1. The rows are dense.
#[no_mangle]
pub unsafe extern "C" fn cotree_ports_dc_fields(
    ports: *const cotree_ports,
    mass: *const cotree_matrix,
    weights: *const f64,
    n_weights: i64,
    out: *mut *mut cotree_matrix,
) -> cotree_status {
    handle::create_together(
        out,
        || Ok(&ports_of(ports)?.air.domain.complex),
        |complex| {
            let (ports, mass) = (ports_of(ports)?, matrix_of(mass, "mass")?);
            ports.air.domain.check_is_shared()?;
            let given = || sized_input(weights, n_weights, complex.n_own(Dimension::Face), "weights");
            let weights = complex.anywhere(!weights.is_null())?.then(|| complex.completed(Dimension::Face, given()?));
            ports.dc_fields(&mass, weights.transpose()?.as_deref()).map(cotree_matrix::from)
        },
    )
}
