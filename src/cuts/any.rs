//! The cuts of either kind of complex.

use std::sync::Arc;

use super::Cuts;
use crate::algebra::matrix::Matrix;
use crate::base::error::Result;
use crate::complex::Complex;
use crate::domain::Domain;
use crate::elimination::real::Terms;
use crate::engine::{self, real};
use crate::options::Options;

#[allow(clippy::large_enum_variant)]
pub enum AnyCuts {
    Exact(Cuts),
    Real(real::Cuts),
}

impl AnyCuts {
    pub fn new(complex: &Arc<Complex>, options: &Options) -> Result<Self> {
        Self::on(Arc::new(Domain::new(complex, options)?), options)
    }

    /// The cuts on the domain's edges, without their scales.
    pub fn into_terms(self) -> Result<Vec<Terms>> {
        match self {
            Self::Exact(cuts) => engine::mesh::in_reals(&cuts.cochains),
            Self::Real(cuts) => Ok(cuts.into_terms()),
        }
    }

    pub fn on(domain: Arc<Domain>, options: &Options) -> Result<Self> {
        if engine::is_exact(&domain) {
            return Cuts::on(domain, options).map(Self::Exact);
        }
        let of_mesh = |mesh, options: &Options| {
            let cuts = Cuts::on(mesh, options)?;
            let cycles = cuts.cycles()?;
            Ok(([cuts.cochains, cycles], [cuts.n_symbols, cuts.n_equations]))
        };
        real::Cuts::new(domain, options, of_mesh).map(Self::Real)
    }

    /// The integer cuts that `what` needs.
    pub fn exact(&self, what: &str) -> Result<&Cuts> {
        match self {
            Self::Exact(cuts) => Ok(cuts),
            Self::Real(cuts) => Err(cuts.refusal(what)),
        }
    }

    pub fn exact_mut(&mut self, what: &str) -> Result<&mut Cuts> {
        match self {
            Self::Exact(cuts) => Ok(cuts),
            Self::Real(cuts) => Err(cuts.refusal(what)),
        }
    }

    pub fn setting(&self) -> (&Arc<Domain>, &Options) {
        match self {
            Self::Exact(cuts) => (&cuts.domain, &cuts.options),
            Self::Real(cuts) => (&cuts.domain, &cuts.options),
        }
    }

    /// On the caller's edges.
    pub fn matrix(&self) -> Result<Matrix> {
        match self {
            Self::Exact(cuts) => cuts.domain.complex.on_own_edges(cuts.matrix()?),
            Self::Real(cuts) => cuts.domain.complex.on_own_edges(cuts.matrix()?),
        }
    }

    pub fn cycle_matrix(&self) -> Result<Matrix> {
        match self {
            Self::Exact(cuts) => cuts.domain.complex.on_own_edges(cuts.cycle_matrix()?),
            Self::Real(cuts) => cuts.domain.complex.on_own_edges(cuts.cycle_matrix()?),
        }
    }

    /// Of the cuts, of the symbols and of their equations.
    pub fn counts(&self) -> [usize; 3] {
        match self {
            Self::Exact(cuts) => [cuts.count(), cuts.n_symbols, cuts.n_equations],
            Self::Real(cuts) => cuts.counts(),
        }
    }
}
