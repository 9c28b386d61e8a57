//! Hanging nodes that topology can see: a face on the boundary that four smaller ones cover, with a node on each of
//! its edges. The slit between them would count as holes. Other refinements look like a notch or a tunnel.

use std::cell::Cell;

use super::region::Region;
use super::{Complex, Dimension, Kind};
use crate::base::cache::cached;
use crate::base::error::{fail, Result};
use crate::base::memory::{self, Grow};
use crate::containers::bits::Bits;
use crate::containers::buckets::Buckets;
use crate::runtime::parallel;

/// A node with more neighbours on the boundary is not searched, which keeps the time linear.
const MOST_NEIGHBOURS: usize = 64;

#[derive(Clone, Copy)]
pub struct HangingFace {
    coarse: usize,
    /// One of the four.
    fine: usize,
    /// On an edge of the coarse face.
    pub(super) node: usize,
    /// The nodes of the middle one of four triangles, if the surface lacks it. That is no slit, unless another rank
    /// has the face.
    pub(super) missing: Option<[u32; 3]>,
}

struct Surface<'a> {
    complex: &'a Complex,
    faces: Bits,
    neighbours: Buckets<u32>,
}

impl Complex {
    /// Fails if a region holds both sides of such a slit.
    pub fn check_conforms(&self, region: &Region, threads: usize) -> Result<()> {
        if self.kind != Kind::Mesh || self.count(Dimension::Cell) == 0 {
            return Ok(());
        }
        let slits = cached(&self.hanging_faces, || {
            let (sides, n_faces) = (self.divergence.entries(), self.count(Dimension::Face));
            let parts = parallel::in_ranges(threads, sides.len(), |range| {
                let mut faces = Bits::empty(n_faces)?;
                memory::for_each_in_fours(&sides[range], |_, face| faces.toggle(face.index()));
                Ok(faces)
            })?;
            let faces = parts.iter().try_fold(Bits::empty(n_faces)?, |all, part| all.combine(part, |a, b| a ^ b))?;
            self.slits(faces, |_| true)
        })?;
        let faces = region.members(Dimension::Face);
        let is_within =
            |slit: &&HangingFace| slit.missing.is_none() && faces.contains(slit.coarse) && faces.contains(slit.fine);
        if let Some(slit) = slits.iter().find(is_within) {
            let (node, face) = (self.name(Dimension::Node, slit.node), self.name(Dimension::Face, slit.coarse));
            fail!(HangingNode at node, "the mesh does not conform: {node} hangs on an edge of {face}, and the slit there counts as holes; give G and C on the solver's true unknowns, as cotree_complex_from_matrices takes them");
        }
        Ok(())
    }

    /// The slits in a surface whose coarse face `is_asked`, also those that lack their middle face.
    pub(super) fn slits(&self, surface: Bits, is_asked: impl Fn(usize) -> bool) -> Result<Vec<HangingFace>> {
        Surface::new(self, surface)?.hanging_faces(is_asked)
    }
}

impl<'a> Surface<'a> {
    fn new(complex: &'a Complex, faces: Bits) -> Result<Self> {
        let sides = faces.iter().flat_map(|face| complex.curl.row(face)).map(|edge| edge.index());
        let edges = Bits::from_indices(complex.count(Dimension::Edge), sides)?;
        let edges = memory::collect(edges.iter().filter_map(|edge| complex.ends(edge)))?;
        let arcs = edges.iter().flat_map(|&[tail, head]| [(tail, head as u32), (head, tail as u32)]);
        Ok(Self { complex, faces, neighbours: Buckets::from_pairs(complex.count(Dimension::Node), arcs)? })
    }

    /// The nodes next to both of two.
    fn between(&self, ends: [u32; 2]) -> impl Iterator<Item = u32> + '_ {
        let [first, second] = ends.map(|end| self.neighbours.get(end as usize));
        let count = if first.len().max(second.len()) > MOST_NEIGHBOURS { 0 } else { first.len() };
        first[..count].iter().copied().filter(move |node| second.iter().fold(false, |any, other| any | (other == node)))
    }

    fn hanging_faces(&self, is_asked: impl Fn(usize) -> bool) -> Result<Vec<HangingFace>> {
        // On a conforming surface, an edge has at most the two triangles beside it.
        let is_suspect = |&face: &usize| {
            let edges = self.complex.curl.row(face);
            let ends = edges.first().and_then(|edge| self.complex.ends(edge.index()));
            let count = ends.map_or(0, |ends| self.between(ends.map(|end| end as u32)).count());
            matches!((edges.len(), count), (3, 3..) | (4, 1..))
        };
        let suspects = memory::collect(self.faces.iter().filter(|&face| is_asked(face)).filter(is_suspect))?;
        let (mut found, mut ring) = (Vec::new(), Vec::new());
        if suspects.is_empty() {
            return Ok(found);
        }
        let mut directory = Vec::new();
        for face in self.faces.iter() {
            self.complex.nodes_of(Dimension::Face, face, &mut ring)?;
            directory.try_extend(key(&ring).map(|key| (key, face)))?;
        }
        directory.sort_unstable();
        let find = |nodes: &[u32]| {
            let wanted = key(nodes)?;
            directory.binary_search_by_key(&wanted, |entry| entry.0).ok().map(|place| directory[place].1)
        };
        for coarse in suspects {
            self.complex.nodes_of(Dimension::Face, coarse, &mut ring)?;
            let whole = self.cover(&ring, find).map(|(fine, node)| (fine, node, None));
            let lacking = || {
                let middle = Cell::new(None);
                let is_middle = |nodes: &[u32]| nodes.iter().all(|node| !ring.contains(node));
                let (_, node) = self.cover(&ring, |nodes| match <[u32; 3]>::try_from(nodes) {
                    Ok(nodes) if is_middle(&nodes) => Some(coarse).inspect(|_| middle.set(Some(nodes))),
                    _ => find(nodes),
                })?;
                Some((coarse, node, middle.get()))
            };
            let cover = whole.or_else(|| self.complex.global_nodes.first().and_then(|_| lacking()));
            found.try_extend(cover.map(|(fine, node, missing)| HangingFace {
                coarse,
                fine,
                node: node as usize,
                missing,
            }))?;
        }
        Ok(found)
    }

    /// Whether just so many edges run between the nodes. A short period can hold a cover's pattern, with more.
    fn are_joined(&self, nodes: &[u32], n_edges: usize) -> bool {
        let arcs = nodes.iter().flat_map(|&node| self.neighbours.get(node as usize)).filter(|end| nodes.contains(end));
        arcs.count() == 2 * n_edges && (1..nodes.len()).all(|k| !nodes[..k].contains(&nodes[k]))
    }

    /// One of the four faces that cover a ring of nodes, and a node that they add.
    fn cover(&self, ring: &[u32], find: impl Fn(&[u32]) -> Option<usize> + Copy) -> Option<(usize, u32)> {
        let middles = |ends: [u32; 2]| {
            self.between(ends).filter(move |&node| !ring.contains(&node) && find(&[ends[0], ends[1], node]).is_none())
        };
        match *ring {
            [a, b, c] => middles([a, b]).find_map(|p| {
                middles([b, c]).filter(|&q| find(&[p, b, q]).is_some()).find_map(|q| {
                    let covers = |&r: &u32| find(&[q, c, r]).and(find(&[r, a, p])).is_some();
                    let mut thirds =
                        middles([c, a]).filter(covers).filter(|&r| self.are_joined(&[a, b, c, p, q, r], 12));
                    Some((thirds.find_map(|r| find(&[p, q, r]))?, p))
                })
            }),
            [a, b, c, d] => middles([a, b]).find_map(|p| {
                let mut centres = middles([c, d]).flat_map(|r| self.between([p, r]).map(move |centre| (r, centre)));
                centres.find_map(|(r, centre)| {
                    let half = |[first, last]: [u32; 2]| {
                        middles([first, last])
                            .find_map(|q| Some((find(&[p, first, q, centre]).and(find(&[q, last, r, centre]))?, q)))
                    };
                    let ((fine, q), (_, s)) = (half([b, c])?, half([a, d])?);
                    self.are_joined(&[a, b, c, d, p, q, r, s, centre], 16).then_some((fine, p))
                })
            }),
            _ => None,
        }
    }
}

/// The nodes of a triangle or a quadrangle, whatever their order.
fn key(nodes: &[u32]) -> Option<[u32; 4]> {
    let mut key = [u32::MAX; 4];
    key.get_mut(..nodes.len())?.copy_from_slice(nodes);
    key.sort_unstable();
    Some(key)
}
