//! The cell whose centre is nearest to a point, by a k-d tree.

use crate::algebra::vector::Vector;
use crate::base::error::Result;
use crate::base::memory;
use crate::complex::{Complex, Dimension};

/// The middle of each run splits it along the next axis.
pub struct Centres(Vec<(Vector, usize)>);

fn split(run: &mut [(Vector, usize)], axis: usize) {
    if run.len() > 1 {
        let (below, _, above) = run.select_nth_unstable_by(run.len() / 2, |a, b| a.0 .0[axis].total_cmp(&b.0 .0[axis]));
        [below, above].into_iter().for_each(|half| split(half, (axis + 1) % 3));
    }
}

/// `gaps` are the distances along each axis from the point to the box that holds the run.
fn search(run: &[(Vector, usize)], (point, gaps): (Vector, Vector), axis: usize, best: &mut (f64, usize)) {
    let Some(&(centre, cell)) = run.get(run.len() / 2).filter(|_| gaps.length() <= best.0) else { return };
    let (own, ahead) = (((centre - point).length(), cell), point.0[axis] - centre.0[axis]);
    *best = if own < *best { own } else { *best };
    let (below, above, mut wider) = (&run[..run.len() / 2], &run[run.len() / 2 + 1..], gaps);
    let (near, far) = if ahead < 0.0 { (below, above) } else { (above, below) };
    wider.0[axis] = ahead;
    search(near, (point, gaps), (axis + 1) % 3, best);
    search(far, (point, wider), (axis + 1) % 3, best);
}

impl Centres {
    pub fn new(
        (complex, points): (&Complex, &[f64]),
        top: Dimension,
        cells: impl Iterator<Item = usize>,
    ) -> Result<Self> {
        let mut nodes = Vec::new();
        let mut centres = memory::try_collect(cells.map(|cell| {
            complex.nodes_of(top, cell, &mut nodes)?;
            Ok((Vector::mean(nodes.iter().map(|&node| Vector::at(points, node as usize))), cell))
        }))?;
        split(&mut centres, 0);
        Ok(Self(centres))
    }

    /// Of equally near ones, the lowest.
    pub fn nearest(&self, point: Vector) -> Option<usize> {
        let mut best = (f64::INFINITY, usize::MAX);
        search(&self.0, (point, Vector([0.0; 3])), 0, &mut best);
        (best.1 != usize::MAX).then_some(best.1)
    }
}
