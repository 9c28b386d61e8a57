//! One call: thick cuts.

use super::{flagged, options_of_flags};
use crate::algebra::matrix::with_values;
use crate::algebra::scalar::Scalar;
use crate::base::error::fail;
use crate::check::Check;
use crate::complex::{Dimension, Index};
use crate::cuts::any::AnyCuts;
use crate::ffi::boundary::guard::guard;
use crate::ffi::boundary::{arrays, sized};
use crate::ffi::mesh::complex::complex_of;
use crate::ffi::{cotree_complex, cotree_status};

unsafe fn find_cuts<I: Index>(
    complex: *const cotree_complex,
    (excluded, wall): ((*const I, i64), *const I),
    (coordinates, n_coordinates): (*const f64, i64),
    (ptr, idx, val): (*mut I, *mut I, *mut f64),
    [n_ptr, n_idx, n_val]: [i64; 3],
    (n_cuts, n_entries): (*mut i64, *mut i64),
) -> cotree_status {
    guard(|| {
        let complex = complex_of(complex)?;
        let (cuts, places, (ptr, idx, val)) = complex.together(|| {
            let places = [arrays::place(n_cuts, "n_cuts")?, arrays::place(n_entries, "n_entries")?];
            let options = options_of_flags(complex, excluded, &flagged(wall, complex.n_own(Dimension::Edge), "wall")?)?;
            if !coordinates.is_null() {
                complex.check_serves("the check of the coordinates in cotree_find_cuts")?;
                Check::new(complex, sized::coordinates(complex, coordinates, n_coordinates)?, &options)?.all()?;
            }
            let cuts = AnyCuts::new(complex, &options)?.matrix()?;
            let (rows, entries) = if n_ptr == 0 { (0, 0) } else { (cuts.shape().0 + 1, cuts.n_stored()) };
            if n_ptr < rows as i64 || n_ptr > 0 && n_idx.min(n_val) < entries as i64 {
                fail!(Size, "there are {} cuts with {entries} entries, so ptr needs room for {rows} numbers, and idx and val for {entries}; they have {n_ptr}, {n_idx} and {n_val}. With n_ptr 0 the call only counts", cuts.shape().0);
            }
            arrays::check_fits::<I>(entries as i64 + 1, "ptr")?;
            let room = (arrays::output(ptr, rows, "ptr")?, arrays::output(idx, entries, "idx")?, arrays::output(val, entries, "val")?);
            Ok((cuts, places, room))
        })?;
        let (base, count) = (i64::from(complex.index_base), cuts.shape().0);
        arrays::write_indices(ptr, std::iter::once(base).chain((0..count).map(|cut| cuts.span(cut).end as i64 + base)));
        arrays::write_indices(idx, cuts.columns().iter().map(|&edge| i64::from(edge) + base));
        with_values!(&cuts.values, values => for (place, value) in val.iter_mut().zip(values.data()) {
            *place = value.to_complex().re;
        });
        for (place, number) in places.into_iter().zip([count, cuts.n_stored()]) {
            place.write(number as i64);
        }
        Ok(())
    })
}

/// Writes the cuts as compressed rows, cuts x edges, and counts them and their entries. A cut is a field that has no
/// curl, is zero on the wall, and is no gradient; there is one for each hole. With `n_ptr` 0 the call only counts.
///
/// Flags are nonzero for yes. `excluded` flags the cells to leave out, such as conductors, or in 2-D the faces. `wall`
/// has a flag for each edge. With `coordinates`, x, y and z for each node in turn, a slit or another fault of the mesh is
/// refused as by cotree_complex_check; without them it counts as holes. `excluded` may be null, `wall` may be null and
/// `coordinates` may be null.
#[no_mangle]
pub unsafe extern "C" fn cotree_find_cuts(
    complex: *const cotree_complex,
    excluded: *const i32,
    n_excluded: i64,
    wall: *const i32,
    coordinates: *const f64,
    n_coordinates: i64,
    ptr: *mut i32,
    n_ptr: i64,
    idx: *mut i32,
    n_idx: i64,
    val: *mut f64,
    n_val: i64,
    n_cuts: *mut i64,
    n_entries: *mut i64,
) -> cotree_status {
    find_cuts(
        complex,
        ((excluded, n_excluded), wall),
        (coordinates, n_coordinates),
        (ptr, idx, val),
        [n_ptr, n_idx, n_val],
        (n_cuts, n_entries),
    )
}

/// cotree_find_cuts for 64-bit integers.
#[no_mangle]
pub unsafe extern "C" fn cotree_find_cuts_i64(
    complex: *const cotree_complex,
    excluded: *const i64,
    n_excluded: i64,
    wall: *const i64,
    coordinates: *const f64,
    n_coordinates: i64,
    ptr: *mut i64,
    n_ptr: i64,
    idx: *mut i64,
    n_idx: i64,
    val: *mut f64,
    n_val: i64,
    n_cuts: *mut i64,
    n_entries: *mut i64,
) -> cotree_status {
    find_cuts(
        complex,
        ((excluded, n_excluded), wall),
        (coordinates, n_coordinates),
        (ptr, idx, val),
        [n_ptr, n_idx, n_val],
        (n_cuts, n_entries),
    )
}
