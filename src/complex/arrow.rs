//! A point in a conductor and the direction of the current there, which fix its sign on any mesh.

use super::{Complex, Dimension};
use crate::algebra::vector::Vector;
use crate::base::error::{fail, Entity, Result};
use crate::ranks::Ranks;

/// A current with less of its size along the direction counts as across it.
const LEAST_COSINE: f64 = 0.2;

#[derive(Clone, Copy)]
pub struct Arrow {
    pub point: Vector,
    /// Of length 1.
    pub direction: Vector,
}

impl Arrow {
    pub fn new(point: &[f64], direction: &[f64]) -> Result<Self> {
        let (point, direction) = (Vector::at(point, 0), Vector::at(direction, 0));
        if !(point.length() + direction.length()).is_finite() {
            fail!(NotFinite, "the point or the direction is not finite");
        }
        if !direction.length().is_normal() {
            fail!(InvalidArgument, "the direction is zero");
        }
        Ok(Self { point, direction: direction * direction.length().recip() })
    }

    /// The member whose centre is nearest to the point, which must be within about one member's size of some.
    pub fn nearest(
        &self,
        mesh: (&Complex, &[f64]),
        dimension: Dimension,
        members: impl Iterator<Item = usize>,
    ) -> Result<usize> {
        Ok(self.nearest_of_all(mesh, dimension, members)?.0.unwrap_or(0))
    }

    /// Whether `nearest` would take this member alone.
    pub fn is_near(&self, (complex, points): (&Complex, &[f64]), dimension: Dimension, member: usize) -> bool {
        let mut nodes = Vec::new();
        complex.nodes_of(dimension, member, &mut nodes).is_ok() && self.distance_to(points, &nodes).1
    }

    /// From the point to the centre of some nodes, and whether that is within about their own size.
    fn distance_to(&self, points: &[f64], nodes: &[u32]) -> (f64, bool) {
        let mut corners = nodes.iter().map(|&node| Vector::at(points, node as usize));
        let centre = Vector::mean(corners.clone());
        let distance = (centre - self.point).length();
        (distance, corners.any(|corner| distance <= 1.5 * (corner - centre).length()))
    }

    /// `nearest` among the members of all ranks. All get its name, and one the member.
    pub fn nearest_of_all(
        &self,
        (complex, points): (&Complex, &[f64]),
        dimension: Dimension,
        members: impl Iterator<Item = usize>,
    ) -> Result<(Option<usize>, Entity)> {
        complex.ranks().map_or(Ok(()), |ranks| self.check_is_shared(ranks))?;
        let (mut nodes, mut nearest, mut is_near) = (Vec::new(), (f64::INFINITY, 0), false);
        for member in members {
            complex.nodes_of(dimension, member, &mut nodes)?;
            let (distance, is_close) = self.distance_to(points, &nodes);
            if !distance.is_finite() {
                let name = complex.name(dimension, member);
                fail!(NotFinite at name, "the coordinates of {name} are not finite");
            }
            is_near |= is_close;
            nearest = if distance < nearest.0 { (distance, member) } else { nearest };
        }
        let (mut name, mut held) = (complex.name(dimension, nearest.1), Some(nearest.1));
        if let Some(ranks) = complex.ranks() {
            let all = ranks.of_each(nearest.0.to_bits() as i64)?;
            let holder = (0..ranks.count).min_by_key(|&rank| all[rank]).unwrap_or(0);
            (nearest.0, held) = (f64::from_bits(all[holder] as u64), held.filter(|_| holder == ranks.rank));
            (name, is_near) = (complex.name_of_any(dimension, held)?.unwrap_or(name), ranks.any(is_near)?);
        }
        if !is_near {
            let (point, distance) = (self.point.0, nearest.0);
            fail!(Conductor at name, "the point {point:?} is not in the conductor, whose nearest part, {name}, is {distance:.3e} away; give it in the units of the coordinates");
        }
        Ok((held, name))
    }

    /// Each rank signs its part of a cut by its own arrow, so they may differ by rounding only.
    pub fn check_is_shared(&self, ranks: &Ranks) -> Result<()> {
        let own = [self.point, self.direction * self.direction.length().recip()];
        let all = ranks.joined(own.iter().flat_map(|vector| vector.0).map(|value| value.to_bits() as i64))?;
        let lowest = |which: usize| Vector([0, 1, 2].map(|axis| f64::from_bits(all[3 * which + axis] as u64)));
        if let Some(which) = (0..2).find(|&which| (own[which] - lowest(which)).length() > 1e-6 * own[which].length()) {
            let (name, own, lowest) = (["point", "direction"][which], own[which].0, lowest(which).0);
            fail!(Partition, "the conductor's {name} is {own:?}, but {lowest:?} on rank 0; all ranks must give the same point and direction");
        }
        Ok(())
    }

    /// +1 if the current at `place` runs along the arrow, and -1 if against it.
    pub fn sense(&self, density: Vector, place: Entity) -> Result<f64> {
        let along = density.dot(self.direction);
        if along.abs() <= LEAST_COSINE * density.length() {
            fail!(Conductor at place, "the direction {:?} runs across the current at {place}, and so gives it no sign; give one along the conductor", self.direction.0);
        }
        Ok(along.signum())
    }
}
