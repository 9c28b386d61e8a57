//! The current that a cut of the air stands for. Extended by zero, the cut has a curl only in the conductors: a
//! current through their faces. Moved onto edges, cell by cell, that is a cycle, along which inner cuts can be summed.

use super::layout::Layout;
use crate::base::error::{fail, Result};
use crate::base::memory::{self, Grow};
use crate::complex::Dimension;
use crate::containers::bits::Bits;
use crate::containers::buckets::Buckets;
use crate::containers::chain::{self, Chain, Term};

pub struct Flows<'a> {
    layout: &'a Layout<'a>,
    reversed: &'a Bits,
    /// For each edge, the conductors' faces at it, with its entry in C.
    faces_at: Buckets<Term>,
    /// `(periodic face, the image of its partner's anchor)`, sorted.
    anchors: Vec<(u32, u32)>,
}

/// A node of a tree inside one cell.
struct Reached {
    node: usize,
    parent: usize,
    /// From the parent to the node.
    edge: Term,
    outflow: i64,
}

impl<'a> Flows<'a> {
    pub fn new(layout: &'a Layout<'a>, reversed: &'a Bits) -> Result<Self> {
        let complex = &layout.conductors.complex;
        let mut faces = Bits::empty(complex.count(Dimension::Face))?;
        for conductor in 0..layout.cells.len() {
            for (cell, face) in layout.faces_of(conductor) {
                faces.insert(if layout.conductors.top() == Dimension::Cell { face } else { cell });
            }
        }
        let faces_at = Buckets::new(complex.count(Dimension::Edge), |sorter| {
            for face in faces.iter() {
                complex.curl.terms(face).for_each(|(edge, value)| sorter.put(edge, (face as u32, value)));
            }
        })?;
        let mut flows = Self { layout, reversed, faces_at, anchors: Vec::new() };
        if layout.conductors.top() == Dimension::Cell {
            faces.iter().try_for_each(|face| flows.check_is_plain(face))?;
            flows.anchors = flows.periodic_anchors(&faces)?;
        }
        Ok(flows)
    }

    fn check_is_plain(&self, face: usize) -> Result<()> {
        let complex = &self.layout.conductors.complex;
        let edges = complex.curl.row(face);
        if edges.is_empty() || edges.iter().any(|edge| complex.ends(edge.index()).is_none()) {
            let face = complex.name(Dimension::Face, face);
            fail!(Unsupported at face, "{face} of a conductor has an edge without two distinct ends; give whole matrices, with prescribed and periodic boundaries in the options");
        }
        let Some(copies) = self.layout.copies.as_ref().filter(|_| self.layout.is_periodic(face)) else { return Ok(()) };
        let anchor = self.anchor(face);
        if complex
            .corners(face)
            .any(|node| node != anchor && copies.class_of(complex, node) == copies.class_of(complex, anchor))
        {
            let face = complex.name(Dimension::Face, face);
            fail!(Unsupported at face, "two corners of the periodic {face} of a conductor are twins themselves; on a distributed complex, make each period at least two cells long");
        }
        Ok(())
    }

    fn periodic_anchors(&self, faces: &Bits) -> Result<Vec<(u32, u32)>> {
        let ([nodes, _, pairs], complex) = (&self.layout.pairs, &self.layout.conductors.complex);
        let pairs = pairs.iter().filter(|pair| faces.contains(pair.0 as usize) && faces.contains(pair.1.index()));
        let mut anchors = memory::collect(pairs.filter_map(|&(face, partner)| {
            let anchor = self.anchor(face as usize) as u32;
            let images = nodes[nodes.partition_point(|pair| pair.0 < anchor)..].iter();
            let is_corner = |&node: &usize| complex.corners(partner.index()).any(|corner| corner == node);
            let image = images.take_while(|pair| pair.0 == anchor).map(|pair| pair.1.index()).find(is_corner)?;
            Some((partner.index() as u32, image as u32))
        }))?;
        anchors.sort_unstable();
        Ok(anchors)
    }

    /// The corner of a face through which its current is led.
    fn anchor(&self, face: usize) -> usize {
        let complex = &self.layout.conductors.complex;
        if let Some(copies) = &self.layout.copies {
            return complex
                .corners(face)
                .min_by_key(|&node| (copies.class_of(complex, node), complex.global_nodes[node]))
                .unwrap_or(0);
        }
        match self.anchors.binary_search_by_key(&(face as u32), |anchor| anchor.0) {
            Ok(found) => self.anchors[found].1 as usize,
            Err(_) => complex.gradient.row(complex.curl.row(face)[0].index())[0].index(),
        }
    }

    /// The curl in the conductors of a cochain on the caller's edges.
    pub fn curl(&self, cut: &[Term]) -> Result<Chain> {
        chain::combine(cut, |edge| self.faces_at.get(edge))
    }

    /// For each conductor in which a cut has a curl, the chain of the caller's edges that carries that current.
    pub fn paths(&self, cut: &[Term]) -> Result<Vec<(usize, Chain)>> {
        let mut outflows = Vec::new();
        for (face, current) in self.curl(cut)? {
            for cell in self.layout.cells_at(face as usize) {
                if let Some(owner) = self.layout.owner(cell.index()) {
                    let outflow = current * cell.flipped_if(self.reversed.contains(cell.index())).sign();
                    outflows.try_push((owner, cell.index(), self.anchor(face as usize), outflow))?;
                }
            }
        }
        outflows.sort_unstable();
        let mut tree = Vec::new();
        memory::try_collect(outflows.chunk_by(|left, right| left.0 == right.0).map(|in_conductor| {
            let mut path = Vec::new();
            for in_cell in in_conductor.chunk_by(|left, right| left.1 == right.1) {
                self.span(in_cell[0].1, in_cell[0].2, &mut tree)?;
                for &(.., anchor, outflow) in in_cell {
                    if let Some(reached) = tree.iter_mut().find(|reached| reached.node == anchor) {
                        reached.outflow = chain::multiply_add(reached.outflow, 1, outflow)?;
                    }
                }
                while let Some(Reached { parent, edge, outflow, .. }) = tree.pop().filter(|_| !tree.is_empty()) {
                    tree[parent].outflow = chain::multiply_add(tree[parent].outflow, 1, outflow)?;
                    path.try_extend((outflow != 0).then_some((edge.0, edge.1 * outflow)))?;
                }
            }
            chain::normalize(&mut path).map(|()| (in_conductor[0].0, path))
        }))
    }

    /// Fills the empty `tree` with a breadth-first tree of a cell's edges.
    fn span(&self, cell: usize, root: usize, tree: &mut Vec<Reached>) -> Result<()> {
        let complex = &self.layout.conductors.complex;
        tree.try_push(Reached { node: root, parent: 0, edge: (0, 0), outflow: 0 })?;
        let mut parent = 0;
        while let Some(from) = tree.get(parent).map(|reached| reached.node) {
            for edge in complex.divergence.row(cell).iter().flat_map(|face| complex.curl.row(face.index())) {
                let (node, sign) = match complex.ends(edge.index()) {
                    Some([tail, head]) if tail == from => (head, 1),
                    Some([tail, head]) if head == from => (tail, -1),
                    _ => continue,
                };
                if tree.iter().all(|reached| reached.node != node) {
                    tree.try_push(Reached { node, parent, edge: (edge.index() as u32, sign), outflow: 0 })?;
                }
            }
            parent += 1;
        }
        Ok(())
    }
}
