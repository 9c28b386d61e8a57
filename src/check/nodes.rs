//! Nodes of the boundary that lie on another part of it.

use super::cloud::{bounds, Cloud};
use super::{Check, Finding, NEARNESS};
use crate::algebra::vector::Vector;
use crate::base::error::{Result, Status};
use crate::base::memory::Grow;
use crate::complex::Dimension;

/// `(node, the other node or the face)`.
type Contacts = Vec<(usize, usize)>;

impl Check<'_> {
    pub(super) fn doubled_nodes(&self) -> Result<Finding> {
        self.finding((Status::Mesh, Dimension::Node), self.contacts()?.0, |node, other, more| {
            let other = self.complex.name(Dimension::Node, other);
            format!("the mesh has doubled nodes: {node}{more} is at the place of {other}, so that it has a crack, or pieces that are not joined. Unless that is meant, merge the nodes, as Gmsh's Coherence does")
        })
    }

    pub(super) fn hanging_nodes(&self) -> Result<Finding> {
        self.finding((Status::HangingNode, Dimension::Node), self.contacts()?.1, |node, face, more| {
            let face = self.complex.name(self.side, face);
            format!("the mesh does not conform: hanging {node}{more} lies on {face}, which does not have it, and the slit there counts as holes. Mesh both sides together, or give G and C on the solver's true unknowns")
        })
    }

    /// With nodes, and with faces away from their corners.
    fn contacts(&self) -> Result<(Contacts, Contacts)> {
        let cloud = Cloud::new(self.boundary.members(Dimension::Node).iter().map(|node| (self.at(node), node as u32)))?;
        let (mut doubled, mut hanging, mut ring) = (Vec::new(), Vec::new(), Vec::new());
        for face in self.boundary.members(self.side).iter() {
            self.options.monitor.tick(c"mesh check", face, self.sides.n_columns())?;
            self.complex.nodes_of(self.side, face, &mut ring)?;
            let corners = ring.iter().map(|&node| self.at(node as usize));
            let rim = corners.clone().zip(corners.clone().cycle().skip(1));
            let reach = NEARNESS * rim.clone().map(|(from, to)| (to - from).length()).fold(f64::INFINITY, f64::min);
            let centre = Vector::mean(corners.clone());
            cloud.within(&bounds(corners.clone(), NEARNESS), &mut |point| {
                if ring.contains(&point.label) {
                    return Ok(());
                }
                match ring.iter().find(|&&corner| (self.at(corner as usize) - point.at).length() <= reach) {
                    Some(&twin) => doubled.try_push((point.label as usize, twin as usize)),
                    None => {
                        let is_on = rim.clone().any(|(from, to)| is_near(point.at, [from, to, centre], reach));
                        hanging.try_extend(is_on.then_some((point.label as usize, face)))
                    }
                }
            })?;
        }
        Ok((doubled, hanging))
    }
}

/// Whether a point is within `reach` of a triangle, which may be flat.
fn is_near(point: Vector, corners: [Vector; 3], reach: f64) -> bool {
    let normal = (corners[1] - corners[0]).cross(corners[2] - corners[0]);
    let sides = [0, 1, 2].map(|side| (corners[side], corners[(side + 1) % 3] - corners[side]));
    let is_on_side = |&(from, along): &(Vector, Vector)| {
        (from + along * ((point - from).dot(along) / along.dot(along)).clamp(0.0, 1.0) - point).length() <= reach
    };
    let is_wide = normal.length() > reach * sides[0].1.length();
    let is_over = is_wide && sides.iter().all(|&(from, along)| along.cross(point - from).dot(normal) > 0.0);
    sides.iter().any(is_on_side) || is_over && (point - corners[0]).dot(normal).abs() <= reach * normal.length()
}
