//! The engine on a general complex.

mod cuts;

use std::sync::Arc;

use super::{Span, Split};
use crate::algebra::scalar::Scalar;
use crate::base::error::Result;
use crate::base::memory;
use crate::complex::Dimension;
use crate::containers::bits::Bits;
use crate::domain::Domain;
use crate::elimination::real::Factors;
use crate::options::{Method, Options};
pub use cuts::Cuts;

pub struct Solver(Factors);

impl Solver {
    pub fn new(domain: &Arc<Domain>, options: &Options) -> Result<(Self, Bits)> {
        if options.method == Method::Stt {
            domain.complex.check_serves_or("COTREE_METHOD_STT", "keep the default method")?;
        }
        let tree = Factors::of_gradient(domain, &Bits::full(domain.n_edges())?, options)?.pivot_rows()?;
        Ok((Self(Factors::of_curl(domain, &tree, options)?), tree))
    }

    pub fn remainder(&self) -> [usize; 3] {
        [self.0.symbols.len(), self.0.n_equations, self.0.remainder_rank()]
    }

    pub fn solve<T: Scalar>(&self, domain: &Domain, current: &[T]) -> Result<Vec<T>> {
        let mut outer = memory::filled(domain.complex.count(Dimension::Edge), T::zero())?;
        self.0.solve(|face| current[face], &mut outer, &mut self.0.work()?);
        domain.edges.restricted(&outer)
    }
}

pub(super) fn split(domain: &Arc<Domain>, options: &Options) -> Result<Split> {
    let gradient = Factors::of_gradient(domain, &Bits::full(domain.n_edges())?, options)?;
    let forest = gradient.pivot_rows()?;
    let Factors { free, kernel, .. } = Factors::of_curl(domain, &forest, options)?;
    Ok(Split { forest, extra: free, cuts: kernel, roots: None, span: Span::Pivots(gradient).into() })
}
