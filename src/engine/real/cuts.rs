//! The cuts of a general complex: a real basis of the fields without curl that are no gradients.

use std::sync::Arc;

use crate::algebra::matrix::Matrix;
use crate::algebra::sparse::RowBuilder;
use crate::base::error::Error;
use crate::base::error::Result;
use crate::base::error::Status;
use crate::base::memory::{self, Grow};
use crate::complex::Dimension;
use crate::containers::bits::Bits;
use crate::domain::Domain;
use crate::elimination::real::{Factors, Terms};
use crate::options::{Options, RouteChoice};

/// Each cut is zero on the tree, and in the caller's scale 1 on one more edge, where the others are zero.
pub struct Cuts {
    domain: Arc<Domain>,
    gradient: Factors,
    pub curl: Factors,
}

impl Cuts {
    pub fn new(domain: Arc<Domain>, options: &Options) -> Result<Self> {
        if options.route == RouteChoice::Skeleton {
            domain.complex.check_serves_or("COTREE_ROUTE_SKELETON", "keep the default route")?;
        }
        let gradient = Factors::of_gradient(&domain, &Bits::full(domain.n_edges())?, options)?;
        let curl = Factors::of_curl(&domain, &gradient.pivot_rows()?, options)?;
        Ok(Self { domain, gradient, curl })
    }

    /// For a call that needs integers.
    pub fn refusal(&self, call: &str) -> Error {
        self.domain
            .complex
            .check_serves(call)
            .err()
            .unwrap_or_else(|| Error::new(Status::Internal, "real cuts on a mesh"))
    }

    /// Of the cuts, of the symbols and of their equations.
    pub fn counts(&self) -> [usize; 3] {
        [self.curl.free.len(), self.curl.symbols.len(), self.curl.n_equations]
    }

    /// Cuts by the caller's edges.
    pub fn matrix(&self) -> Result<Matrix> {
        self.rows(|cut| memory::copied(&self.curl.kernel[cut]), |own, other| other / own)
    }

    /// For each cut, a sum over the caller's edges that is 1 on it, and 0 on the others and on every gradient.
    pub fn cycle_matrix(&self) -> Result<Matrix> {
        let cycle = |cut: usize| {
            let edge = self.curl.free[cut];
            let charges = self.domain.gradient.real_terms(edge as usize).map(|(node, value)| (node, -value));
            let mut terms = self.gradient.drain_sparse(charges)?;
            terms.try_push((edge, 1.0)).map(|()| terms)
        };
        self.rows(cycle, |own, other| own / other)
    }

    /// `factor` takes the scale of a cut's own edge and that of another.
    fn rows(&self, row: impl Fn(usize) -> Result<Terms>, factor: fn(f64, f64) -> f64) -> Result<Matrix> {
        let (complex, edges) = (&self.domain.complex, &self.domain.edges);
        let scale = |edge: u32| complex.scale(Dimension::Edge).at(edges.origin(edge as usize));
        let mut builder = RowBuilder::new(complex.count(Dimension::Edge));
        for (cut, &own) in self.curl.free.iter().enumerate() {
            let mut terms = row(cut)?;
            for (edge, value) in &mut terms {
                (*edge, *value) = (edges.origin(*edge as usize) as u32, *value * factor(scale(own), scale(*edge)));
            }
            terms.sort_unstable_by_key(|term| term.0);
            builder.push_row(terms)?;
        }
        Ok(Matrix::new(complex.index_base, builder.finish()?))
    }
}
