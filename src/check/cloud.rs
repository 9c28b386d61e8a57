//! Points that can be searched by box: a k-d tree, stored as the order of its points.

use crate::algebra::vector::Vector;
use crate::base::error::Result;
use crate::base::memory;

const LEAF: usize = 8;

pub type Bounds = [Vector; 2];

pub fn bounds(points: impl Iterator<Item = Vector>, margin: f64) -> Bounds {
    let empty = [f64::INFINITY, f64::NEG_INFINITY].map(|limit| Vector([limit; 3]));
    let [low, high] = points.fold(empty, |[low, high], point| [low.zip(point, f64::min), high.zip(point, f64::max)]);
    let margin = Vector([margin * (high - low).length(); 3]);
    [low - margin, high + margin]
}

#[derive(Clone, Copy)]
pub struct Point<T> {
    pub at: Vector,
    pub label: T,
    /// Along which the range that has this point in its middle is split.
    axis: u8,
}

pub struct Cloud<T>(Vec<Point<T>>);

impl<T: Copy> Cloud<T> {
    pub fn new(points: impl Iterator<Item = (Vector, T)>) -> Result<Self> {
        let mut points = memory::collect(points.map(|(at, label)| Point { at, label, axis: 0 }))?;
        split(&mut points);
        Ok(Self(points))
    }

    pub fn within(&self, bounds: &Bounds, visit: &mut impl FnMut(&Point<T>) -> Result<()>) -> Result<()> {
        search(&self.0, bounds, visit)
    }
}

fn split<T>(points: &mut [Point<T>]) {
    if points.len() > LEAF {
        let [low, high] = bounds(points.iter().map(|point| point.at), 0.0);
        let axis = (0..3).max_by_key(|&axis| (high - low).0[axis].to_bits()).unwrap_or(0);
        let (below, middle, above) =
            points.select_nth_unstable_by(points.len() / 2, |left, right| left.at.0[axis].total_cmp(&right.at.0[axis]));
        middle.axis = axis as u8;
        split(below);
        split(above);
    }
}

fn search<T>(points: &[Point<T>], bounds: &Bounds, visit: &mut impl FnMut(&Point<T>) -> Result<()>) -> Result<()> {
    let holds =
        |point: &&Point<T>| (0..3).all(|axis| (bounds[0].0[axis]..=bounds[1].0[axis]).contains(&point.at.0[axis]));
    if points.len() <= LEAF {
        return points.iter().filter(holds).try_for_each(visit);
    }
    let (middle, axis) = (points.len() / 2, usize::from(points[points.len() / 2].axis));
    points[middle..=middle].iter().filter(holds).try_for_each(&mut *visit)?;
    if bounds[0].0[axis] <= points[middle].at.0[axis] {
        search(&points[..middle], bounds, visit)?;
    }
    if bounds[1].0[axis] >= points[middle].at.0[axis] {
        search(&points[middle + 1..], bounds, visit)?;
    }
    Ok(())
}
