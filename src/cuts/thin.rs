//! A cut as a nodal code needs it. Within one cell it is the gradient of an integer offset at each corner, and where
//! two cells disagree, the potential jumps. In 2-D, read face for cell and edge for face.

use super::Cuts;
use crate::algebra::matrix::Matrix;
use crate::base::error::{fail, Result};
use crate::base::memory::{self, Grow};
use crate::complex::incidence::Incidence;
use crate::complex::{Complex, Dimension};
use crate::containers::chain::{self, Chain};
use crate::containers::signed::Signed;
use crate::domain::periodic;

pub struct Thin<'a> {
    cuts: &'a Cuts,
    top: Dimension,
    /// Cells by faces.
    sides: &'a Incidence,
    /// `(cell, its offsets by node)` for the cells that have any, ascending.
    offsets: Vec<(u32, Chain)>,
}

impl<'a> Thin<'a> {
    pub fn new(cuts: &'a Cuts, cut: usize) -> Result<Self> {
        let (complex, region) = (&*cuts.domain.complex, cuts.domain.region()?);
        let (top, sides) = match region.dimension() {
            Some(Dimension::Cell) => (Dimension::Cell, &*complex.divergence),
            Some(Dimension::Face) if region.known_boundary()?.is_some() => (Dimension::Face, &*complex.curl),
            _ => fail!(Unsupported, "a thin cut needs a surface, or a volume with its matrix D"),
        };
        let mut values = memory::filled(complex.count(Dimension::Edge), 0)?;
        cuts.domain.edges.outer_cochain(&cuts.cochains[cut])?.iter().for_each(|term| values[term.0 as usize] = term.1);
        let (mut offsets, mut edges) = (Vec::new(), Vec::new());
        for cell in region.members(top).iter() {
            cuts.options.monitor.tick(c"thin cut", cell, sides.n_rows())?;
            edges.clear();
            for side in sides.row(cell) {
                let own =
                    if top == Dimension::Cell { complex.curl.row(side.index()) } else { std::slice::from_ref(side) };
                edges.try_extend(own.iter().map(|edge| edge.index()))?;
            }
            if edges.iter().any(|&edge| values[edge] != 0) {
                let Some(own) = integrated(complex, &edges, &values)? else {
                    let cell = complex.name(top, cell);
                    fail!(Unsupported at cell, "{cell} has lost its shape to deletion or identification, so that its corners have no offsets; give whole matrices, with prescribed and periodic boundaries in the options");
                };
                offsets.try_push((cell as u32, own))?;
            }
        }
        Ok(Self { cuts, top, sides, offsets })
    }

    fn of_cell(&self, cell: usize) -> &[(u32, i64)] {
        self.offsets.binary_search_by_key(&(cell as u32), |own| own.0).map_or(&[], |found| &self.offsets[found].1)
    }

    fn matrix(
        &self,
        n_rows: usize,
        columns: Dimension,
        row: impl Fn(usize, &mut Chain) -> Result<()>,
    ) -> Result<Matrix> {
        let complex = &self.cuts.domain.complex;
        Matrix::from_integer_rows(complex.index_base, (n_rows, complex.count(columns)), row)
    }

    /// Cells by nodes.
    pub fn offsets(&self) -> Result<Matrix> {
        self.matrix(self.sides.n_rows(), Dimension::Node, |cell, terms| {
            terms.try_extend(self.of_cell(cell).iter().copied())
        })
    }

    /// A row for each offset that a node has.
    pub fn copies(&self) -> Result<Matrix> {
        let mut copies = memory::collect(self.offsets.iter().flat_map(|own| own.1.iter().copied()))?;
        copies.sort_unstable();
        copies.dedup();
        self.matrix(copies.len(), Dimension::Node, |copy, terms| terms.try_push(copies[copy]))
    }

    /// Faces by cells.
    pub fn jumps(&self) -> Result<Matrix> {
        let (complex, region) = (&*self.cuts.domain.complex, self.cuts.domain.region()?);
        let (side, cells_at) = (Dimension::ALL[self.top as usize - 1], self.sides.rows_by_column()?);
        let cells = |face: usize| {
            cells_at.get(face).iter().map(|&cell| cell as usize).filter(|&cell| region.members(self.top).contains(cell))
        };
        let offset = |cell: usize, node: usize| chain::coefficient(self.of_cell(cell), node as u32);
        let (mut jumps, mut nodes, mut images) = (Vec::new(), Vec::new(), Vec::new());
        for face in 0..self.sides.n_columns() {
            // Where more than two sheets meet, each is compared with the first of the others.
            for (cell, other) in cells(face).filter_map(|cell| Some((cell, cells(face).find(|&own| own != cell)?))) {
                complex.nodes_of(side, face, &mut nodes)?;
                let jump = nodes.first().map_or(0, |&node| offset(cell, node as usize) - offset(other, node as usize));
                jumps.try_extend((jump != 0).then_some((face, cell, jump)))?;
            }
        }
        for pairing in &self.cuts.options.periodic {
            let pairs = periodic::pairs(&region, std::slice::from_ref(pairing))?;
            let twin =
                |node: u32| pairs[0].binary_search_by_key(&node, |pair| pair.0).ok().map(|found| pairs[0][found].1);
            for &(face, partner) in &pairs[side as usize] {
                let faces = [face as usize, partner.index()];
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
        self.matrix(self.sides.n_columns(), self.top, |face, terms| {
            let own = jumps[jumps.partition_point(|jump| jump.0 < face)..].iter().take_while(|jump| jump.0 == face);
            terms.try_extend(own.map(|jump| (jump.1 as u32, jump.2)))
        })
    }
}

/// The potential whose gradient is `values` on a cell's edges, and whose least value is 0; none if there is none.
fn integrated(complex: &Complex, edges: &[usize], values: &[i64]) -> Result<Option<Chain>> {
    let (mut potential, mut waiting) = (Chain::new(), memory::copied(edges)?);
    while !waiting.is_empty() {
        let before = waiting.len();
        for edge in std::mem::take(&mut waiting) {
            let Some(ends) = complex.ends(edge) else { return Ok(None) };
            potential.try_extend(potential.is_empty().then_some((ends[0] as u32, 0)))?;
            match ends.map(|end| potential.iter().find(|term| term.0 as usize == end).map(|term| term.1)) {
                [Some(tail), Some(head)] if chain::multiply_add(tail, 1, values[edge])? != head => return Ok(None),
                [Some(_), Some(_)] => {}
                [Some(tail), None] => {
                    potential.try_push((ends[1] as u32, chain::multiply_add(tail, 1, values[edge])?))?
                }
                [None, Some(head)] => {
                    potential.try_push((ends[0] as u32, chain::multiply_add(head, -1, values[edge])?))?
                }
                [None, None] => waiting.try_push(edge)?,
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
