//! Cells that overlap others, or are turned inside out.

use super::cloud::{bounds, Cloud};
use super::{Check, Finding, NEARNESS};
use crate::algebra::vector::Vector;
use crate::base::error::{Result, Status};
use crate::base::memory::{self, Grow};
use crate::complex::geometry::Face;
use crate::complex::Dimension;
use crate::containers::signed::Signed;
use crate::containers::union_find::UnionFind;

/// How far a point must be inside a cell, relative to the cell's centre, so that warped faces raise no alarm.
const DEPTH: f64 = 0.1;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Inversion {
    Folded,
    Reversed,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Probe {
    Centre(u32),
    Node(u32),
}

impl Check<'_> {
    /// The normal of a plane mesh; zero for a volume; none for a curved surface, which has no inside.
    pub(super) fn normal(&self) -> Option<Vector> {
        if self.top == Dimension::Cell {
            return Some(Vector::default());
        }
        let faces = self.region.members(Dimension::Face).iter().map(|face| self.face(face));
        let Face { centre, area } = faces.max_by_key(|face| face.area.length().to_bits())?;
        let normal = area * area.length().recip();
        let is_in_plane = |offset: Vector| offset.dot(normal).abs() <= NEARNESS * offset.length();
        self.region.members(Dimension::Node).iter().all(|node| is_in_plane(self.at(node) - centre)).then_some(normal)
    }

    fn face(&self, face: usize) -> Face {
        let edges = self.complex.curl.row(face).iter().map(|edge| (self.ends(edge.index()), edge.factor()));
        let centre = Vector::mean(edges.clone().flat_map(|edge| edge.0));
        Face {
            centre,
            area: edges.map(|([tail, head], sign)| (tail - centre).cross(head - centre) * (sign / 2.0)).sum(),
        }
    }

    /// Replaces `walls` by a cell's sides, whose areas point outwards if its volume is positive. Returns its centre.
    fn walls(&self, cell: usize, normal: Vector, walls: &mut Vec<Face>) -> Result<Vector> {
        walls.clear();
        walls.try_extend(self.sides.row(cell).iter().map(|side| {
            let Face { centre, area } = if self.top == Dimension::Cell {
                self.face(side.index())
            } else {
                let [tail, head] = self.ends(side.index());
                Face { centre: Vector::mean([tail, head]), area: (head - tail).cross(normal) }
            };
            Face { centre, area: area * side.factor() }
        }))?;
        Ok(Vector::mean(walls.iter().map(|wall| wall.centre)))
    }

    pub(super) fn overlaps(&self) -> Result<Finding> {
        let (mut found, mut walls, mut probes, mut corners) = (Vec::new(), Vec::new(), Vec::new(), Vec::new());
        if let Some(normal) = self.normal() {
            let (cells, outer) = (self.region.members(self.top).iter(), self.boundary.members(self.side));
            for cell in
                cells.clone().filter(|&cell| self.sides.row(cell).iter().any(|side| outer.contains(side.index())))
            {
                probes.try_push((self.walls(cell, normal, &mut walls)?, Probe::Centre(cell as u32)))?;
            }
            let nodes =
                self.boundary.members(Dimension::Node).iter().map(|node| (self.at(node), Probe::Node(node as u32)));
            let cloud = Cloud::new(probes.into_iter().chain(nodes))?;
            for cell in cells {
                self.options.monitor.tick(c"mesh check", cell, self.sides.n_rows())?;
                self.complex.nodes_of(self.top, cell, &mut corners)?;
                let mut centre = None;
                cloud.within(&bounds(corners.iter().map(|&node| self.at(node as usize)), NEARNESS), &mut |probe| {
                    if probe.label == Probe::Centre(cell as u32)
                        || corners.iter().any(|&node| probe.label == Probe::Node(node))
                    {
                        return Ok(());
                    }
                    let centre = *centre.insert(centre.map_or_else(|| self.walls(cell, normal, &mut walls), Ok)?);
                    let depth =
                        |wall: &Face| (wall.centre - probe.at).dot(wall.area) / (wall.centre - centre).dot(wall.area);
                    found.try_extend(walls.iter().all(|wall| depth(wall) > DEPTH).then_some((cell, probe.label)))
                })?;
            }
        }
        self.finding((Status::Mesh, self.top), found, |cell, probe, more| {
            let other = match probe {
                Probe::Centre(other) => self.complex.name(self.top, other as usize),
                Probe::Node(node) => self.complex.name(Dimension::Node, node as usize),
            };
            format!("pieces of the mesh overlap: {cell}{more} has {other} inside it. Cut the one out of the other and mesh them together, as after Gmsh's BooleanFragments")
        })
    }

    pub(super) fn inverted_cells(&self) -> Result<Finding> {
        let (mut found, n_cells) = (Vec::new(), self.sides.n_rows());
        if let Some(normal) = self.normal() {
            let (cells, mut walls) = (self.region.members(self.top).iter(), Vec::new());
            // Neighbours are oriented alike if they use their face in opposite senses.
            let (mut pieces, mut users) = (UnionFind::new(n_cells)?, memory::filled(self.sides.n_columns(), None)?);
            let mut volumes = memory::filled(n_cells, 0.0)?;
            for cell in cells.clone() {
                self.options.monitor.tick(c"mesh check", cell, n_cells)?;
                let centre = self.walls(cell, normal, &mut walls)?;
                let volume: f64 = walls.iter().map(|wall| (wall.centre - centre).dot(wall.area)).sum();
                let size: f64 = walls.iter().map(|wall| (wall.centre - centre).length() * wall.area.length()).sum();
                volumes[cell] = if volume.abs() > 1e-13 * size { volume } else { 0.0 };
                for side in self.sides.row(cell) {
                    let signed_cell = Signed::new(cell, side.is_negative());
                    users[side.index()]
                        .replace(signed_cell)
                        .map(|other| pieces.equate(cell, other.flipped_if(!side.is_negative())));
                }
            }
            let mut totals = memory::filled(n_cells, 0.0)?;
            cells
                .clone()
                .map(|cell| (pieces.find(cell), volumes[cell]))
                .for_each(|(piece, of_piece)| totals[piece.index()] += piece.factor() * of_piece);
            // Matrices may orient each cell as they like; elements have an order of their corners.
            let usual = if self.complex.local.is_some() { volumes.iter().sum::<f64>() } else { 0.0 };
            for cell in cells {
                let piece = pieces.find(cell);
                if volumes[cell] * piece.factor() * totals[piece.index()].signum() <= 0.0 {
                    found.try_push((cell, Inversion::Folded))?;
                } else if usual != 0.0 && volumes[cell] * usual.signum() < 0.0 && self.top == Dimension::Cell {
                    found.try_push((cell, Inversion::Reversed))?;
                }
            }
        }
        self.finding((Status::Mesh, self.top), found, |cell, inversion, more| match inversion {
            Inversion::Folded => format!("the mesh has inverted elements: {cell}{more} is flat or folded over its neighbours. Move its nodes, or mesh again"),
            Inversion::Reversed => format!("the mesh has inverted elements: {cell}{more} has its corners in the opposite order to most, and so a negative volume. Reverse them, unless the solver allows for that"),
        })
    }
}
