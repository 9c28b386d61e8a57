//! Balls or points in a k-d tree, to find those near a place.

use super::vector::Vector;
use crate::base::error::Result;
use crate::base::memory::{self, Grow};

#[derive(Clone, Copy)]
struct Ball {
    centre: Vector,
    radius: f64,
    /// The largest radius in the run of which this is the middle.
    widest: f64,
    name: usize,
}

/// The middle of each run splits it along the next axis.
pub struct KdTree(Vec<Ball>);

/// Returns the largest radius.
fn split(run: &mut [Ball], axis: usize) -> f64 {
    if run.is_empty() {
        return 0.0;
    }
    let (below, middle, above) =
        run.select_nth_unstable_by(run.len() / 2, |a, b| a.centre.0[axis].total_cmp(&b.centre.0[axis]));
    middle.widest = middle.radius.max(split(below, (axis + 1) % 3)).max(split(above, (axis + 1) % 3));
    middle.widest
}

/// Gives `visit` the name of each ball that comes within `bound` of the point, and its distance. That returns the new
/// bound. `gaps` are the distances along each axis from the point to the box that holds the run.
fn search(
    run: &[Ball],
    (point, gaps, axis): (Vector, Vector, usize),
    bound: &mut f64,
    visit: &mut dyn FnMut(usize, f64) -> Result<f64>,
) -> Result<()> {
    let Some(ball) = run.get(run.len() / 2).filter(|ball| gaps.length() - ball.widest <= *bound) else { return Ok(()) };
    let (distance, ahead) = ((ball.centre - point).length() - ball.radius, point.0[axis] - ball.centre.0[axis]);
    if distance <= *bound {
        *bound = visit(ball.name, distance)?;
    }
    let (below, above, mut wider) = (&run[..run.len() / 2], &run[run.len() / 2 + 1..], gaps);
    let (near, far) = if ahead < 0.0 { (below, above) } else { (above, below) };
    wider.0[axis] = ahead;
    search(near, (point, gaps, (axis + 1) % 3), bound, visit)?;
    search(far, (point, wider, (axis + 1) % 3), bound, visit)
}

impl KdTree {
    /// Of `(name, centre, radius)`.
    pub fn new(balls: impl Iterator<Item = (usize, Vector, f64)>) -> Result<Self> {
        let mut balls =
            memory::collect(balls.map(|(name, centre, radius)| Ball { centre, radius, widest: 0.0, name }))?;
        split(&mut balls, 0);
        Ok(Self(balls))
    }

    /// All, in an order in which most follow a near one.
    pub fn names(&self) -> impl Iterator<Item = usize> + Clone + '_ {
        self.0.iter().map(|ball| ball.name)
    }

    /// The `(distance, name)` of so many, ascending.
    pub fn nearest(&self, point: Vector, count: usize) -> Result<Vec<(f64, usize)>> {
        let (mut found, mut bound) = (memory::with_capacity(count + 1)?, f64::INFINITY);
        search(&self.0, (point, Vector::default(), 0), &mut bound, &mut |name, distance| {
            found.insert(found.partition_point(|&item| item < (distance, name)), (distance, name));
            found.truncate(count);
            Ok(found.get(count - 1).map_or(f64::INFINITY, |last| last.0))
        })?;
        Ok(found)
    }

    /// Those that come within `reach` of the point, ascending.
    pub fn within(&self, point: Vector, reach: f64) -> Result<Vec<usize>> {
        let (mut found, mut bound) = (Vec::new(), reach);
        search(&self.0, (point, Vector::default(), 0), &mut bound, &mut |name, _| {
            found.try_push(name).map(|()| reach)
        })?;
        found.sort_unstable();
        Ok(found)
    }
}

#[test]
fn finds_what_a_scan_finds() {
    let mut random = fastrand::Rng::with_seed(1);
    let mut place = || Vector([random.f64(), random.f64(), random.f64()]);
    let balls: Vec<_> = (0..300).map(|name| (name, place(), if name % 50 == 0 { 0.5 } else { 0.01 })).collect();
    let tree = KdTree::new(balls.iter().copied()).unwrap();
    for point in (0..50).map(|_| place()) {
        let mut all: Vec<_> = balls.iter().map(|ball| ((ball.1 - point).length() - ball.2, ball.0)).collect();
        let near: Vec<_> = all.iter().filter(|pair| pair.0 <= 0.2).map(|pair| pair.1).collect();
        all.sort_by(|left, right| left.0.total_cmp(&right.0));
        assert_eq!((tree.within(point, 0.2).unwrap(), &tree.nearest(point, 5).unwrap()[..]), (near, &all[..5]));
    }
}
