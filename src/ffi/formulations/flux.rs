//! The loop flux formulation of magnetostatics.

use super::geometry::points_of;
use crate::base::error::{fail, Result};
use crate::ffi::boundary::arrays;
use crate::ffi::boundary::guard::guard;
use crate::ffi::boundary::handle::{self, handle};
use crate::ffi::boundary::sized::{sized_input, write_all};
use crate::ffi::mesh::options::options_of;
use crate::ffi::{cotree_geometry, cotree_list, cotree_matrix, cotree_options, cotree_status};
use crate::formulations::basis::Basis;
use crate::formulations::flux::data::Datum;
use crate::formulations::flux::Flux;

/// Independent loops: the stiffness matrix is positive definite.
pub const COTREE_FLUX_GAUGED: i32 = 1;
/// A loop for every edge outside S: the stiffness matrix is singular, and the load is in its range.
pub const COTREE_FLUX_UNGAUGED: i32 = 2;

/// The number of loops, which are the unknowns: first the full ones, then the half, then the global.
pub const COTREE_FLUX_LOOPS: i32 = 1;
/// The number of loops that close around an edge.
pub const COTREE_FLUX_FULL_LOOPS: i32 = 2;
/// The number of loops around an edge of a port, through which they enter and leave.
pub const COTREE_FLUX_HALF_LOOPS: i32 = 3;
/// The number of loops from one port or cavity to another, or around a handle.
pub const COTREE_FLUX_GLOBAL_LOOPS: i32 = 4;

/// Loops x loops: the integral of each product of two, over the permeability.
pub const COTREE_FLUX_STIFFNESS: i32 = 1;
/// Faces x loops: each loop's flux through each face, an integer.
pub const COTREE_FLUX_FACE_MAP: i32 = 2;
/// Faces x loops: that flux over the face's area, which is the coefficient of its SWG function.
pub const COTREE_FLUX_SWG_MAP: i32 = 3;
/// Global loops x faces: for each, a surface through which the flux is that loop's coefficient.
pub const COTREE_FLUX_SECTIONS: i32 = 4;

/// A positive number for each cell. It has no default.
pub const COTREE_FLUX_PERMEABILITY: i32 = 1;
/// J, a vector for each cell.
pub const COTREE_FLUX_CURRENT_DENSITY: i32 = 2;
/// A vector for each cell: a field H_s that adds its curl to J, and n x H_s to K. A magnet has B_r / mu.
pub const COTREE_FLUX_SOURCE_FIELD: i32 = 3;
/// K = n x H, with n outward: a vector for each face, read on the ports.
pub const COTREE_FLUX_SURFACE_CURRENT: i32 = 4;
/// A magnetic scalar potential for each face, read on the ports. Flux runs from high to low.
pub const COTREE_FLUX_POTENTIAL: i32 = 5;
/// b = n . B, with n outward: a number for each face, read on S.
pub const COTREE_FLUX_NORMAL_FLUX: i32 = 6;
/// For each global loop, the line integral of H along it, less what the source field and the potential give.
pub const COTREE_FLUX_MAGNETOMOTIVE_FORCE: i32 = 7;

/// A basis for B of loops without divergence, and the data of a magnetostatic problem. n . B is given on S, and
/// n x H on the ports: the rest of the boundary. Each loop carries a unit of flux.
pub struct cotree_flux(Flux);
handle!(cotree_flux);

unsafe fn flux_of<'a>(flux: *const cotree_flux) -> Result<&'a Flux> {
    Ok(&handle::borrow(flux, "flux")?.0)
}

unsafe fn face_fluxes(flux: &Flux, coefficients: *const f64, n_coefficients: i64) -> Result<Vec<f64>> {
    flux.face_fluxes(sized_input(coefficients, n_coefficients, flux.count(), "coefficients")?)
}

/// Finds the loops of a geometry, whose cells are K. `gauging` is COTREE_FLUX_GAUGED or COTREE_FLUX_UNGAUGED.
/// `options` may be null.
#[no_mangle]
pub unsafe extern "C" fn cotree_flux_new(
    geometry: *const cotree_geometry,
    gauging: i32,
    options: *const cotree_options,
    out: *mut *mut cotree_flux,
) -> cotree_status {
    handle::create(out, || {
        let geometry = &handle::borrow(geometry, "geometry")?.0;
        if !matches!(gauging, COTREE_FLUX_GAUGED | COTREE_FLUX_UNGAUGED) {
            fail!(InvalidArgument, "the gauging {gauging} is neither COTREE_FLUX_GAUGED nor COTREE_FLUX_UNGAUGED");
        }
        Flux::new(geometry, &*options_of(options)?, gauging == COTREE_FLUX_GAUGED).map(cotree_flux)
    })
}

/// One of the counts from COTREE_FLUX_LOOPS to COTREE_FLUX_GLOBAL_LOOPS.
#[no_mangle]
pub unsafe extern "C" fn cotree_flux_statistic(flux: *const cotree_flux, which: i32, value: *mut i64) -> cotree_status {
    guard(|| {
        let flux = flux_of(flux)?;
        let figure = match which {
            COTREE_FLUX_LOOPS => flux.count(),
            COTREE_FLUX_FULL_LOOPS => flux.n_full,
            COTREE_FLUX_HALF_LOOPS => flux.edges().len() - flux.n_full,
            COTREE_FLUX_GLOBAL_LOOPS => flux.count() - flux.edges().len(),
            _ => fail!(InvalidArgument, "the statistic {which} is none of the COTREE_FLUX_ counts of loops"),
        };
        arrays::put(value, "value", figure as i64)
    })
}

/// The edge of each full and half loop, which turns around it by the right-hand rule.
#[no_mangle]
pub unsafe extern "C" fn cotree_flux_edges(flux: *const cotree_flux, out: *mut *mut cotree_list) -> cotree_status {
    handle::create(out, || {
        let flux = flux_of(flux)?;
        cotree_list::of_indices(flux.edges(), flux.geometry.complex.index_base)
    })
}

/// Sets one of the data from COTREE_FLUX_PERMEABILITY to COTREE_FLUX_MAGNETOMOTIVE_FORCE; the others default to
/// zero. A normal flux with a net flow that no port can take is COTREE_ERROR_INCOMPATIBLE.
#[no_mangle]
pub unsafe extern "C" fn cotree_flux_set(
    flux: *mut cotree_flux,
    which: i32,
    values: *const f64,
    n_values: i64,
) -> cotree_status {
    guard(|| {
        let flux = &mut handle::borrow_mut(flux, "flux")?.0;
        let datum = match which {
            COTREE_FLUX_PERMEABILITY => Datum::Permeability,
            COTREE_FLUX_CURRENT_DENSITY => Datum::CurrentDensity,
            COTREE_FLUX_SOURCE_FIELD => Datum::SourceField,
            COTREE_FLUX_SURFACE_CURRENT => Datum::SurfaceCurrent,
            COTREE_FLUX_POTENTIAL => Datum::Potential,
            COTREE_FLUX_NORMAL_FLUX => Datum::NormalFlux,
            COTREE_FLUX_MAGNETOMOTIVE_FORCE => Datum::MagnetomotiveForce,
            _ => fail!(InvalidArgument, "{which} is none of the COTREE_FLUX_ constants for data"),
        };
        flux.set(datum, sized_input(values, n_values, flux.length(datum), "values")?)
    })
}

/// One of the matrices from COTREE_FLUX_STIFFNESS to COTREE_FLUX_SECTIONS.
#[no_mangle]
pub unsafe extern "C" fn cotree_flux_matrix(
    flux: *const cotree_flux,
    which: i32,
    out: *mut *mut cotree_matrix,
) -> cotree_status {
    handle::create(out, || {
        let flux = flux_of(flux)?;
        let matrix = match which {
            COTREE_FLUX_STIFFNESS => flux.stiffness(),
            COTREE_FLUX_FACE_MAP => flux.face_map(),
            COTREE_FLUX_SWG_MAP => flux.swg_map(),
            COTREE_FLUX_SECTIONS => flux.sections(),
            _ => fail!(InvalidArgument, "{which} is none of the COTREE_FLUX_ constants for matrices"),
        };
        Ok(matrix?.into())
    })
}

/// Writes the right-hand side, a number for each loop. J and K must conserve current to the tolerance. Where there are
/// global loops, they need the magnetomotive force to be set, or else the call ends in COTREE_ERROR_TOO_FEW.
#[no_mangle]
pub unsafe extern "C" fn cotree_flux_load(flux: *const cotree_flux, load: *mut f64, n_load: i64) -> cotree_status {
    guard(|| write_all(&flux_of(flux)?.right_hand_side()?, load, n_load, "load"))
}

/// From a solution, writes the flux through each face. It includes the given normal flux.
#[no_mangle]
pub unsafe extern "C" fn cotree_flux_face_fluxes(
    flux: *const cotree_flux,
    coefficients: *const f64,
    n_coefficients: i64,
    fluxes: *mut f64,
    n_fluxes: i64,
) -> cotree_status {
    guard(|| write_all(&face_fluxes(flux_of(flux)?, coefficients, n_coefficients)?, fluxes, n_fluxes, "fluxes"))
}

/// From a solution, writes B: a vector for each cell, in which it is constant.
#[no_mangle]
pub unsafe extern "C" fn cotree_flux_cell_field(
    flux: *const cotree_flux,
    coefficients: *const f64,
    n_coefficients: i64,
    field: *mut f64,
    n_field: i64,
) -> cotree_status {
    guard(|| {
        let flux = flux_of(flux)?;
        write_all(&flux.faces().in_cells(&face_fluxes(flux, coefficients, n_coefficients)?)?, field, n_field, "field")
    })
}

/// From a solution, writes B at `points`, each taken in the cell that cotree_geometry_locate gives.
#[no_mangle]
pub unsafe extern "C" fn cotree_flux_point_field(
    flux: *const cotree_flux,
    coefficients: *const f64,
    n_coefficients: i64,
    points: *const f64,
    n_points: i64,
    field: *mut f64,
    n_field: i64,
) -> cotree_status {
    guard(|| {
        let (flux, points) = (flux_of(flux)?, points_of(points, n_points)?);
        let values = flux.faces().at_points(&face_fluxes(flux, coefficients, n_coefficients)?, points)?;
        write_all(&values, field, n_field, "field")
    })
}

/// Frees a loop flux basis.
#[no_mangle]
pub unsafe extern "C" fn cotree_flux_free(flux: *mut cotree_flux) {
    handle::free(flux);
}
