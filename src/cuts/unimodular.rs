//! Unimodular changes of basis that give linear forms, one after another, a basis vector of their own.

use crate::base::error::Result;
use crate::base::memory::{self, Grow};
use crate::containers::bits::Bits;
use crate::containers::chain::{self, Chain};
use crate::elimination::vectors::Budget;
use crate::options::Options;

pub enum Outcome {
    /// The form is 1 on this vector and 0 on all others.
    Isolated(usize),
    /// The form is a combination of those isolated before.
    Dependent,
    /// Up to those isolated before, the form is this multiple of another.
    Multiple(i64),
}

pub struct Change {
    /// For each new vector, the value of each form on it.
    pub values: Vec<Chain>,
    /// The new vectors in terms of the old.
    pub vectors: Vec<Chain>,
    /// The new dual vectors in terms of the old.
    pub duals: Vec<Chain>,
    /// For each form, the vectors on which it is or once was nonzero.
    holders: Vec<Vec<u32>>,
    taken: Bits,
    budget: Budget,
    options: Options,
}

impl Change {
    pub fn new(values: Vec<Chain>, n_forms: usize, options: &Options) -> Result<Self> {
        let identity = || memory::try_collect((0..values.len() as u32).map(|vector| memory::copied(&[(vector, 1)])));
        let mut holders = memory::filled(n_forms, Vec::new())?;
        for (vector, terms) in (0..).zip(&values) {
            terms.iter().try_for_each(|term| holders[term.0 as usize].try_push(vector))?;
        }
        Ok(Self {
            vectors: identity()?,
            duals: identity()?,
            taken: Bits::empty(values.len())?,
            values,
            holders,
            budget: Budget::new(options.remainder_limit.0),
            options: options.clone(),
        })
    }

    /// Whether a form has been isolated on this vector.
    pub fn is_taken(&self, vector: usize) -> bool {
        self.taken.contains(vector)
    }

    /// Each form may be tried once. Unless it is isolated, nothing changes; those isolated before stay so.
    pub fn isolate(&mut self, form: usize) -> Result<Outcome> {
        self.options.monitor.report(c"basis", form, self.holders.len())?;
        let mut holders = std::mem::take(&mut self.holders[form]);
        holders.sort_unstable();
        holders.dedup();
        let mut free = memory::collect(holders.iter().copied().filter(|&vector| !self.is_taken(vector as usize)))?;
        let pivot = match free.iter().fold(0, |divisor, &vector| num_integer::gcd(divisor, self.value(vector, form))) {
            0 => return Ok(Outcome::Dependent),
            1 => self.reduce_to_unit(&mut free, form)?,
            divisor => return Ok(Outcome::Multiple(divisor)),
        };
        if self.value(pivot, form) < 0 {
            for chains in [&mut self.values, &mut self.vectors, &mut self.duals] {
                chains[pivot as usize].iter_mut().for_each(|term| term.1 = -term.1);
            }
        }
        for other in holders.into_iter().filter(|&other| other != pivot) {
            self.add(other, -self.value(other, form), pivot)?;
        }
        self.taken.insert(pivot as usize);
        Ok(Outcome::Isolated(pivot as usize))
    }

    /// Euclid's algorithm on values without a common divisor. Returns the vector that reaches +1 or -1.
    fn reduce_to_unit(&mut self, free: &mut Vec<u32>, form: usize) -> Result<u32> {
        loop {
            free.retain(|&vector| self.value(vector, form) != 0);
            free.sort_unstable_by_key(|&vector| (self.value(vector, form).abs(), vector));
            let (pivot, divisor) = (free[0], self.value(free[0], form));
            if divisor.abs() == 1 {
                return Ok(pivot);
            }
            for &other in &free[1..] {
                self.add(other, -(self.value(other, form) / divisor), pivot)?;
            }
        }
    }

    fn value(&self, vector: u32, form: usize) -> i64 {
        chain::coefficient(&self.values[vector as usize], form as u32)
    }

    fn add(&mut self, target: u32, factor: i64, source: u32) -> Result<()> {
        if factor == 0 {
            return Ok(());
        }
        let (to, from) = (target as usize, source as usize);
        for term in self.values[from].iter().filter(|term| chain::coefficient(&self.values[to], term.0) == 0) {
            self.holders[term.0 as usize].try_push(target)?;
        }
        self.values[to] = chain::add_multiple(&self.values[to], factor, &self.values[from])?;
        self.vectors[to] = chain::add_multiple(&self.vectors[to], factor, &self.vectors[from])?;
        self.duals[from] = chain::add_multiple(&self.duals[from], -factor, &self.duals[to])?;
        // Merging sorted terms is far cheaper than the operations that the budget counts.
        self.budget.spend((self.values[to].len() + self.vectors[to].len() + self.duals[from].len()) / 16, 0)
    }
}
