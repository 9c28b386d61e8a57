//! The front door: once a complex exists, each main job is one call on plain arrays.

// In the order of the header.
mod source;

mod cuts;

mod system;

pub use cuts::*;
pub use source::*;
pub use system::*;

use std::sync::Arc;

use super::boundary::arrays;
use crate::base::error::{fail, Result};
use crate::complex::region::Region;
use crate::complex::{Complex, Dimension, Index};
use crate::containers::bits::Bits;
use crate::options::Options;

/// The entities whose flag is not zero; none if there are no flags.
unsafe fn flagged<I: Index>(flags: *const I, count: usize, name: &str) -> Result<Bits> {
    let flags = arrays::input(flags, if flags.is_null() { 0 } else { count }, name)?;
    Bits::from_indices(count, (0..flags.len()).filter(|&entity| flags[entity].into() != 0))
}

/// K without the cells that `excluded` flags, and S as the edges of `wall`.
unsafe fn options_of_flags<I: Index>(
    complex: &Arc<Complex>,
    (excluded, given): (*const I, i64),
    wall: &Bits,
) -> Result<Options> {
    let top = if complex.has_cells() { Dimension::Cell } else { Dimension::Face };
    let count = complex.n_own(top);
    if !excluded.is_null() && top == Dimension::Face && given != count as i64 {
        fail!(Size, "n_excluded is {given}, but the complex has no cells, and so takes a flag for each of its {count} faces; the cells of a volume need D");
    }
    if !excluded.is_null() {
        arrays::check_room(given, count, "excluded")?;
    }
    let (excluded, count) = (complex.completed_set(top, flagged(excluded, count, "excluded")?)?, complex.count(top));
    let first = complex.owned_range(Dimension::Edge).start;
    let kept = || Region::new(complex, top, (0..count).filter(|&cell| !excluded.contains(cell))).map(Arc::new);
    Ok(Options {
        domain: complex.anywhere(excluded.count() > 0)?.then(kept).transpose()?,
        prescribed: Region::unless_empty(complex, Dimension::Edge, wall.iter().map(|edge| first + edge))?,
        ..Options::default()
    })
}
