//! Dual integer bases of the homology and the cohomology of any dimension, without their torsion.
//!
//! Peeling a coboundary matrix finds entities on which any cochain can be made zero, as a tree's edges are. The cocycles
//! that are zero there span the cohomology, with a few to spare where peeling stalled. The transposes give cycles in the
//! same way, and reducing the pairing of the two to an identity drops the spare ones.

use std::sync::Arc;

use super::Cuts;
use crate::algebra::matrix::Matrix;
use crate::base::error::{fail, Result};
use crate::base::memory::{self, Grow};
use crate::complex::incidence::Incidence;
use crate::complex::Dimension;
use crate::containers::bits::Bits;
use crate::containers::chain::{self, Chain};
use crate::elimination::Analysis;
use crate::engine::homology::{unused_nodes, Homology};
use crate::options::Options;

#[derive(Clone, Copy, PartialEq)]
pub enum Side {
    Cycles,
    Cocycles,
    /// Cycles of dimension 1 that are short and simple, and not dual to the cocycles.
    Loops,
}

impl Homology {
    /// Generators by the caller's entities.
    pub fn generators(&self, dimension: Dimension, side: Side) -> Result<Matrix> {
        let (domain, complex) = (&self.domain, &self.domain.complex);
        complex.check_serves_or("cotree_homology_generators", "cotree_cuts_new gives those of dimension 1")?;
        if dimension == Dimension::Edge {
            let cuts = Cuts::on(domain.clone(), &self.options)?;
            return match side {
                Side::Cycles => cuts.cycle_matrix(),
                Side::Cocycles => cuts.matrix(),
                Side::Loops => cuts.short_loops(),
            };
        }
        if side == Side::Loops {
            fail!(
                InvalidArgument,
                "COTREE_HOMOLOGY_LOOPS are of dimension 1; for another, take COTREE_HOMOLOGY_CYCLES"
            );
        }
        let (divergence, cells) = (Arc::new(domain.divergence()?), domain.cells()?);
        let [cycles, cocycles] = self.dual_bases(dimension as usize, &divergence)?;
        let of_side = if side == Side::Cycles { cycles } else { cocycles };
        let map = if dimension == Dimension::Node { &domain.nodes } else { &domain.faces };
        let faces = (dimension == Dimension::Cell).then(|| divergence.transposed()).transpose()?;
        let rows =
            Matrix::from_integer_rows(complex.index_base, (of_side.len(), complex.count(dimension)), |row, terms| {
                terms.try_extend(match (&faces, side) {
                    (None, Side::Cycles) => map.outer_chain(&of_side[row])?,
                    (None, _) => map.outer_cochain(&of_side[row])?,
                    (Some(faces), _) => {
                        let mut generator = memory::copied(&of_side[row])?;
                        if side == Side::Cocycles {
                            generator = off_seams(generator, &divergence, faces, cells.len())?;
                        }
                        memory::collect(
                            generator
                                .iter()
                                .filter_map(|&(cell, value)| Some((*cells.get(cell as usize)? as u32, value))),
                        )?
                    }
                })
            })?;
        let scale = complex.scale(dimension);
        Ok(if side == Side::Cycles { scale.of_sums(rows) } else { scale.of_fields(rows) })
    }

    fn dual_bases(&self, dimension: usize, divergence: &Arc<Incidence>) -> Result<[Vec<Chain>; 2]> {
        if self.betti[dimension] == 0 {
            return Ok(Default::default());
        }
        let (domain, options) = (&self.domain, &self.options);
        let upwards = [domain.gradient.clone(), domain.curl.clone(), divergence.clone()];
        let downwards = memory::try_collect(upwards.iter().rev().map(|matrix| matrix.transposed().map(Arc::new)))?;
        let mut cocycles = spanning(&upwards, dimension, unused_nodes(domain)?, options)?;
        let mut cycles = spanning(&downwards, 3 - dimension, Bits::empty(divergence.n_rows())?, options)?;
        let length = [domain.n_nodes(), domain.n_edges(), domain.n_faces(), divergence.n_rows()][dimension];
        make_dual(&mut cocycles, &mut cycles, length, options)?;
        if cycles.len() != self.betti[dimension] {
            fail!(Internal, "{} generators for a Betti number of {}", cycles.len(), self.betti[dimension]);
        }
        Ok([cycles, cocycles])
    }
}

/// Vectors that span the kernel of `matrices[position]`, modulo the image of the one before.
fn spanning(matrices: &[Arc<Incidence>], position: usize, mut known: Bits, options: &Options) -> Result<Vec<Chain>> {
    for matrix in &matrices[..position] {
        let steps = Analysis::new(matrix, &known, options)?.elimination.schedule.steps;
        known = Bits::from_indices(matrix.n_rows(), steps.iter().map(|step| step.face as usize))?;
    }
    match matrices.get(position) {
        Some(matrix) => Analysis::new(matrix, &known, options)?.into_basis()?.cocycles.to_chains(),
        None => {
            let free = (0..matrices[position - 1].n_rows()).filter(|&entity| !known.contains(entity));
            memory::try_collect(free.map(|entity| memory::copied(&[(entity as u32, 1)])))
        }
    }
}

/// Keeps integer combinations of both whose pairing is the identity. Euclid's steps clear a row and a column in turn.
fn make_dual(cocycles: &mut Vec<Chain>, cycles: &mut Vec<Chain>, length: usize, options: &Options) -> Result<()> {
    let cycles_at = chain::by_index(cycles, length)?;
    let mut pairing =
        memory::try_collect(cocycles.iter().map(|cocycle| chain::combine(cocycle, |entity| cycles_at.get(entity))))?;
    let mut pairs = Vec::new();
    loop {
        options.monitor.report(c"generators", pairs.len(), pairing.len())?;
        let entries = pairing.iter().enumerate().flat_map(|(row, terms)| terms.iter().map(move |term| (row, *term)));
        let Some((row, (column, pivot))) = entries.min_by_key(|entry| entry.1 .1.abs()) else { break };
        let mut is_clear = true;
        for other in (0..pairing.len()).filter(|&other| other != row) {
            let value = chain::coefficient(&pairing[other], column);
            if value != 0 {
                pairing[other] = chain::add_multiple(&pairing[other], -value / pivot, &pairing[row])?;
                cocycles[other] = chain::add_multiple(&cocycles[other], -value / pivot, &cocycles[row])?;
                is_clear &= value % pivot == 0;
            }
        }
        if !is_clear {
            continue;
        }
        for (other, value) in pairing[row].iter_mut().filter(|term| term.0 != column) {
            let other = *other as usize;
            cycles[other] = chain::add_multiple(&cycles[other], -*value / pivot, &cycles[column as usize])?;
            *value %= pivot;
        }
        pairing[row].retain(|term| term.1 != 0);
        if pairing[row].len() == 1 {
            if pivot.abs() != 1 {
                fail!(Internal, "cycles and cocycles pair to {pivot}");
            }
            pairing[row].clear();
            cycles[column as usize].iter_mut().for_each(|term| term.1 *= pivot);
            pairs.try_push((row, column as usize))?;
        }
    }
    *cocycles = memory::collect(pairs.iter().map(|pair| std::mem::take(&mut cocycles[pair.0])))?;
    *cycles = memory::collect(pairs.iter().map(|pair| std::mem::take(&mut cycles[pair.1])))?;
    Ok(())
}

/// The rows of D after `n_cells` glue periodic faces, and are no cells of the caller's. This moves a cochain off them.
fn off_seams(mut cochain: Chain, divergence: &Incidence, faces: &Incidence, n_cells: usize) -> Result<Chain> {
    while let Some(&(seam, value)) = cochain.last().filter(|term| term.0 as usize >= n_cells) {
        let is_last_at =
            |&(face, sign): &(usize, i64)| sign.abs() == 1 && faces.terms(face).all(|row| row.0 <= seam as usize);
        let Some((face, sign)) = divergence.terms(seam as usize).find(is_last_at) else {
            fail!(Unsupported, "a periodic face is paired with itself or with several others, so that a generator of dimension 3 has no cell to lie in");
        };
        let mut coboundary = memory::collect(faces.terms(face).map(|(row, value)| (row as u32, value)))?;
        chain::normalize(&mut coboundary)?;
        cochain = chain::add_multiple(&cochain, -value * sign, &coboundary)?;
    }
    Ok(cochain)
}
