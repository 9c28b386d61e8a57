//! Nodes on the axis of a periodic rotation. Each must be paired with itself, or its edges get no images.

use super::{Check, Finding, NEARNESS};
use crate::algebra::vector::Vector;
use crate::base::error::{Result, Status};
use crate::base::memory::{self, Grow};
use crate::complex::Dimension;
use crate::containers::bits::Bits;
use crate::options::{Paired, Pairing};

/// An origin and three orthonormal directions.
struct Frame(Vector, [Vector; 3]);

impl Frame {
    fn new(origin: Vector, along: Vector, beside: Vector) -> Self {
        let unit = |vector: Vector| vector * vector.length().recip();
        let (first, third) = (unit(along), unit(along.cross(beside)));
        Self(origin, [first, third.cross(first), third])
    }

    /// The point that is to `other` as `point` is to this frame.
    fn carried(&self, point: Vector, other: &Self) -> Vector {
        other.0 + self.1.iter().zip(other.1).map(|(axis, image)| image * axis.dot(point - self.0)).sum()
    }
}

impl Check<'_> {
    pub(super) fn axis_nodes(&self) -> Result<Finding> {
        let mut found = Vec::new();
        let by_nodes =
            self.options.periodic.iter().enumerate().filter(|pairing| matches!(pairing.1.paired, Paired::Nodes));
        for (position, pairing) in by_nodes {
            found.try_extend(self.left_in_place(pairing)?.into_iter().map(|node| (node, position)))?;
        }
        self.finding((Status::Mesh, Dimension::Node), found, |node, position, more| {
            let map = position as i64 + i64::from(self.complex.index_base);
            format!("{node}{more} is on the axis of periodic map {map} but not among its pairs, so that the edges there have no images. Pair each node on the axis with itself")
        })
    }

    fn left_in_place(&self, pairing: &Pairing) -> Result<Vec<usize>> {
        let index = |&number: &i64| self.complex.index_of(Dimension::Node, number);
        let pairs = memory::try_collect(
            pairing.first.iter().zip(&*pairing.second).map(|pair| Ok([index(pair.0)?, index(pair.1)?])),
        )?;
        let Some([from, to]) = self.motion(&pairs) else {
            return Ok(Vec::new());
        };
        let paired = Bits::from_indices(self.complex.count(Dimension::Node), pairs.iter().flatten().copied())?;
        let is_fixed = |node: usize| {
            self.options.prescribed.as_ref().is_some_and(|fixed| fixed.members(Dimension::Node).contains(node))
        };
        let mut found = Vec::new();
        for ends in self.boundary.members(Dimension::Edge).iter().filter_map(|edge| self.complex.ends(edge)) {
            let reach = 10.0 * NEARNESS * (self.at(ends[1]) - self.at(ends[0])).length();
            let stays = |&node: &usize| (from.carried(self.at(node), &to) - self.at(node)).length() <= reach;
            let is_free = !ends.into_iter().all(is_fixed);
            found.try_extend(ends.into_iter().filter(|&node| is_free && !paired.contains(node)).filter(stays))?;
        }
        Ok(found)
    }

    /// The rigid motion that takes each first node to its second, if there is just one.
    fn motion(&self, pairs: &[[usize; 2]]) -> Option<[Frame; 2]> {
        let origins = pairs.first()?.map(|node| self.at(node));
        let offsets = pairs.iter().map(|pair| [0, 1].map(|side| self.at(pair[side]) - origins[side]));
        let along = offsets.clone().max_by_key(|offset| offset[0].length().to_bits())?;
        let mut beside = offsets.max_by_key(|offset| offset[0].cross(along[0]).length().to_bits())?;
        if self.top == Dimension::Face {
            beside = [self.normal()?; 2];
        }
        let [from, to] = [0, 1].map(|side| Frame::new(origins[side], along[side], beside[side]));
        let fits = |pair: &[usize; 2]| {
            (from.carried(self.at(pair[0]), &to) - self.at(pair[1])).length() <= NEARNESS * along[0].length()
        };
        pairs.iter().all(fits).then_some([from, to])
    }
}
