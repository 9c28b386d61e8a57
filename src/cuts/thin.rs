//! A cut as a nodal code needs it. Within one cell it is the gradient of an integer offset at each corner, and where
//! two cells disagree, the potential jumps. In 2-D, read face for cell and edge for face.

use super::{stars::Stars, Cuts};
use crate::algebra::matrix::{self, Matrix};
use crate::algebra::sparse;
use crate::base::error::{fail, Result};
use crate::base::memory::{self, Grow};
use crate::complex::incidence::Incidence;
use crate::complex::{Complex, Dimension};
use crate::containers::chain::{self, Chain};
use crate::containers::signed::Signed;

pub struct Thin<'a> {
    cuts: &'a Cuts,
    stars: &'a Stars,
    top: Dimension,
    /// Cells by faces.
    sides: &'a Incidence,
    /// `(cell, its offsets by node)` for the cells that have any, ascending.
    offsets: Vec<(u32, Chain)>,
}

impl<'a> Thin<'a> {
    pub fn new(cuts: &'a Cuts, cut: usize) -> Result<Self> {
        let (complex, stars) = (&*cuts.domain.complex, cuts.stars()?);
        let (top, sides) = match stars.top {
            Some(Dimension::Cell) => (Dimension::Cell, &*complex.divergence),
            Some(Dimension::Face) => (Dimension::Face, &*complex.curl),
            _ => fail!(Unsupported, "a thin cut needs a surface, or a volume with its matrix D"),
        };
        let cochain = cuts.domain.edges.outer_cochain(&cuts.cochains[cut])?;
        let (cells, mut offsets, mut edges) = (stars.cells_of(&cochain)?, Vec::new(), Vec::new());
        for (done, &cell) in cells.iter().enumerate() {
            cuts.options.monitor.tick(c"thin cut", done, cells.len())?;
            edges.clear();
            for side in sides.row(cell) {
                let of_cell =
                    if top == Dimension::Cell { complex.curl.row(side.index()) } else { std::slice::from_ref(side) };
                edges.try_extend(
                    of_cell.iter().map(|edge| (edge.index(), chain::coefficient(&cochain, edge.index() as u32))),
                )?;
            }
            let Some(potential) = integrated(complex, &edges)? else {
                let cell = complex.name(top, cell);
                fail!(Unsupported at cell, "{cell} has lost its shape to deletion or identification, so that its corners have no offsets; give whole matrices, with prescribed and periodic boundaries in the options");
            };
            offsets.try_push((cell as u32, potential))?;
        }
        Ok(Self { cuts, stars, top, sides, offsets })
    }

    fn of_cell(&self, cell: usize) -> &[(u32, i64)] {
        self.offsets.binary_search_by_key(&(cell as u32), |pair| pair.0).map_or(&[], |found| &self.offsets[found].1)
    }

    /// Of `(row, column, value)`, sorted. Most rows are empty, and cost only their pointer.
    fn matrix(&self, n_rows: usize, columns: Dimension, entries: &[(usize, usize, i64)]) -> Result<Matrix> {
        let (complex, mut starts) = (&self.cuts.domain.complex, memory::with_capacity(n_rows + 1)?);
        entries.iter().enumerate().for_each(|(position, entry)| starts.resize(entry.0 + 1, position));
        starts.resize(n_rows + 1, entries.len());
        let values = memory::try_collect(entries.iter().map(|entry| matrix::exact(entry.2)))?;
        let indices = memory::collect(entries.iter().map(|entry| entry.1 as u32))?;
        Ok(Matrix::new(complex.index_base, sparse::from_parts(complex.count(columns), starts, indices, values)?))
    }

    /// Cells by nodes.
    pub fn offsets(&self) -> Result<Matrix> {
        let all = self.offsets.iter().flat_map(|(cell, offsets_in_cell)| {
            offsets_in_cell.iter().map(|term| (*cell as usize, term.0 as usize, term.1))
        });
        self.matrix(self.sides.n_rows(), Dimension::Node, &memory::collect(all)?)
    }

    /// A row for each offset that a node has.
    pub fn copies(&self) -> Result<Matrix> {
        let mut copies = memory::collect(self.offsets.iter().flat_map(|offset| offset.1.iter().copied()))?;
        copies.sort_unstable();
        copies.dedup();
        let entries = copies.iter().enumerate().map(|(copy, term)| (copy, term.0 as usize, term.1));
        self.matrix(copies.len(), Dimension::Node, &memory::collect(entries)?)
    }

    /// Faces by cells.
    pub fn jumps(&self) -> Result<Matrix> {
        let (complex, side) = (&*self.cuts.domain.complex, Dimension::ALL[self.top as usize - 1]);
        let cells = |face: usize| self.stars.cells_at(face);
        let offset = |cell: usize, node: usize| chain::coefficient(self.of_cell(cell), node as u32);
        let (mut jumps, mut nodes, mut images) = (Vec::new(), Vec::new(), Vec::new());
        for face in self.offsets.iter().flat_map(|offset| self.sides.row(offset.0 as usize)).map(|face| face.index()) {
            // Where more than two sheets meet, each is compared with the first of the others.
            for (cell, other) in cells(face).filter_map(|cell| Some((cell, cells(face).find(|&item| item != cell)?))) {
                complex.nodes_of(side, face, &mut nodes)?;
                let jump = nodes.first().map_or(0, |&node| offset(cell, node as usize) - offset(other, node as usize));
                jumps.try_extend((jump != 0).then_some((face, cell, jump)))?;
            }
        }
        for pairs in &self.stars.pairs {
            let twin =
                |node: u32| pairs[0].binary_search_by_key(&node, |pair| pair.0).ok().map(|found| pairs[0][found].1);
            for &(face, partner) in &pairs[side as usize] {
                let faces = [face as usize, partner.index()];
                if faces.iter().flat_map(|&face| cells(face)).all(|cell| self.of_cell(cell).is_empty()) {
                    continue;
                }
                complex.nodes_of(side, faces[0], &mut nodes)?;
                complex.nodes_of(side, faces[1], &mut images)?;
                let is_across = |image: &Signed| images.contains(&(image.index() as u32));
                let corner = nodes.iter().find_map(|&node| Some((node as usize, twin(node).filter(is_across)?)));
                if let ([Some(first), Some(second)], Some((node, image))) =
                    (faces.map(|face| cells(face).next()), corner)
                {
                    let jump = offset(first, node) - image.sign() * offset(second, image.index());
                    jumps.try_extend(
                        [(faces[0], first, jump), (faces[1], second, -image.sign() * jump)]
                            .into_iter()
                            .filter(|_| jump != 0),
                    )?;
                }
            }
        }
        jumps.sort_unstable();
        jumps.dedup_by_key(|jump| (jump.0, jump.1));
        self.matrix(self.sides.n_columns(), self.top, &jumps)
    }
}

/// The potential whose gradient has these values on a cell's edges, and whose least value is 0; none if there is none.
fn integrated(complex: &Complex, edges: &[(usize, i64)]) -> Result<Option<Chain>> {
    let (mut potential, mut waiting) = (Chain::new(), memory::copied(edges)?);
    while !waiting.is_empty() {
        let before = waiting.len();
        for (edge, value) in std::mem::take(&mut waiting) {
            let Some(ends) = complex.ends(edge) else { return Ok(None) };
            potential.try_extend(potential.is_empty().then_some((ends[0] as u32, 0)))?;
            match ends.map(|end| potential.iter().find(|term| term.0 as usize == end).map(|term| term.1)) {
                [Some(tail), Some(head)] if chain::multiply_add(tail, 1, value)? != head => return Ok(None),
                [Some(_), Some(_)] => {}
                [Some(tail), None] => potential.try_push((ends[1] as u32, chain::multiply_add(tail, 1, value)?))?,
                [None, Some(head)] => potential.try_push((ends[0] as u32, chain::multiply_add(head, -1, value)?))?,
                [None, None] => waiting.try_push((edge, value))?,
            }
        }
        if waiting.len() == before {
            return Ok(None);
        }
    }
    let least = potential.iter().map(|term| term.1).min().unwrap_or(0);
    potential.iter_mut().try_for_each(|term| chain::multiply_add(term.1, -1, least).map(|offset| term.1 = offset))?;
    chain::normalize(&mut potential).map(|()| Some(potential))
}
