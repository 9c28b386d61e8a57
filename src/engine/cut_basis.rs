//! The cuts of a gauge, for sums along them and for combinations of them.

use crate::algebra::scalar::Scalar;
use crate::base::error::Result;
use crate::base::memory;
use crate::elimination::cocycles::Cochains;
use crate::elimination::real::Terms;
use crate::elimination::vectors;

pub enum CutBasis {
    Listed(Vec<Terms>),
    /// As elimination leaves them. Cuts that are zero on a tree lie on top of each other, so that a list of their terms
    /// would outgrow the mesh.
    Named(Cochains),
}

impl CutBasis {
    pub fn count(&self) -> usize {
        match self {
            Self::Listed(cuts) => cuts.len(),
            Self::Named(cuts) => cuts.count,
        }
    }

    pub fn listed(&self) -> Result<Vec<Terms>> {
        match self {
            Self::Listed(cuts) => memory::try_collect(cuts.iter().map(|cut| memory::copied(cut))),
            Self::Named(cuts) => memory::try_collect(
                cuts.to_chains()?
                    .into_iter()
                    .map(|cut| memory::collect(cut.iter().map(|term| (term.0, term.1 as f64)))),
            ),
        }
    }

    pub fn first_edge(&self, cut: usize) -> Option<usize> {
        match self {
            Self::Listed(cuts) => cuts[cut].first().map(|term| term.0 as usize),
            Self::Named(cuts) => {
                cuts.names.iter().position(|&name| cuts.vectors.terms(name).any(|term| term.0 as usize == cut))
            }
        }
    }

    /// For each cut, the sum over its edges of `weight(edge)` times its value to this power, which is 1 or 2.
    pub fn sums<T: Scalar>(&self, power: i32, weight: impl Fn(usize) -> T) -> Result<Vec<T>> {
        let cuts = match self {
            Self::Named(cuts) => cuts,
            Self::Listed(cuts) => {
                let sum = |cut: &Terms| cut.iter().map(|term| weight(term.0 as usize) * term.1.powi(power)).sum();
                return memory::collect(cuts.iter().map(sum));
            }
        };
        let (mut by_name, mut sums) = (memory::zeroed::<T>(cuts.vectors.count())?, memory::zeroed::<T>(cuts.count)?);
        for edge in vectors::support(&cuts.names)?.iter() {
            by_name[cuts.names[edge].index()] += weight(edge) * cuts.names[edge].factor().powi(power);
        }
        for (name, &weight) in by_name.iter().enumerate() {
            cuts.vectors
                .stored(name)
                .iter()
                .for_each(|term| sums[term.0 as usize] += weight * (term.1 as f64).powi(power));
        }
        Ok(sums)
    }

    /// The size of each cut's largest value.
    pub fn peaks(&self) -> Result<Vec<f64>> {
        let mut peaks = memory::zeroed::<f64>(self.count())?;
        let mut raise = |cut: usize, value: f64| peaks[cut] = peaks[cut].max(value.abs());
        match self {
            Self::Listed(cuts) => {
                cuts.iter().enumerate().for_each(|(cut, terms)| terms.iter().for_each(|term| raise(cut, term.1)))
            }
            Self::Named(Cochains { vectors, .. }) => {
                (0..vectors.count())
                    .flat_map(|name| vectors.stored(name))
                    .for_each(|term| raise(term.0 as usize, term.1 as f64));
            }
        }
        Ok(peaks)
    }

    /// Calls `add(edge, value)` for the terms of the sum of each cut times its factor.
    pub fn combine(&self, factors: &[f64], mut add: impl FnMut(usize, f64)) -> Result<()> {
        match self {
            Self::Listed(cuts) => {
                cuts.iter()
                    .zip(factors)
                    .for_each(|(cut, factor)| cut.iter().for_each(|term| add(term.0 as usize, factor * term.1)));
            }
            Self::Named(cuts) => {
                let (values, names) = (cuts.combined_vectors(factors)?, &cuts.names);
                vectors::support(names)?
                    .iter()
                    .for_each(|edge| add(edge, values[names[edge].index()] * names[edge].factor()));
            }
        }
        Ok(())
    }
}
