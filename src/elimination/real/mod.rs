//! The engine's steps for a real matrix: peeling, by blocks; symbols where that stalls; and their remainder.
//!
//! Peeling pivots on the matrix's own entries, and never decides that a computed number is zero. Only the remainder
//! does, and only across a gap. The rank is then certified from both sides: the kernel is multiplied by the matrix,
//! and a solve with random data bounds the inverse of the pivots.

mod blocks;
pub mod combinations;
pub mod dense;
pub mod groups;
mod peel;
mod queue;
mod remainder;
pub mod rounds;
mod symbols;

use std::sync::Arc;

use super::vectors::Budget;
use crate::algebra::scalar::Scalar;
use crate::base::error::{fail, Entity, Result};
use crate::base::memory::{self, Grow};
use crate::complex::incidence::Incidence;
use crate::complex::Dimension;
use crate::containers::bits::Bits;
use crate::domain::Domain;
use crate::options::Options;
use crate::tree;
use blocks::Blocks;
use groups::Footprint;
use remainder::Remainder;
use symbols::Fields;

/// Nonzero values by index.
pub type Terms = Vec<(u32, f64)>;

/// Sizes, relative to the terms that make a number.
#[derive(Clone, Copy)]
pub struct Thresholds {
    /// Up to this, a number is cancellation and is not stored.
    pub dropped: f64,
    /// Up to this, an equation holds.
    pub zero: f64,
    /// From this on, an equation is independent. Between the two, the rank is in doubt.
    nonzero: f64,
    /// The most by which a solve may magnify its data.
    growth: f64,
}

impl Thresholds {
    pub fn new(noise: f64) -> Self {
        let zero = (1000.0 * noise).clamp(1e-9, 1e-3);
        let (dropped, growth) = ((30.0 * noise).max(1e-13), (0.01 / noise).min(1e6));
        Self { dropped, zero, nonzero: (30.0 * zero).max(1e-6), growth }
    }
}

/// A regular submatrix of the largest size, ready to be solved with.
pub struct Factors {
    matrix: Arc<Incidence>,
    blocks: Blocks,
    /// The column of each symbol.
    pub symbols: Vec<u32>,
    /// The rows that set the symbols an equation.
    pub n_equations: usize,
    remainder: Remainder,
    /// The columns without a pivot.
    pub free: Vec<u32>,
    /// For each of those, the solution of the homogeneous system that is 1 there and 0 on the others.
    pub kernel: Vec<Terms>,
    dropped: f64,
}

/// What to factorize, and how the caller knows it.
struct Subject<'a> {
    name: &'static str,
    matrix: &'a Arc<Incidence>,
    rows: &'a Bits,
    /// Columns that are zero.
    known: &'a Bits,
    /// So many columns, the first, are symbols from the start.
    n_symbols: usize,
    /// Of the columns, unless those are the nodes.
    footprints: Option<&'a [Footprint]>,
    /// A row's length before the columns of S went.
    length: &'a dyn Fn(usize) -> usize,
    column: &'a dyn Fn(usize) -> Entity,
    noise: f64,
}

impl Subject<'_> {
    fn doubt<T>(&self, column: u32, cause: &str) -> Result<T> {
        let (name, unknown) = (self.name, (self.column)(column as usize));
        fail!(Precision at unknown, "the rank of {name} is in doubt at {unknown}: {cause}. Give the matrices in full double precision, in a basis whose functions are not nearly dependent");
    }
}

impl Factors {
    /// The pivot rows of G are a tree. They are chosen among `rows`.
    pub fn of_gradient(domain: &Domain, rows: &Bits, options: &Options) -> Result<Self> {
        tree::check_is_open(domain, options)?;
        let (complex, known) = (&domain.complex, &Bits::empty(domain.n_nodes())?);
        let length = &|edge| complex.gradient.row(domain.edges.origin(edge)).len();
        let column = &|node| complex.name(Dimension::Node, domain.nodes.origin(node));
        Self::new(
            &Subject {
                name: "G",
                matrix: &domain.gradient,
                rows,
                known,
                n_symbols: 0,
                footprints: None,
                length,
                column,
                noise: complex.noise,
            },
            options,
        )
    }

    /// With the tree at zero, the kernel of C is a basis of the cuts. C is too large to copy, so a solve is on the
    /// caller's faces and edges; `tree`, `free` and `kernel` are on the domain's. The first `n_symbols` edges stay
    /// free if they can.
    pub fn of_curl(domain: &Domain, tree: &Bits, n_symbols: usize, options: &Options) -> Result<Self> {
        let (complex, edges) = (&domain.complex, &domain.edges);
        let (matrix, footprints) = (&complex.curl, Footprint::of_edges(&complex.gradient)?);
        let mut known = Bits::full(matrix.n_columns())?;
        (0..domain.n_edges()).filter(|&edge| !tree.contains(edge)).for_each(|edge| known.remove(edges.origin(edge)));
        let rows = &Bits::from_indices(matrix.n_rows(), (0..domain.n_faces()).map(|face| domain.faces.origin(face)))?;
        let (length, column) = (&|face| matrix.row(face).len(), &|edge| complex.name(Dimension::Edge, edge));
        let (footprints, noise) = (Some(&footprints[..]), complex.noise);
        let mut factors = Self::new(
            &Subject { name: "C", matrix, rows, known: &known, n_symbols, footprints, length, column, noise },
            options,
        )?;
        let columns = factors.free.iter_mut().chain(factors.kernel.iter_mut().flatten().map(|term| &mut term.0));
        columns.for_each(|edge| *edge = edges.inner(*edge as usize).unwrap_or_default().index() as u32);
        Ok(factors)
    }

    /// The rank of D, from its transpose, which peels as G does. `cells` names its rows.
    pub fn rank_of_divergence(domain: &Domain, cells: &[usize], options: &Options) -> Result<usize> {
        let (complex, matrix) = (&domain.complex, &Arc::new(domain.divergence()?.transposed()?));
        let (known, length) = (&Bits::empty(cells.len())?, &|face| matrix.row(face).len());
        let column = &|cell: usize| complex.name(Dimension::Cell, cells[cell]);
        let factors = Self::new(
            &Subject {
                name: "D",
                matrix,
                rows: &Bits::full(matrix.n_rows())?,
                known,
                n_symbols: 0,
                footprints: None,
                length,
                column,
                noise: complex.noise,
            },
            options,
        )?;
        Ok(cells.len() - factors.free.len())
    }

    fn new(subject: &Subject, options: &Options) -> Result<Self> {
        let (matrix, monitor) = (subject.matrix, &options.monitor);
        let (limits, mut budget) = (Thresholds::new(subject.noise), Budget::new(options.remainder_limit.0));
        let peeled = peel::peel(subject, monitor)?;
        let fields = Fields::of_symbols(matrix, &peeled, limits.dropped, &mut budget, monitor)?;
        let equations = fields.residuals(matrix, &peeled.groups, limits.zero, &mut budget)?;
        let n_equations = equations.len();
        let sizes = fields.sizes()?;
        let remainder =
            Remainder::new(equations, &sizes, limits, &mut budget, monitor)?.or_else(|(symbol, size)| {
                let cause = format!(
                    "an equation leaves {size:.1e} of its terms, too much for rounding and too little for a pivot"
                );
                subject.doubt(peeled.symbols[symbol as usize], &cause)
            })?;
        let (free, values) = remainder.kernel(limits.dropped, &mut budget)?;
        let free = memory::collect(free.into_iter().map(|symbol| peeled.symbols[symbol as usize]))?;
        let kernel = if remainder.rank() == 0 {
            fields
        } else {
            fields.combined(&values, free.len(), limits.dropped, &mut budget)?
        };
        if remainder.rank() > 0 {
            if let Some(left) = kernel.residuals(matrix, &peeled.groups, 10.0 * limits.zero, &mut budget)?.first() {
                let cause =
                    format!("a field that should be in the kernel leaves {:.1e} of the terms of a row", left.size);
                return subject.doubt(free[left.terms[0].0 as usize], &cause);
            }
        }
        let (matrix, kernel, dropped) = (matrix.clone(), kernel.into_terms()?, limits.dropped);
        let factors = Self {
            matrix,
            blocks: peeled.blocks,
            symbols: peeled.symbols,
            n_equations,
            remainder,
            free,
            kernel,
            dropped,
        };
        factors.check_growth(subject, limits.growth)?;
        Ok(factors)
    }

    fn check_growth(&self, subject: &Subject, most: f64) -> Result<()> {
        let (mut solution, mut work) = (memory::filled(self.matrix.n_columns(), 0.0)?, self.work()?);
        let data = |row: usize| 2.0 * fastrand::Rng::with_seed(row as u64).f64() - 1.0;
        self.solve(data, &mut solution, &mut work);
        let worst = (0..).zip(solution).max_by_key(|value| value.1.size_bits()).unwrap_or_default();
        if worst.1.size_bits() > most.size_bits() {
            return subject.doubt(worst.0, &format!("the pivots magnify an error there {:.1e} times", worst.1.abs()));
        }
        Ok(())
    }

    /// The rank that the symbols have among themselves.
    pub fn remainder_rank(&self) -> usize {
        self.remainder.rank()
    }

    pub fn pivot_rows(&self) -> Result<Bits> {
        let rows = self.blocks.rows().iter().copied().chain(self.remainder.rows());
        Bits::from_indices(self.matrix.n_rows(), rows.map(|row| row as usize))
    }

    /// Room for a solve.
    pub fn work<T: Scalar>(&self) -> Result<Vec<T>> {
        memory::filled(self.blocks.largest().max(self.symbols.len() + self.remainder.rank()), T::zero())
    }

    /// Writes the solution that meets `right` on the pivot rows, and is zero on the known and the free columns.
    pub fn solve<T: Scalar>(&self, right: impl Fn(usize) -> T, solution: &mut [T], work: &mut [T]) {
        solution.fill(T::zero());
        self.blocks.sweep(&self.matrix, &right, solution, work);
        if self.remainder.rank() > 0 {
            let (values, residuals) = work.split_at_mut(self.symbols.len());
            for (residual, row) in residuals.iter_mut().zip(self.remainder.rows()) {
                *residual = right(row as usize) - self.matrix.dot(row as usize, solution);
            }
            self.remainder.solve(residuals, values);
            self.symbols.iter().zip(values).for_each(|(&column, value)| solution[column as usize] = *value);
            self.blocks.sweep(&self.matrix, &right, solution, work);
        }
    }

    /// The transpose of `solve`: gives each pivot row the multiple of it that takes away `charges`.
    /// `spare` is as long as those, if `remainder_rank` is not zero.
    pub fn drain<T: Scalar>(&self, charges: &mut [T], spare: &mut [T], work: &mut [T], mut put: impl FnMut(usize, T)) {
        if self.remainder.rank() > 0 {
            spare.copy_from_slice(charges);
            self.blocks.drain(&self.matrix, spare, work, &mut |_, _| {});
            let (left, flows) = work.split_at_mut(self.symbols.len());
            left.iter_mut().zip(&self.symbols).for_each(|(place, &column)| *place = spare[column as usize]);
            self.remainder.solve_transposed(left, flows);
            for (row, &flow) in self.remainder.rows().zip(&*flows) {
                self.matrix.real_terms(row as usize).for_each(|(column, value)| charges[column] -= flow * value);
                put(row as usize, flow);
            }
        }
        self.blocks.drain(&self.matrix, charges, work, &mut put);
    }

    /// `drain` of a few charges, in time that grows with the result and not with the matrix.
    pub fn drain_sparse(&self, charges: impl Iterator<Item = (usize, f64)>) -> Result<Terms> {
        let mut charges = memory::collect(charges.map(|(column, value)| (column as u32, value)))?;
        let (flows, left) = self.blocks.drain_sparse(&self.matrix, &charges, self.dropped)?;
        if self.remainder.rank() == 0 {
            return Ok(flows);
        }
        let mut left = memory::collect(self.symbols.iter().map(|column| left.get(column).map_or(0.0, |sum| sum.0)))?;
        let mut flows = memory::filled(self.remainder.rank(), 0.0)?;
        self.remainder.solve_transposed(&mut left, &mut flows);
        let mut flows = memory::collect(self.remainder.rows().zip(flows).filter(|flow| flow.1.abs() > self.dropped))?;
        for &(row, flow) in &flows {
            charges.try_extend(
                self.matrix.real_terms(row as usize).map(|(column, value)| (column as u32, -flow * value)),
            )?;
        }
        flows.try_extend(self.blocks.drain_sparse(&self.matrix, &charges, self.dropped)?.0)?;
        Ok(flows)
    }
}
