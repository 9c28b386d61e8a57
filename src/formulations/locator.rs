//! Finds the tetrahedra near a point: a balanced tree of bounding boxes, which suits graded meshes.

use crate::algebra::vector::Vector;
use crate::base::error::Result;
use crate::base::memory;
use crate::base::monitor::Monitor;

const LEAF_SIZE: usize = 8;

#[derive(Clone, Copy)]
struct Bounds {
    low: Vector,
    high: Vector,
}

impl Bounds {
    const EMPTY: Self = Self { low: Vector([f64::INFINITY; 3]), high: Vector([f64::NEG_INFINITY; 3]) };

    fn around(points: impl IntoIterator<Item = Vector>) -> Self {
        points.into_iter().map(|point| Self { low: point, high: point }).fold(Self::EMPTY, Self::union)
    }

    fn union(self, other: Self) -> Self {
        Self { low: self.low.zip(other.low, f64::min), high: self.high.zip(other.high, f64::max) }
    }

    fn holds(&self, point: Vector) -> bool {
        (0..3).all(|axis| self.low.0[axis] <= point.0[axis] && point.0[axis] <= self.high.0[axis])
    }
}

pub struct Locator {
    /// The root is box 1, and the children of box k are 2k and 2k + 1. The second half are the leaves.
    boxes: Vec<Bounds>,
    /// The tetrahedra, leaf by leaf.
    order: Vec<u32>,
}

impl Locator {
    /// Each box is widened by `margin` times its size.
    pub fn new(count: usize, points: impl Fn(usize) -> [Vector; 4], margin: f64, monitor: &Monitor) -> Result<Self> {
        let n_leaves = count.div_ceil(LEAF_SIZE).next_power_of_two();
        let centre = |which| points(which).into_iter().map(|point| point * 0.25).sum::<Vector>();
        let mut centres = memory::collect((0..count).map(|which| (centre(which), which as u32)))?;
        for level in 0..n_leaves.ilog2() {
            monitor.report(c"locate", level as usize, n_leaves.ilog2() as usize)?;
            let width = (LEAF_SIZE * n_leaves) >> level;
            for part in centres.chunks_mut(width).filter(|part| part.len() > width / 2) {
                let bounds = Bounds::around(part.iter().map(|centre| centre.0));
                let extent = (bounds.high - bounds.low).0;
                let axis = (0..3).max_by(|&a, &b| extent[a].total_cmp(&extent[b])).unwrap_or(0);
                part.select_nth_unstable_by(width / 2, |a, b| a.0 .0[axis].total_cmp(&b.0 .0[axis]));
            }
        }
        let order = memory::collect(centres.iter().map(|centre| centre.1))?;
        let mut boxes = memory::filled(2 * n_leaves, Bounds::EMPTY)?;
        for (leaf, members) in order.chunks(LEAF_SIZE).enumerate() {
            let Bounds { low, high } = Bounds::around(members.iter().flat_map(|&which| points(which as usize)));
            let slack = (high - low) * margin;
            boxes[n_leaves + leaf] = Bounds { low: low - slack, high: high + slack };
        }
        (1..n_leaves).rev().for_each(|parent| boxes[parent] = boxes[2 * parent].union(boxes[2 * parent + 1]));
        Ok(Self { boxes, order })
    }

    /// Visits at least every tetrahedron that holds the point.
    pub fn visit_near(&self, point: Vector, mut visit: impl FnMut(usize)) {
        let (n_leaves, mut at) = (self.boxes.len() / 2, 1);
        loop {
            if self.boxes[at].holds(point) {
                if at < n_leaves {
                    at *= 2;
                    continue;
                }
                let members = self.order.iter().skip((at - n_leaves) * LEAF_SIZE).take(LEAF_SIZE);
                members.for_each(|&which| visit(which as usize));
            }
            // On to the next sibling of the nearest ancestor that has one.
            at >>= at.trailing_ones();
            if at == 0 {
                return;
            }
            at += 1;
        }
    }
}
