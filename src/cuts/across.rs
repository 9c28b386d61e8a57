//! Cuts of a distributed domain. Each rank has their values on all its edges, and likewise those of their cycles.

use std::sync::Arc;

use super::{shrink, Cuts};
use crate::base::error::Result;
use crate::base::memory;
use crate::containers::bits::Bits;
use crate::containers::chain::{self, Chain};
use crate::domain::seams::Seams;
use crate::domain::Domain;
use crate::elimination::cocycles::Cochains;
use crate::elimination::joint::Joint;
use crate::elimination::vectors::Budget;
use crate::elimination::{Basis, Homogeneous};
use crate::options::Options;
use crate::tree;

/// The elimination of a distributed domain without currents.
pub fn joint(domain: &Arc<Domain>, seams: &Arc<Seams>, options: &Options) -> Result<Joint> {
    let tree = tree::join::along_numbering(domain)?;
    let analysis = Homogeneous::new(&domain.curl, &tree, options)?;
    Joint::homogeneous((domain, seams), (analysis, &tree), options)
}

/// Each cut's L1 norm on the whole mesh.
fn norms(seams: &Seams, cuts: &[Chain]) -> Result<Vec<f64>> {
    let norm = |cut: &Chain| seams.copies.led(cut).map(|term| term.1.abs() as f64).sum::<f64>();
    let mut norms = memory::collect(cuts.iter().map(norm))?;
    seams.ranks().sum(&mut norms).map(|()| norms)
}

impl Cuts {
    pub(super) fn across(domain: &Arc<Domain>, seams: &Arc<Seams>, options: &Options) -> Result<Self> {
        let joint = joint(domain, seams, options)?;
        let [n_symbols, n_equations, _] = joint.remainder();
        let Basis { cocycles, mut duals } = joint.into_basis()?;
        let mut cochains = cocycles.to_chains()?;
        if !options.keeps_raw_cuts && !duals.is_empty() {
            if let Some((small, factors)) = shrink::across::small((domain, seams), cocycles, true, options)? {
                if norms(seams, &small)?.iter().sum::<f64>() <= norms(seams, &cochains)?.iter().sum() {
                    let combined = factors.iter().map(|factors| chain::combine(factors, |old| &duals[old]));
                    (cochains, duals) = (small, memory::try_collect(combined)?);
                }
            }
        }
        let (domain, tree, options) = (domain.clone(), Bits::empty(0)?, options.clone());
        Ok(Self { domain, cochains, duals, tree, n_symbols, n_equations, route: Default::default(), options })
    }

    pub(super) fn shrink_each_across(&mut self, seams: &Seams) -> Result<()> {
        let budget = Budget::new(self.options.remainder_limit.0);
        let cuts = Cochains::from_chains(&self.cochains, self.domain.n_edges(), budget)?;
        if let Some((small, _)) = shrink::across::small((&self.domain, seams), cuts, false, &self.options)? {
            let gains = norms(seams, &self.cochains)?.into_iter().zip(norms(seams, &small)?);
            for ((cut, small), (before, after)) in self.cochains.iter_mut().zip(small).zip(gains) {
                if after < before {
                    *cut = small;
                }
            }
        }
        Ok(())
    }

    /// How many edges of the whole mesh each cut has.
    pub fn sizes(&self) -> Result<Vec<f64>> {
        let size = |cut: &Chain| cut.iter().filter(|term| self.domain.counts_edge(term.0 as usize)).count() as f64;
        let mut sizes = memory::collect(self.cochains.iter().map(size))?;
        self.domain.complex.add_up(&mut sizes).map(|()| sizes)
    }
}
