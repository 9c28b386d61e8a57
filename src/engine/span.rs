//! Sweeps along a forest that one rank holds whole: from values on its edges to a potential, and back.

use super::{is_exact, CutBasis, Split};
use crate::algebra::scalar::Scalar;
use crate::base::cache::cached;
use crate::base::error::Result;
use crate::base::memory;
use crate::containers::bits::Bits;
use crate::domain::Domain;
use crate::elimination::real::{Factors, Terms};
use crate::options::Options;
use crate::tree::forest::Forest;

#[expect(clippy::large_enum_variant, reason = "a gauge has one, and a box could fail to allocate")]
pub enum Span {
    Forest(Forest),
    /// Of a real G.
    Pivots(Factors),
}

/// What a sweep needs beside its potential.
pub struct Room<T> {
    spare_nodes: Vec<T>,
    blocks: Vec<T>,
}

impl Split {
    pub fn span(&self, domain: &Domain, options: &Options) -> Result<&Span> {
        domain.complex.check_serves("a sweep along the tree")?;
        cached(&self.span, || match is_exact(domain) {
            true => Forest::new(domain, &self.forest).map(Span::Forest),
            false => Factors::of_gradient(domain, &self.forest, options).map(Span::Pivots),
        })
    }

    /// On one rank, the basis in which cut k is 1 on extra edge k, and as a rule zero on the rest of the tree.
    pub fn isolated_cuts(&self, domain: &Domain, options: &Options) -> Result<&Vec<Terms>> {
        match &self.cuts {
            CutBasis::Listed(cuts) if self.are_isolated => Ok(cuts),
            _ => cached(&self.isolated, || super::mesh::isolate(domain, self, options)),
        }
    }

    /// One node of each piece on which a constant has no gradient. The other nodes' gradients are independent.
    pub fn roots(&self, domain: &Domain, options: &Options) -> Result<Bits> {
        if let Some(roots) = &self.roots {
            return roots.try_clone();
        }
        match self.span(domain, options)? {
            Span::Forest(forest) => {
                let roots = (0..domain.n_nodes()).filter(|&node| forest.branch_of(node).is_none());
                let mut roots = Bits::from_indices(domain.n_nodes(), roots)?;
                forest.closings.iter().for_each(|closing| roots.remove(closing.root as usize));
                Ok(roots)
            }
            Span::Pivots(factors) => {
                Bits::from_indices(domain.n_nodes(), factors.free.iter().map(|&root| root as usize))
            }
        }
    }

    /// An edge of this rank by which a message can name a cut.
    pub fn edge_of(&self, domain: &Domain, cut: usize) -> Option<usize> {
        if domain.interfaces.is_some() || !self.are_isolated {
            self.cuts.first_edge(cut)
        } else {
            Some(self.extra[cut] as usize)
        }
    }
}

impl Span {
    pub fn room<T: Scalar>(&self, domain: &Domain) -> Result<Room<T>> {
        let (needs_spare, blocks) = match self {
            Self::Forest(forest) => (!forest.closings.is_empty(), Vec::new()),
            Self::Pivots(factors) => (factors.remainder_rank() > 0, factors.work()?),
        };
        Ok(Room { spare_nodes: memory::filled(if needs_spare { domain.ground() + 1 } else { 0 }, T::zero())?, blocks })
    }

    /// Writes the potential, on the nodes and then the ground, whose gradient is `field` on the forest.
    #[inline]
    pub fn potential<T: Scalar>(&self, field: impl Fn(usize) -> T, potential: &mut [T], room: &mut Room<T>) {
        match self {
            Self::Forest(forest) => forest.potential(field, potential),
            Self::Pivots(factors) => factors.solve(field, potential, &mut room.blocks),
        }
    }

    /// The transpose of `potential`: gives each edge of the forest the flow that drains `charges`.
    #[inline]
    pub fn drain<T: Scalar>(&self, charges: &mut [T], room: &mut Room<T>, put: impl FnMut(usize, T)) {
        match self {
            Self::Forest(forest) => forest.drain(charges, &mut room.spare_nodes, put),
            Self::Pivots(factors) => factors.drain(charges, &mut room.spare_nodes, &mut room.blocks, put),
        }
    }

    /// Calls `put(edge, value)` for the forest's part of the loop that an edge closes.
    #[inline]
    pub fn walk_loop(&self, domain: &Domain, edge: u32, mut put: impl FnMut(u32, f64)) -> Result<()> {
        match self {
            Self::Forest(forest) if forest.closings.is_empty() => forest.walk_loop(domain.ends(edge as usize), put),
            Self::Forest(forest) => {
                let terms = forest.close(domain, &[(edge, 1)])?.into_iter().filter(|term| term.0 != edge);
                terms.for_each(|(edge, value)| put(edge, value as f64));
            }
            Self::Pivots(factors) => {
                let flows = factors.drain_sparse(domain.gradient.real_terms(edge as usize))?;
                flows.into_iter().for_each(|(edge, flow)| put(edge, -flow));
            }
        }
        Ok(())
    }
}
