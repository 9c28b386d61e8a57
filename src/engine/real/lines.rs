//! The edges of the mesh under a G of any order.
//!
//! A *line* is p rows on the same p + 1 nodal unknowns, whose kernel is the constants. A sum of those rows gives the
//! difference of the potential between any two of its nodes. Its *ends* are the two for which that sum has the largest
//! weights, since it integrates furthest. Hexahedra have lines inside their faces too, but those end inside other lines.
//! Those inside prisms end where no third line does.

use crate::algebra::scalar;
use crate::base::error::Result;
use crate::base::memory::{self, Grow};
use crate::complex::{Complex, Dimension};
use crate::containers::bits::Bits;
use crate::elimination::real::dense::Dense;
use crate::elimination::real::groups::{by_footprint, Footprint};
use crate::elimination::real::Terms;

const HIGHEST_ORDER: usize = 16;

#[derive(Clone, Copy)]
pub struct Line {
    /// The tail and the head.
    pub ends: [u32; 2],
    /// Its part of `Lines::weights`.
    span: [u32; 2],
}

#[derive(Default)]
pub struct Lines {
    /// By their lowest rows.
    pub all: Vec<Line>,
    /// For each line, the sum of its rows, in the caller's scale, that is the head's potential less the tail's.
    weights: Terms,
    /// Whether there are further lines, inside faces or cells.
    pub have_others: bool,
}

impl Lines {
    /// Those that are edges of the mesh, and whose first rows this rank owns. `zero` is the relative size of rounding.
    pub fn new(complex: &Complex, zero: f64) -> Result<Self> {
        let (gradient, mut lines, mut dense) = (&*complex.gradient, Self::default(), Dense::default());
        let mut inner = Bits::empty(gradient.n_columns())?;
        let short = (0..gradient.n_rows()).filter(|&row| (2..=HIGHEST_ORDER + 1).contains(&gradient.row(row).len()));
        let groups =
            by_footprint(short, gradient.n_columns(), |row| Footprint::of_row(gradient, row, Footprint::of_node))?;
        for rows in (0..groups.n_keys()).map(|group| groups.get(group)) {
            let nodes = gradient.row(rows[0] as usize);
            // Two edges may join the same nodes, on a short period.
            for rows in
                rows.chunks(if nodes.len() == 2 { 1 } else { rows.len() }).filter(|rows| rows.len() + 1 == nodes.len())
            {
                if rows.iter().all(|&row| gradient.row(row as usize) == nodes)
                    && lines.add(complex, rows, zero, &mut dense)?
                {
                    let ends = lines.all[lines.all.len() - 1].ends;
                    nodes.iter().for_each(|node| inner.insert_if(!ends.contains(&(node.index() as u32)), node.index()));
                }
            }
        }
        complex.unite(Dimension::Node, &mut inner)?;
        let (own, first_row) =
            (complex.owned_range(Dimension::Edge), |line: &Line| lines.weights[line.span[0] as usize].0 as usize);
        lines.all.retain(|line| own.contains(&first_row(line)));
        let (count, mut degrees) = (lines.all.len(), memory::filled(gradient.n_columns(), 0.0)?);
        lines.all.iter().flat_map(|line| line.ends).for_each(|end| degrees[end as usize] += 1.0);
        complex.links_or_none(Dimension::Node)?.sum(&mut degrees)?;
        lines.all.retain(|Line { ends, span }| {
            let meets_others = span[1] - span[0] == 1 || ends.iter().any(|&end| degrees[end as usize] > 2.0);
            meets_others && !ends.iter().any(|&end| inner.contains(end as usize))
        });
        lines.have_others = complex.anywhere(lines.all.len() < count)?;
        lines.all.sort_unstable_by_key(first_row);
        lines.all = memory::trimmed(lines.all)?;
        Ok(lines)
    }

    /// Returns whether the rows are a line.
    fn add(&mut self, complex: &Complex, rows: &[u32], zero: f64, dense: &mut Dense) -> Result<bool> {
        let (order, mut sizes) = (rows.len(), [0.0; HIGHEST_ORDER]);
        dense.reset(order, order)?;
        for (position, &row) in rows.iter().enumerate() {
            let values = complex.given_terms(Dimension::Edge, row as usize).map(|term| term.1);
            sizes[position] = scalar::largest(values.clone());
            if values.clone().sum::<f64>().abs() > zero * sizes[position] {
                return Ok(false);
            }
            values.enumerate().for_each(|(node, value)| dense.set(position, node, value / sizes[position]));
        }
        if !dense.eliminate() {
            return Ok(false);
        }
        // For a unit on each row, the potential that is zero at the last node.
        let mut potentials: [&[f64]; HIGHEST_ORDER] = [&[]; HIGHEST_ORDER];
        dense.responses(|row| sizes[row].recip()).for_each(|(row, response)| potentials[row] = response);
        let weights = |[tail, head]: [usize; 2]| {
            potentials[..order].iter().map(move |item| item.get(head).unwrap_or(&0.0) - item[tail])
        };
        let pairs = (1..=order).flat_map(|head| (0..head).map(move |tail| [tail, head]));
        let ends = pairs
            .max_by_key(|&ends| weights(ends).map(|weight| weight * weight).sum::<f64>().to_bits())
            .unwrap_or_default();
        let (start, nodes) = (self.weights.len() as u32, complex.gradient.row(rows[0] as usize));
        self.weights.try_extend(rows.iter().copied().zip(weights(ends)))?;
        let line = Line { ends: ends.map(|end| nodes[end].index() as u32), span: [start, self.weights.len() as u32] };
        self.all.try_push(line).map(|()| true)
    }

    pub fn weights(&self, line: &Line) -> &[(u32, f64)] {
        &self.weights[line.span[0] as usize..line.span[1] as usize]
    }

    /// The row that stands for a line, with its weight: the first of the heaviest, which leaves the others the best
    /// conditioned.
    pub fn main_row(&self, line: &Line) -> (usize, f64) {
        let heavier = |best: (usize, f64), rival: &(u32, f64)| {
            if rival.1.abs() > 1.001 * best.1.abs() {
                (rival.0 as usize, rival.1)
            } else {
                best
            }
        };
        self.weights(line).iter().fold((0, 0.0), heavier)
    }
}
