//! The cuts of either kind of complex.

use std::sync::Arc;

use super::{real::RealCuts, Cuts};
use crate::algebra::matrix::Matrix;
use crate::base::error::Result;
use crate::complex::{Complex, Kind};
use crate::options::Options;

#[allow(clippy::large_enum_variant)]
pub enum AnyCuts {
    Exact(Cuts),
    Real(RealCuts),
}

impl AnyCuts {
    pub fn new(complex: &Arc<Complex>, options: &Options) -> Result<Self> {
        match complex.kind {
            Kind::Mesh => Cuts::new(complex, options).map(Self::Exact),
            Kind::General => RealCuts::new(complex, options).map(Self::Real),
        }
    }

    /// The integer cuts that `what` needs.
    pub fn exact(&self, what: &str) -> Result<&Cuts> {
        match self {
            Self::Exact(cuts) => Ok(cuts),
            Self::Real(_) => Err(Complex::no_mesh(what)),
        }
    }

    pub fn exact_mut(&mut self, what: &str) -> Result<&mut Cuts> {
        match self {
            Self::Exact(cuts) => Ok(cuts),
            Self::Real(_) => Err(Complex::no_mesh(what)),
        }
    }

    pub fn matrix(&self) -> Result<Matrix> {
        match self {
            Self::Exact(cuts) => cuts.matrix(),
            Self::Real(cuts) => cuts.matrix(),
        }
    }

    pub fn cycle_matrix(&self) -> Result<Matrix> {
        match self {
            Self::Exact(cuts) => cuts.cycle_matrix(),
            Self::Real(cuts) => cuts.cycle_matrix(),
        }
    }

    /// Of the cuts, of the symbols and of their equations.
    pub fn counts(&self) -> [usize; 3] {
        match self {
            Self::Exact(cuts) => [cuts.count(), cuts.n_symbols, cuts.n_equations],
            Self::Real(RealCuts { curl, .. }) => [curl.free.len(), curl.symbols.len(), curl.n_equations],
        }
    }
}
