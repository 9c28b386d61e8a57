//! Tetrahedra with coordinates, and their lowest-order matrices.

use std::sync::Arc;

use num_complex::Complex64;

use crate::algebra::scalar::Scalar;
use crate::algebra::vector::Vector;
use crate::base::error::{fail, Result};
use crate::complex::Dimension;
use crate::ffi::boundary::arrays;
use crate::ffi::boundary::guard::guard;
use crate::ffi::boundary::handle::{self, handle};
use crate::ffi::boundary::sized::{sized_input, write_all};
use crate::ffi::mesh::complex::serving;
use crate::ffi::mesh::options::options_of;
use crate::ffi::{cotree_complex, cotree_list, cotree_matrix, cotree_options, cotree_status};
use crate::formulations::basis::Basis;
use crate::formulations::geometry::Geometry;
use crate::formulations::whitney::{Space, Whitney};

/// For each node, the gradient of the linear function that is 1 there.
pub const COTREE_SPACE_GRADIENT: i32 = 1;
/// For each edge, the function with circulation 1 along it.
pub const COTREE_SPACE_EDGE: i32 = 2;
/// For each edge, the curl of that function.
pub const COTREE_SPACE_CURL: i32 = 3;
/// For each face, the function with flux 1 through it.
pub const COTREE_SPACE_FACE: i32 = 4;

/// Tetrahedra with the coordinates of their nodes. An edge runs from its -1 in G to its +1, and a face points by the
/// right-hand rule along its row of C. A vector takes three numbers: x, y and z.
pub struct cotree_geometry(pub(in crate::ffi) Arc<Geometry>);
handle!(cotree_geometry);

unsafe fn whitney<'a>(geometry: *const cotree_geometry, space: i32) -> Result<Whitney<'a>> {
    let geometry = &handle::borrow(geometry, "geometry")?.0;
    let space = match space {
        COTREE_SPACE_GRADIENT => Space::Gradient,
        COTREE_SPACE_EDGE => Space::Edge,
        COTREE_SPACE_CURL => Space::Curl,
        COTREE_SPACE_FACE => Space::Face,
        _ => fail!(InvalidArgument, "the space {space} is none of the COTREE_SPACE_ constants"),
    };
    Ok(Whitney::scaled(geometry, space))
}

pub(in crate::ffi) unsafe fn points_of<'a>(points: *const f64, n_points: i64) -> Result<&'a [f64]> {
    if n_points % 3 != 0 {
        fail!(Size, "n_points is {n_points}, but points holds three numbers for each point");
    }
    arrays::input(points, arrays::count(n_points, "n_points")?, "points")
}

/// Takes the cells of K, which must be tetrahedra, and a vector for each node. The order of a cell's nodes does not
/// matter. A flat cell, or one that overlaps its neighbour, is COTREE_ERROR_DEGENERATE_ELEMENT. Of the options, only K
/// and the progress callback count. `options` may be null.
#[no_mangle]
pub unsafe extern "C" fn cotree_geometry_new(
    complex: *const cotree_complex,
    coordinates: *const f64,
    n_coordinates: i64,
    options: *const cotree_options,
    out: *mut *mut cotree_geometry,
) -> cotree_status {
    handle::create(out, || {
        let complex = serving(complex, "cotree_geometry_new")?;
        let coordinates = sized_input(coordinates, n_coordinates, 3 * complex.count(Dimension::Node), "coordinates")?;
        Ok(cotree_geometry(Arc::new(Geometry::new(complex, coordinates, &*options_of(options)?)?)))
    })
}

/// Writes each cell's volume.
#[no_mangle]
pub unsafe extern "C" fn cotree_geometry_volumes(
    geometry: *const cotree_geometry,
    volumes: *mut f64,
    n_volumes: i64,
) -> cotree_status {
    guard(|| write_all(&handle::borrow(geometry, "geometry")?.0.volumes()?, volumes, n_volumes, "volumes"))
}

/// The integrals of the products of two functions of a COTREE_SPACE_, times a weight for each cell: a symmetric
/// matrix, with both triangles. Cells of weight 0 add no entries. `weights` may be null, for all 1.
#[no_mangle]
pub unsafe extern "C" fn cotree_geometry_matrix(
    geometry: *const cotree_geometry,
    space: i32,
    weights: *const f64,
    n_weights: i64,
    out: *mut *mut cotree_matrix,
) -> cotree_status {
    handle::create(out, || {
        let basis = whitney(geometry, space)?;
        if weights.is_null() {
            return Ok(basis.products(|_| 1.0)?.into());
        }
        let weights = sized_input(weights, n_weights, basis.geometry.complex.count(Dimension::Cell), "weights")?;
        basis.geometry.check_cell_values(weights, 1, "the weight")?;
        Ok(basis.products(|cell| weights[cell])?.into())
    })
}

/// Writes the integral of each function of a COTREE_SPACE_ times `field`, which has a vector for each cell.
#[no_mangle]
pub unsafe extern "C" fn cotree_geometry_load(
    geometry: *const cotree_geometry,
    space: i32,
    field: *const f64,
    n_field: i64,
    load: *mut f64,
    n_load: i64,
) -> cotree_status {
    guard(|| {
        let basis = whitney(geometry, space)?;
        let field = sized_input(field, n_field, 3 * basis.geometry.complex.count(Dimension::Cell), "field")?;
        basis.geometry.check_cell_values(field, 3, "the field")?;
        write_all(&basis.load(|which, _| Vector::at(field, basis.geometry.cell(which)))?, load, n_load, "load")
    })
}

/// The field at the points, or in the cells if there are none.
unsafe fn evaluate<T: Scalar>(
    geometry: *const cotree_geometry,
    space: i32,
    (coefficients, n_coefficients): (*const T, i64),
    points: Option<(*const f64, i64)>,
    (field, n_field): (*mut T, i64),
) -> cotree_status {
    guard(|| {
        let basis = whitney(geometry, space)?;
        let coefficients = sized_input(coefficients, n_coefficients, basis.count(), "coefficients")?;
        let values = match points {
            Some((points, n_points)) => basis.at_points(coefficients, points_of(points, n_points)?)?,
            None => basis.in_cells(coefficients)?,
        };
        write_all(&values, field, n_field, "field")
    })
}

/// Writes a vector for each cell: at its centre, the sum of the functions of a COTREE_SPACE_ times `coefficients`.
#[no_mangle]
pub unsafe extern "C" fn cotree_geometry_cell_field(
    geometry: *const cotree_geometry,
    space: i32,
    coefficients: *const f64,
    n_coefficients: i64,
    field: *mut f64,
    n_field: i64,
) -> cotree_status {
    evaluate(geometry, space, (coefficients, n_coefficients), None, (field, n_field))
}

/// cotree_geometry_cell_field for complex coefficients.
#[no_mangle]
pub unsafe extern "C" fn cotree_geometry_cell_field_complex(
    geometry: *const cotree_geometry,
    space: i32,
    coefficients: *const f64,
    n_coefficients: i64,
    field: *mut f64,
    n_field: i64,
) -> cotree_status {
    evaluate::<Complex64>(geometry, space, (coefficients.cast(), n_coefficients), None, (field.cast(), n_field))
}

/// cotree_geometry_cell_field at `points`, each taken in the cell that cotree_geometry_locate gives.
#[no_mangle]
pub unsafe extern "C" fn cotree_geometry_point_field(
    geometry: *const cotree_geometry,
    space: i32,
    coefficients: *const f64,
    n_coefficients: i64,
    points: *const f64,
    n_points: i64,
    field: *mut f64,
    n_field: i64,
) -> cotree_status {
    evaluate(geometry, space, (coefficients, n_coefficients), Some((points, n_points)), (field, n_field))
}

/// cotree_geometry_point_field for complex coefficients. `points` is real all the same.
#[no_mangle]
pub unsafe extern "C" fn cotree_geometry_point_field_complex(
    geometry: *const cotree_geometry,
    space: i32,
    coefficients: *const f64,
    n_coefficients: i64,
    points: *const f64,
    n_points: i64,
    field: *mut f64,
    n_field: i64,
) -> cotree_status {
    let coefficients = (coefficients.cast(), n_coefficients);
    evaluate::<Complex64>(geometry, space, coefficients, Some((points, n_points)), (field.cast(), n_field))
}

/// For each point, the lowest cell that holds it, to within 1e-9 of the cell's heights. `n_points` counts numbers:
/// three for each point.
#[no_mangle]
pub unsafe extern "C" fn cotree_geometry_locate(
    geometry: *const cotree_geometry,
    points: *const f64,
    n_points: i64,
    out: *mut *mut cotree_list,
) -> cotree_status {
    handle::create(out, || {
        let geometry = &handle::borrow(geometry, "geometry")?.0;
        let locations = geometry.locate(points_of(points, n_points)?)?;
        let cells = locations.iter().map(|location| geometry.cell(location.tetrahedron));
        cotree_list::of_indices(cells, geometry.complex.index_base)
    })
}

/// Frees a geometry.
#[no_mangle]
pub unsafe extern "C" fn cotree_geometry_free(geometry: *mut cotree_geometry) {
    handle::free(geometry);
}
