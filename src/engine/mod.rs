//! What a job needs of a domain, whatever its complex: a [`Solver`] for C h = i, the [`Cocycles`], the [`Split`] of the
//! edges by a tree, and the [`Homology`]. Sums over the ranks are methods of the complex and of the domain.
//!
//! `mesh` does that in integers, on one rank or on several. `real` does it for any other complex.

mod cut_basis;
pub mod homology;
pub mod mesh;
pub mod real;
mod span;

use std::sync::{Arc, OnceLock};

use crate::algebra::scalar::{self, Scalar};
use crate::base::error::Result;
use crate::base::memory;
use crate::complex::{Dimension, Kind};
use crate::containers::bits::Bits;
use crate::domain::Domain;
use crate::elimination::real::Terms;
use crate::options::Options;
pub use cut_basis::CutBasis;
pub use mesh::Cocycles;
pub use span::{Room, Span};

/// Whether the domain's fields are found in integers, so that its cuts are [`Cocycles`].
pub fn is_exact(domain: &Domain) -> bool {
    domain.complex.kind == Kind::Mesh
}

#[expect(clippy::large_enum_variant, reason = "a handle has one")]
pub enum Solver {
    Mesh(mesh::Solver),
    Real(real::Solver),
}

/// The most currents that are solved in one sweep.
pub(crate) const MOST_LANES: usize = 4;

/// Fields on the domain's edges that are yet to be judged.
pub struct Batch<T> {
    pub lanes: usize,
    /// `lanes` values for each edge.
    pub values: Vec<T>,
    /// For each lane, the largest residual and the largest current on this rank's faces outside S.
    pub sizes: [(f64, f64); MOST_LANES],
}

impl<T: Scalar> Batch<T> {
    pub fn field(&self, lane: usize) -> Result<Vec<T>> {
        memory::collect(self.values.iter().skip(lane).step_by(self.lanes).copied())
    }

    pub fn set_field(&mut self, lane: usize, field: Vec<T>) {
        self.values.iter_mut().skip(lane).step_by(self.lanes).zip(field).for_each(|(place, value)| *place = value);
    }
}

/// An entry of `Batch::sizes`, for a current on the caller's faces.
fn sizes<T: Scalar>(domain: &Domain, current: &[T], field: &[T]) -> (f64, f64) {
    let (faces, scale) = (0..domain.n_faces(), domain.complex.scale(Dimension::Face));
    let through = |face: usize| current[domain.faces.origin(face)] * scale.at(domain.faces.origin(face)).recip();
    let residuals = faces.clone().map(|face| through(face) - domain.curl_on(face, field));
    (scalar::largest(residuals), scalar::largest(faces.map(through)))
}

/// The tree that the options chose, and whether a solver's fields must still be moved to it.
pub type Chosen = (Bits, bool);

impl Solver {
    pub fn new(domain: &Arc<Domain>, options: &Options) -> Result<(Self, Chosen)> {
        if is_exact(domain) {
            return mesh::Solver::new(domain, options).map(|(solver, tree)| (Self::Mesh(solver), tree));
        }
        real::Solver::new(domain, options).map(|(solver, tree)| (Self::Real(solver), (tree, false)))
    }

    /// Solves for the first few `currents`, which are on the caller's faces and in the caller's scale.
    pub fn solve<T: Scalar>(&self, domain: &Domain, currents: &[&[T]]) -> Result<Batch<T>> {
        match self {
            Self::Mesh(solver) => solver.solve(domain, currents),
            Self::Real(solver) => {
                let values = solver.solve(domain, &domain.complex.scale(Dimension::Face).removed(currents[0])?)?;
                Ok(Batch { lanes: 1, sizes: [sizes(domain, currents[0], &values); MOST_LANES], values })
            }
        }
    }

    /// The numbers of symbols and of their equations, and the rank of those.
    pub fn remainder(&self) -> [usize; 3] {
        match self {
            Self::Mesh(solver) => solver.remainder(),
            Self::Real(solver) => solver.remainder(),
        }
    }
}

/// Edges whose values fix a curl-free field: a spanning forest, and an extra edge for each cut.
pub struct Split {
    pub forest: Bits,
    pub extra: Vec<u32>,
    pub cuts: CutBasis,
    /// Whether `cuts` are the `isolated_cuts`, but for their signs.
    are_isolated: bool,
    isolated: OnceLock<Vec<Terms>>,
    /// See `roots`; none if the span tells them.
    roots: Option<Bits>,
    span: OnceLock<Span>,
}

impl Split {
    fn of_isolated(forest: Bits, extra: Vec<u32>, cuts: CutBasis) -> Self {
        Self { forest, extra, cuts, are_isolated: true, isolated: OnceLock::new(), roots: None, span: OnceLock::new() }
    }

    pub fn new(domain: &Arc<Domain>, options: &Options) -> Result<Self> {
        if is_exact(domain) {
            mesh::split(domain, false, options)
        } else {
            real::split(domain, options)
        }
    }
}
