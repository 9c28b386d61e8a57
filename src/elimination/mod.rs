//! The engine: the analysis of C h = i with h zero on a tree, from which every job is solved.

mod by_levels;
pub mod cocycles;
pub mod collapse;
mod front;
pub mod gluing;
pub mod peel;
mod peeler;
pub mod real;
pub mod remainder;
pub mod replay;
pub mod schedule;
pub mod vectors;

use std::sync::Arc;

use crate::base::error::{Error, Result, Status};
use crate::base::memory;
use crate::complex::{incidence::Incidence, locality};
use crate::containers::bits::Bits;
use crate::containers::chain::{self, Chain};
use crate::domain::Domain;
use crate::options::Options;
use crate::tree::{self, levels::Levels};
use cocycles::Cochains;
use remainder::Remainder;
use schedule::{Currents, Schedule, Stall};
use vectors::Budget;

/// What a solve needs. Rows are called faces and columns edges, but any integer matrix will do.
pub struct Elimination {
    pub matrix: Arc<Incidence>,
    pub schedule: Schedule,
    /// The faces that are the rows of `remainder`.
    pub equations: Vec<u32>,
    pub remainder: Remainder,
}

pub struct Analysis {
    pub elimination: Elimination,
    symbols: Cochains,
    budget: Budget,
}

/// An analysis for zero currents alone, which is quicker, and has no elimination to replay.
pub struct Homogeneous {
    pub symbols: Symbols,
    remainder: Remainder,
}

/// What peeling without currents leaves.
pub struct Symbols {
    /// The edge that each stands for.
    edges: Vec<u32>,
    /// For each, the field with that symbol at 1.
    fields: Cochains,
    /// The distinct curls of those fields, on the faces that fixed no edge.
    equations: Vec<Chain>,
    budget: Budget,
}

/// A basis of the integer solutions of C h = 0 that are zero on the known edges.
pub struct Basis {
    pub cocycles: Cochains,
    /// Chains of edges on which the matching cocycle sums to 1, and the others to 0.
    pub duals: Vec<Chain>,
}

/// Beyond this many edges left at a stall, a poor tree costs more in symbols than a second, good one.
const MAX_UNKNOWN_WITH_ANY_TREE: usize = 20_000;

impl Elimination {
    /// Renumbers the faces in the order of a replay, which then reads its rows and currents from end to end. Returns
    /// the old number of each.
    pub fn renumber_faces(&mut self) -> Result<Vec<u32>> {
        let Schedule { steps, checks, .. } = &mut self.schedule;
        let order = memory::collect(steps.iter().map(|step| step.face).chain(checks.iter().copied()))?;
        let ranks = locality::ranks(&order, self.matrix.n_rows())?;
        self.matrix = Arc::new(self.matrix.rows_in_order(&order)?);
        let faces = steps.iter_mut().map(|step| &mut step.face).chain(checks).chain(&mut self.equations);
        faces.for_each(|face| *face = ranks[*face as usize]);
        Ok(order)
    }
}

/// Of peeling that may use any number of symbols.
fn finished(outcome: Result<Schedule, Stall>) -> Result<Schedule> {
    outcome.map_err(|_| Error::new(Status::Internal, "peeling gave up"))
}

impl Analysis {
    /// With the columns in `known` at zero.
    pub fn new(matrix: &Arc<Incidence>, known: &Bits, options: &Options) -> Result<Self> {
        Self::complete(matrix, known, Currents::Any, options)
    }

    fn complete(matrix: &Arc<Incidence>, known: &Bits, currents: Currents, options: &Options) -> Result<Self> {
        Self::of_schedule(
            matrix,
            finished(peel::schedule(matrix, known, currents, usize::MAX, &options.monitor)?)?,
            options,
        )
    }

    /// Gives up if peeling stalls with more than `max_unknown` edges left.
    pub fn unless_stalled(
        matrix: &Arc<Incidence>,
        known: &Bits,
        max_unknown: usize,
        options: &Options,
    ) -> Result<Result<Self, Stall>> {
        match peel::schedule(matrix, known, Currents::Any, max_unknown, &options.monitor)? {
            Ok(schedule) => Self::of_schedule(matrix, schedule, options).map(Ok),
            Err(stall) => Ok(Err(stall)),
        }
    }

    fn of_schedule(matrix: &Arc<Incidence>, schedule: Schedule, options: &Options) -> Result<Self> {
        let (budget, monitor) = (Budget::new(options.remainder_limit.0), &options.monitor);
        let mut symbols = Cochains::of_symbols(matrix, &schedule, budget, monitor)?;
        let (equations, rows) = symbols.distinct_curls(matrix, &schedule.checks[schedule.stall().checks..])?;
        let remainder = Remainder::new(rows, symbols.count, budget, monitor)?;
        Ok(Self {
            elimination: Elimination { matrix: matrix.clone(), schedule, equations, remainder },
            symbols,
            budget,
        })
    }

    /// With `wanted` if that tree peels well enough. Otherwise with a good tree, which is returned too.
    pub fn preferring(domain: &Domain, wanted: &Bits, options: &Options) -> Result<(Self, Option<Bits>)> {
        let max_unknown = MAX_UNKNOWN_WITH_ANY_TREE.max(domain.n_edges() / 16);
        match Self::unless_stalled(&domain.curl, wanted, max_unknown, options) {
            Ok(Ok(analysis)) => Ok((analysis, None)),
            Err(error) if !matches!(error.status, Status::Overflow | Status::Limit) => Err(error),
            _ => {
                let good = tree::join::along_numbering(domain)?;
                Ok((Self::new(&domain.curl, &good, options)?, Some(good)))
            }
        }
    }

    /// The dimension of the solutions of the homogeneous system.
    pub fn nullity(&self) -> usize {
        self.symbols.count - self.elimination.remainder.rank()
    }

    pub fn into_parts(self) -> Result<(Symbols, Elimination)> {
        let Self { elimination, symbols: mut fields, budget } = self;
        let equations = fields.distinct_curls(&elimination.matrix, &elimination.equations)?.1;
        Ok((Symbols { edges: memory::copied(&elimination.schedule.symbols)?, fields, equations, budget }, elimination))
    }

    pub fn homogeneous(self) -> Result<Homogeneous> {
        self.into_parts().map(|(symbols, elimination)| Homogeneous { symbols, remainder: elimination.remainder })
    }

    pub fn into_basis(self) -> Result<Basis> {
        self.homogeneous()?.into_basis()
    }
}

impl Homogeneous {
    pub fn new(matrix: &Arc<Incidence>, known: &Bits, options: &Options) -> Result<Self> {
        Analysis::complete(matrix, known, Currents::Zero, options)?.homogeneous()
    }

    /// `new` with some edges outside the tree as the first symbols.
    pub fn from_symbols(matrix: &Arc<Incidence>, tree: &Bits, symbols: &Bits, options: &Options) -> Result<Self> {
        let schedule = finished(peel::from_symbols(matrix, (tree, symbols), usize::MAX, &options.monitor)?)?;
        Analysis::of_schedule(matrix, schedule, options)?.homogeneous()
    }

    /// `new` under a tree that holds the forest of `levels`.
    pub fn by_levels(matrix: &Arc<Incidence>, tree: &Bits, levels: &Levels, options: &Options) -> Result<Self> {
        let Some(symbols) = by_levels::peel(matrix, (tree, levels), options)? else {
            return Self::new(matrix, tree, options);
        };
        let rows = memory::try_collect(symbols.equations.iter().map(|row| memory::copied(row)))?;
        Ok(Self { remainder: Remainder::new(rows, symbols.edges.len(), symbols.budget, &options.monitor)?, symbols })
    }

    pub fn nullity(&self) -> usize {
        self.symbols.edges.len() - self.remainder.rank()
    }

    pub fn torsion(&self) -> Result<Vec<i64>> {
        self.remainder.torsion()
    }

    /// Of the symbols, and of their equations.
    pub fn counts(&self) -> [usize; 2] {
        [self.symbols.edges.len(), self.symbols.equations.len()]
    }

    pub fn into_basis(self) -> Result<Basis> {
        let Self { symbols: Symbols { edges, fields, budget, .. }, remainder } = self;
        let kernel = remainder.kernel(budget)?;
        let cocycles = if remainder.rank() == 0 { fields } else { fields.combined(&kernel, budget)? };
        let duals = memory::try_collect(kernel.duals.into_iter().map(|mut dual| {
            dual.iter_mut().for_each(|term| term.0 = edges[term.0 as usize]);
            chain::normalize(&mut dual).map(|()| dual)
        }))?;
        Ok(Basis { cocycles, duals })
    }
}
