//! Thick cuts: an integer basis of H^1(K, S), with a dual cycle for each.

pub mod any;
mod dual_faces;
pub mod generators;
pub mod rebase;
mod short_loops;
mod shrink;
pub mod skeleton;
mod stars;
pub mod thin;
pub mod unimodular;

use std::sync::{Arc, OnceLock};

use crate::algebra::matrix::Matrix;
use crate::base::error::Result;
use crate::base::memory::{self, Grow};
use crate::complex::{Complex, Dimension};
use crate::containers::bits::Bits;
use crate::containers::chain::{self, Chain};
use crate::domain::Domain;
use crate::engine::Cocycles;
use crate::options::Options;
use crate::runtime::team::Team;
use crate::tree::forest::Forest;
use shrink::Groundwork;

/// Chains and cochains are on the domain's edges.
pub struct Cuts {
    pub domain: Arc<Domain>,
    pub cochains: Vec<Chain>,
    /// Closed through `tree`, dual k is a cycle on which cut k sums to 1 and the others to 0.
    /// On a distributed domain it is that cycle already.
    pub duals: Vec<Chain>,
    pub tree: Bits,
    pub n_symbols: usize,
    pub n_equations: usize,
    pub route: skeleton::Route,
    pub options: Options,
    pub stars: OnceLock<stars::Stars>,
}

/// Adds `factor` times cut `source` to cut `target`, and keeps the duals dual.
fn add_multiple(cuts: &mut [Chain], duals: &mut [Chain], target: usize, factor: i64, source: usize) -> Result<()> {
    let cut = chain::add_multiple(&cuts[target], factor, &cuts[source])?;
    duals[source] = chain::add_multiple(&duals[source], -factor, &duals[target])?;
    cuts[target] = cut;
    Ok(())
}

impl Cuts {
    pub fn new(complex: &Arc<Complex>, options: &Options) -> Result<Self> {
        Self::on(Arc::new(Domain::new(complex, options)?), options)
    }

    pub fn on(domain: Arc<Domain>, options: &Options) -> Result<Self> {
        let (route, spread) = skeleton::attempt(&domain, options)?;
        let (found, groundwork) = match spread {
            Some((basis, tree)) => (Cocycles { n_symbols: basis.duals.len(), n_equations: 0, basis, tree }, None),
            None if !Groundwork::can_be_early(&domain, options) => (Cocycles::new(&domain, options)?, None),
            None => Team::during(2, |team| {
                team.both(|| Cocycles::new(&domain, options), || Groundwork::new(&domain).map(Some))
            })?,
        };
        let local = shrink::local_basis(&domain, &found.basis, options)?;
        let is_local = local.is_some();
        let Cocycles { basis, tree, n_symbols, n_equations } = local.unwrap_or(found);
        let (cochains, duals, options) = (Vec::new(), Vec::new(), options.clone());
        let mut cuts =
            Self { domain, cochains, duals, tree, n_symbols, n_equations, route, options, stars: OnceLock::new() };
        if cuts.options.keeps_raw_cuts || basis.duals.is_empty() {
            (cuts.cochains, cuts.duals) = (basis.cocycles.to_chains()?, basis.duals);
        } else {
            cuts.take_small(basis, is_local, groundwork)?;
        }
        Ok(cuts)
    }

    pub fn count(&self) -> usize {
        self.cochains.len()
    }

    /// How many edges of the whole mesh each cut has.
    pub fn sizes(&self) -> Result<Vec<f64>> {
        self.sums(&self.cochains, |_| 1.0)
    }

    /// For each cochain, the sum of `size` of its values on the whole mesh.
    fn sums(&self, cochains: &[Chain], size: fn(i64) -> f64) -> Result<Vec<f64>> {
        let counted = |term: &&chain::Term| self.domain.counts_edge(term.0 as usize);
        let mut sums =
            memory::collect(cochains.iter().map(|cut| cut.iter().filter(counted).map(|term| size(term.1)).sum()))?;
        self.domain.complex.add_up(&mut sums).map(|()| sums)
    }

    /// The dual cycles, modulo S.
    pub fn cycles(&self) -> Result<Vec<Chain>> {
        if self.domain.interfaces.is_some() {
            return memory::try_collect(self.duals.iter().map(|cycle| memory::copied(cycle)));
        }
        let forest = Forest::new(&self.domain, &self.tree)?;
        memory::try_collect(self.duals.iter().map(|dual| forest.close(&self.domain, dual)))
    }

    /// Cuts by the caller's edges.
    pub fn matrix(&self) -> Result<Matrix> {
        let rows = self.rows(|cut| self.domain.edges.outer_cochain(&self.cochains[cut]))?;
        Ok(self.domain.complex.scale(Dimension::Edge).of_fields(rows))
    }

    /// Dual cycles by the caller's edges.
    pub fn cycle_matrix(&self) -> Result<Matrix> {
        let cycles = self.cycles()?;
        let rows = self.rows(|cut| self.domain.edges.outer_chain(&cycles[cut]))?;
        Ok(self.domain.complex.scale(Dimension::Edge).of_sums(rows))
    }

    fn rows(&self, row: impl Fn(usize) -> Result<Chain>) -> Result<Matrix> {
        let complex = &self.domain.complex;
        let shape = (self.count(), complex.count(Dimension::Edge));
        Matrix::from_integer_rows(complex.index_base, shape, |cut, terms| terms.try_extend(row(cut)?))
    }
}
