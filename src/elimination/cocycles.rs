//! Solutions of the homogeneous system, held as one sparse vector for each edge.

use std::collections::hash_map::Entry;

use rustc_hash::FxHashMap;

use super::remainder::Kernel;
use super::schedule::Schedule;
use super::vectors::{self, Budget, Vectors};
use crate::algebra::scalar::Scalar;
use crate::base::error::Result;
use crate::base::memory::{self, Grow};
use crate::base::monitor::Monitor;
use crate::complex::incidence::Incidence;
use crate::containers::bits::Bits;
use crate::containers::chain::{self, Chain, Term};
use crate::containers::signed::Signed;
use crate::domain::Domain;

/// `count` cochains. Entry k of an edge's vector is its value in cochain k.
pub struct Cochains {
    pub count: usize,
    pub vectors: Vectors,
    /// The name of each edge's vector; empty if `count` is 0.
    pub names: Vec<Signed>,
}

impl Cochains {
    /// For each symbol, the sweep with that symbol at 1 and no current.
    pub fn of_symbols(matrix: &Incidence, schedule: &Schedule, budget: Budget, monitor: &Monitor) -> Result<Self> {
        let count = schedule.symbols.len();
        let mut names = memory::filled(if count == 0 { 0 } else { matrix.n_columns() }, vectors::zero())?;
        let mut vectors = Vectors::new(budget);
        for (symbol, &edge) in (0..).zip(&schedule.symbols) {
            names[edge as usize] = vectors.name(&[(symbol, 1)])?;
        }
        let steps = &schedule.steps[schedule.stall().steps..];
        for (done, step) in steps.iter().enumerate() {
            monitor.tick(c"symbols", done, steps.len())?;
            let others = vectors.sum(matrix.terms(step.face as usize).map(|(edge, value)| (names[edge], value)))?;
            names[step.edge.index()] = vectors::flipped_if(others, !step.edge.is_negative());
        }
        Ok(Self { count, vectors, names })
    }

    pub fn try_clone(&self) -> Result<Self> {
        Ok(Self { count: self.count, vectors: self.vectors.try_clone()?, names: memory::copied(&self.names)? })
    }

    /// Of `faces`, one for each distinct nonzero curl, and those curls.
    pub fn distinct_curls(&mut self, matrix: &Incidence, faces: &[u32]) -> Result<(Vec<u32>, Vec<Chain>)> {
        let mut found = Vec::new();
        for &face in faces {
            let curl = self.vectors.sum(matrix.terms(face as usize).map(|(edge, value)| (self.names[edge], value)))?;
            if curl != vectors::zero() {
                found.try_push((face, curl))?;
            }
        }
        self.distinct(found)
    }

    /// Of some entities with a vector each, the first for each vector up to its sign, and those vectors.
    pub fn distinct(&self, mut found: Vec<(u32, Signed)>) -> Result<(Vec<u32>, Vec<Chain>)> {
        let mut seen = Bits::empty(self.vectors.count())?;
        found.retain(|(_, name)| seen.insert(name.index()));
        let vectors = memory::try_collect(found.iter().map(|&(_, name)| memory::collect(self.vectors.terms(name))))?;
        Ok((memory::collect(found.iter().map(|&(entity, _)| entity))?, vectors))
    }

    /// `potentials` names a vector for each node and the ground. No edge is twisted.
    pub fn add_gradient(&mut self, domain: &Domain, potentials: &[Signed]) -> Result<()> {
        // Whole sheets of edges have the same three terms, which can be long.
        let mut sums = FxHashMap::default();
        for (edge, name) in self.names.iter_mut().enumerate() {
            let [first, second] = domain.ends(edge).map(|end| (potentials[end.index()], end.sign()));
            if first.0 != second.0 {
                let terms = [(*name, 1), first.min(second), first.max(second)];
                sums.try_reserve(1)?;
                *name = match sums.entry(terms) {
                    Entry::Occupied(known) => *known.get(),
                    Entry::Vacant(new) => *new.insert(self.vectors.sum(terms.into_iter())?),
                };
            }
        }
        Ok(())
    }

    /// The value that each stored vector stands for, in the sum of each cochain times its factor.
    pub fn combined_vectors<T: Scalar>(&self, factors: &[T]) -> Result<Vec<T>> {
        let term = |&(cochain, value): &Term| factors[cochain as usize] * value as f64;
        memory::collect((0..self.vectors.count()).map(|at| self.vectors.stored(at).iter().map(term).sum()))
    }

    /// Adds to a field each cochain times its factor.
    pub fn add_combination<T: Scalar>(&self, factors: &[T], field: &mut [T]) -> Result<()> {
        let sums = self.combined_vectors(factors)?;
        field.iter_mut().zip(&self.names).for_each(|(value, name)| *value += sums[name.index()] * name.factor());
        Ok(())
    }

    /// The combinations of the symbols' cochains that the kernel gives.
    pub fn combined(mut self, kernel: &Kernel, mut budget: Budget) -> Result<Self> {
        let mut vectors = Vectors::new(budget);
        let mut renamed = memory::filled(self.vectors.count(), Signed::NONE)?;
        for name in self.names.iter_mut().filter(|name| **name != vectors::zero()) {
            if renamed[name.index()] == Signed::NONE {
                let vector = chain::combine(self.vectors.stored(name.index()), |symbol| &kernel.values[symbol])?;
                budget.spend(vector.capacity(), 0)?;
                renamed[name.index()] = vectors.name(&vector)?;
            }
            *name = vectors::flipped_if(renamed[name.index()], name.is_negative());
        }
        Ok(Self { count: kernel.duals.len(), vectors, names: self.names })
    }

    pub fn from_chains(chains: &[Chain], n_edges: usize, budget: Budget) -> Result<Self> {
        let holders = chain::by_index(chains, n_edges)?;
        let mut vectors = Vectors::new(budget);
        let names = memory::try_collect((0..n_edges).map(|edge| vectors.name(holders.get(edge))))?;
        Ok(Self { count: chains.len(), vectors, names })
    }

    /// The L1 norms of the cochains, summed. `support` is that of the names.
    pub fn total_norm(&self, support: &Bits, weight: impl Fn(usize) -> i64) -> Result<i128> {
        let norm = |vector| self.vectors.stored(vector).iter().map(|term| i128::from(term.1.abs())).sum::<i128>();
        let norms = memory::collect((0..self.vectors.count()).map(norm))?;
        let weighted = |edge: usize| norms[self.names[edge].index()] * i128::from(weight(edge));
        Ok(support.iter().map(weighted).sum())
    }

    pub fn to_chains(&self) -> Result<Vec<Chain>> {
        self.chains_of(&self.names)
    }

    /// The cochains that other edges would have with these names.
    pub fn chains_of(&self, names: &[Signed]) -> Result<Vec<Chain>> {
        let mut chains = memory::filled(self.count, Chain::new())?;
        for (edge, &name) in (0..).zip(names).filter(|named| *named.1 != vectors::zero()) {
            self.vectors
                .terms(name)
                .try_for_each(|(cochain, value)| chains[cochain as usize].try_push((edge, value)))?;
        }
        Ok(chains)
    }
}
