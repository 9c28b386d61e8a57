//! The reduced matrix in entries: its pattern once, its values often.

use std::any::Any;
use std::ops::Range;

use super::factors::{Factors, Work, REDUCED};
use super::input::{self, with_form, Form};
use super::{Part, Reduction, Variant};
use crate::algebra::entries::{Gather, Pattern};
use crate::algebra::matrix::{self, Matrix, Storage, Values};
use crate::algebra::scalar::{self, Scalar};
use crate::algebra::sparse::{self, Accumulator, RowBuilder, Sparse};
use crate::base::error::{fail, Error, Result, Status};
use crate::base::memory::{self, Grow};
use crate::complex::Dimension;
use crate::containers::signed::Signed;
use crate::gauge::fill::{self, Subject};
use crate::gauge::probe::Claim;

/// How a refresh makes the reduced values.
pub struct Plan {
    storage: Storage,
    n_entries: usize,
    method: Method,
}

enum Method {
    /// Variant A of a matrix on the edges only picks values.
    Pick(Gather),
    /// Holds a `Multiplication` of the matrix's scalar.
    Multiply(Box<dyn Any + Send + Sync>),
}

struct Multiplication<T> {
    factors: Factors,
    headroom: f64,
    starts: Vec<usize>,
    columns: Vec<u32>,
    work: Work<T>,
    sum: Accumulator<T>,
}

impl<T: Scalar> Multiplication<T> {
    fn of(any: &mut (dyn Any + Send + Sync)) -> Result<&mut Self> {
        any.downcast_mut().ok_or_else(|| Error::new(Status::Internal, "a plan has another scalar"))
    }

    /// A refresh that writes nothing, and fails where the real one would overflow.
    fn rehearse(&mut self, matrix: &Matrix, given: &[T]) -> Result<()> {
        let value = |entry| matrix.sources.as_ref().map_or_else(|| given[entry], |sources| sources.entry(given, entry));
        for (row, span) in self.starts.windows(2).enumerate() {
            self.factors.add_row_from(row, matrix, |span| span.map(value), &mut self.work, &mut self.sum);
            let entries = self.columns[span[0]..span[1]].iter().map(|&column| self.sum.get(column as usize));
            let outcome = check_overflow(entries, REDUCED.name);
            self.sum.drain().for_each(drop);
            outcome?;
        }
        Ok(())
    }
}

fn check_overflow<T: Scalar>(entries: impl Iterator<Item = T>, name: &str) -> Result<()> {
    if !scalar::largest(entries).is_finite() {
        fail!(NotFinite, "the values are finite, but an entry of {name} overflows; scale them down");
    }
    Ok(())
}

fn check_sums<T: Scalar>(gather: &Gather, given: &[T], name: &str) -> Result<()> {
    let n_entries = if gather.has_sums() { gather.n_entries() } else { 0 };
    check_overflow((0..n_entries).map(|entry| gather.entry(given, entry)), name)
}

/// `(entry, the caller's value)` for each term of a range of entries.
fn terms_of(sources: Option<&Gather>, entries: Range<usize>) -> impl Iterator<Item = (usize, Signed)> + '_ {
    let direct = if sources.is_none() { entries.clone() } else { 0..0 };
    let gathered = sources.into_iter().flat_map(move |sources| sources.terms(entries.clone()));
    direct.map(|entry| (entry, Signed::positive(entry))).chain(gathered)
}

/// Calls `put(column, the caller's value, factor)` for each term of a row of `left X right`.
fn terms_of_row(
    factors: &Factors,
    matrix: &Matrix,
    row: usize,
    mut put: impl FnMut(usize, Signed, f64) -> Result<()>,
) -> Result<()> {
    let columns = matrix.columns();
    sparse::row(&factors.left, row).try_for_each(|(middle, left)| {
        terms_of(matrix.sources.as_ref(), matrix.span(middle)).try_for_each(|(entry, source)| {
            sparse::row(&factors.right, columns[entry] as usize)
                .try_for_each(|(column, right)| put(column, source, left * right))
        })
    })
}

impl Reduction {
    fn only_picks(&self) -> bool {
        self.variant == Variant::A && self.dimension == Dimension::Edge && self.gauge.twin_ratios.is_empty()
    }

    fn multiply<T: Scalar>(
        &self,
        form: &Form<T>,
        factors: &Factors,
        prediction: (Subject, usize),
    ) -> Result<Sparse<T>> {
        let (stored, mut work) = (form.stored()?, factors.work()?);
        let fill = |row, sum: &mut Accumulator<T>| {
            factors.add_row(row, stored, &mut work, sum);
            Ok(())
        };
        let product = self.gauge.assemble_predicted(prediction, factors.shape(), fill, |_| true)?;
        input::check_finite(product.data(), self.gauge.index_base(), prediction.0.name)?;
        Ok(product)
    }

    /// V or W, on the caller's edges.
    pub fn basis(&self, part: Part) -> Result<Matrix> {
        let index_base = self.gauge.index_base();
        if self.variant == Variant::B && part == Part::V {
            let (factors, subject) = (self.manges_factors()?, Subject { name: "V", ..REDUCED });
            return with_form!(&self.input, form => Ok(Matrix::new(index_base, self.multiply(form, &factors, (subject, 0))?)));
        }
        let basis = Matrix::new(index_base, self.lifted(&self.lift(Dimension::Edge)?, self.basis_of(part))?);
        self.gauge.own_rows(basis, self.gauge.unknowns.owned())
    }

    /// The reduced matrix, whose pattern is kept for refreshes.
    pub fn assemble(&mut self, storage: Storage) -> Result<Matrix> {
        if self.variant == Variant::D && storage != Storage::Full {
            fail!(
                Unsupported,
                "the matrix of variant D is not symmetric, so one triangle cannot hold it; ask for COTREE_STORAGE_FULL"
            );
        }
        if storage != Storage::Full && self.is_symmetric == Some(false) {
            fail!(
                Unsupported,
                "one triangle cannot hold the matrix, which is not symmetric; ask for COTREE_STORAGE_FULL"
            );
        }
        let (matrix, plan) = with_form!(&self.input, form => self.assemble_form(form, storage))?;
        let matrix = self.gauge.own_rows(matrix, self.window().owned)?;
        self.plan = Some(plan);
        Ok(matrix)
    }

    fn assemble_form<T: Scalar>(&self, form: &Form<T>, storage: Storage) -> Result<(Matrix, Plan)>
    where
        Values: From<Sparse<T>>,
    {
        let (index_base, tolerance) = (self.gauge.index_base(), self.gauge.options.tolerance.0.max(1e-12));
        if self.only_picks() {
            let (input, values) = form.stored()?;
            let runs =
                (0..input.shape().0).map(|row| (row, &input.columns()[input.span(row)], &values[input.span(row)]));
            let is_storable = storage == Storage::Full || input.storage != Storage::Full || self.is_symmetric.is_some();
            if !self.gauge.slots.has_twins()
                && (is_storable || self.gauge.proves_with(None, Claim::IsSymmetric, 0, runs)?)
            {
                let (picked, mut gather) = self.picked(input, values, storage)?;
                if input.sources.is_some() {
                    gather = self.picks(input, input.sources.as_ref(), storage)?.sources;
                }
                let plan = Plan { storage, n_entries: picked.nnz(), method: Method::Pick(gather) };
                return Ok((Matrix { storage, ..Matrix::new(index_base, picked) }, plan));
            }
            let (full, mut gather) =
                matrix::filled_pattern(self.picks(input, None, Storage::Full)?, self.n_unknowns(), values)?;
            let matrix = Matrix::stored_as(index_base, full, storage, tolerance)?;
            if input.sources.is_some() || storage != Storage::Full {
                gather = self.picks(input, input.sources.as_ref(), storage)?.sources;
            }
            let n_entries = matrix.n_stored();
            return Ok((matrix, Plan { storage, n_entries, method: Method::Pick(gather) }));
        }
        form.stored()?;
        let predicted = self.predicted_entries()?;
        self.gauge.check_fill(REDUCED, predicted, 0)?;
        let factors = self.factors()?;
        let full = self.multiply(form, &factors, (REDUCED, predicted))?;
        let matrix = Matrix::stored_as(index_base, full, storage, tolerance)?;
        let n_entries = matrix.n_stored();
        let (mut starts, mut columns) = (memory::filled(1, 0)?, memory::with_capacity(n_entries)?);
        for row in 0..self.n_unknowns() {
            columns.extend_from_slice(&matrix.columns()[matrix.stored_span(row)]);
            starts.try_push(columns.len())?;
        }
        let (work, sum) = (factors.work::<T>()?, Accumulator::new(self.n_unknowns())?);
        let headroom = factors.headroom(form.stored()?.0.n_values());
        let method = Method::Multiply(Box::new(Multiplication { factors, headroom, starts, columns, work, sum }));
        Ok((matrix, Plan { storage, n_entries, method }))
    }

    /// `picks` where no entries meet, and only those that are stored.
    fn picked<T: Scalar>(&self, input: &Matrix, values: &[T], storage: Storage) -> Result<(Sparse<T>, Gather)> {
        let (gauge, n_rows, given) = (&self.gauge, self.n_unknowns(), input.columns());
        let (mut starts, new_row, mut length) = (memory::with_capacity(n_rows + 1)?, gauge.reduced_rows(), 0);
        let (mut columns, mut picked) = (memory::zeroed(given.len())?, memory::zeroed(given.len())?);
        let mut sources = memory::zeroed(given.len())?;
        starts.push(0);
        for row in 0..n_rows {
            gauge.options.monitor.tick(c"assembly", row, n_rows)?;
            let (span, (first, count)) = (input.span(gauge.slots.origin(row)), storage.columns(row, n_rows));
            // Each is written, and only some are kept. See `memory::for_each_in_fours`.
            let mut put = |entry: usize, column: usize, value: T| {
                (columns[length], picked[length], sources[length]) = (column as u32, value, Signed::positive(entry));
                length += usize::from(column.wrapping_sub(first) < count);
            };
            let (fours, rest) = given[span.clone()].as_chunks::<4>();
            for ((entry, four), &values) in
                span.clone().step_by(4).zip(fours).zip(values[span.clone()].as_chunks::<4>().0)
            {
                let four = four.map(|column| new_row(column as usize));
                (0..4).for_each(|index| put(entry + index, four[index], values[index]));
            }
            for (entry, &column) in (span.end - rest.len()..).zip(rest) {
                put(entry, new_row(column as usize), values[entry]);
            }
            starts.push(length);
        }
        columns.truncate(length);
        picked.truncate(length);
        sources.truncate(length);
        gauge.check_fill(
            REDUCED,
            0,
            if storage == Storage::Full { columns.len() } else { (2 * columns.len()).saturating_sub(n_rows) },
        )?;
        let (columns, picked) = (memory::trimmed(columns)?, memory::trimmed(picked)?);
        let sources = memory::trimmed(sources)?;
        Ok((sparse::from_parts(n_rows, starts, columns, picked)?, Gather::picking(given.len(), sources)))
    }

    /// The cotree's rows and columns of a matrix on the edges, made of its entries or of their `sources`.
    fn picks(&self, input: &Matrix, sources: Option<&Gather>, storage: Storage) -> Result<Pattern> {
        let (gauge, columns, n_rows) = (&self.gauge, input.columns(), self.n_unknowns());
        let n_values = sources.map_or(columns.len(), Gather::n_values);
        let (mut pattern, mut terms) = (Pattern::empty(n_values, columns.len())?, Vec::new());
        for row in 0..n_rows {
            gauge.options.monitor.tick(c"assembly", row, n_rows)?;
            terms.clear();
            for edge in gauge.slots.outers(row) {
                terms_of(sources, input.span(edge.index())).try_for_each(|(entry, source)| {
                    let slot = gauge.slots.inner(columns[entry] as usize);
                    let slot = slot.filter(|slot| slot.index() < n_rows && storage.holds(row, slot.index()));
                    slot.map_or(Ok(()), |slot| {
                        let is_flipped = slot.is_negative() != edge.is_negative();
                        terms.try_push((slot.index() as u32, source.flipped_if(is_flipped)))
                    })
                })?;
            }
            pattern.push_row(&mut terms)?;
        }
        gauge.check_fill(REDUCED, 0, pattern.columns.len())?;
        Ok(pattern)
    }

    fn plan(&self) -> Result<&Plan> {
        self.input.pattern()?;
        let Some(plan) = &self.plan else {
            fail!(InvalidArgument, "the reduced matrix has no pattern yet; call cotree_reduction_assemble first");
        };
        Ok(plan)
    }

    /// The entries of the matrix that was last assembled.
    pub fn n_entries(&self) -> Result<usize> {
        Ok(self.plan()?.n_entries)
    }

    /// Fails unless all that a refresh would write is finite. Only values near overflow take more than one pass.
    fn check_refresh<T: Scalar>(&mut self, given: &[T], writes_reduced: bool) -> Result<()> {
        let matrix = self.input.pattern()?;
        let (mut picks, mut multiplication) = (None, None);
        match self.plan.as_mut().filter(|_| writes_reduced).map(|plan| &mut plan.method) {
            Some(Method::Pick(gather)) => picks = Some(&*gather),
            Some(Method::Multiply(any)) => multiplication = Some(Multiplication::<T>::of(any.as_mut())?),
            None => {}
        }
        let headroom = multiplication.as_ref().map_or(8.0 * given.len() as f64, |item| item.headroom);
        if input::have_headroom(given, headroom) {
            return Ok(());
        }
        input::check_finite(given, matrix.index_base, "the values")?;
        if let Some(picks) = picks {
            return check_sums(picks, given, REDUCED.name);
        }
        matrix.sources.iter().try_for_each(|sources| check_sums(sources, given, "the matrix"))?;
        multiplication.map_or(Ok(()), |item| item.rehearse(matrix, given))
    }

    /// Takes new values for the caller's matrix, and writes those of the reduced one. It allocates nothing.
    pub fn refresh<T: Scalar>(&mut self, given: &[T], reduced: Option<&mut [T]>) -> Result<()> {
        self.check_refresh(given, reduced.is_some())?;
        let Form::Stored { matrix, values, is_stale } = self.input.form_mut::<T>()? else {
            return Ok(());
        };
        let method = self.plan.as_mut().map(|plan| &mut plan.method).zip(reduced);
        if let Some((Method::Pick(gather), reduced)) = method {
            // Keeping a copy too would take longer than the picking.
            gather.apply(given, reduced);
            *is_stale = true;
            return Ok(());
        }
        values.resize(matrix.columns().len(), T::zero());
        match &matrix.sources {
            Some(sources) => sources.apply(given, values),
            None => values.copy_from_slice(given),
        }
        *is_stale = false;
        if let Some((Method::Multiply(multiplication), reduced)) = method {
            let Multiplication::<T> { factors, starts, columns, work, sum, .. } =
                Multiplication::<T>::of(multiplication.as_mut())?;
            for (row, span) in starts.windows(2).enumerate() {
                factors.add_row(row, (matrix, values), work, sum);
                (span[0]..span[1]).for_each(|entry| reduced[entry] = sum.get(columns[entry] as usize));
                sum.drain().for_each(drop);
            }
        }
        Ok(())
    }

    /// The matrix that takes the caller's values to the reduced ones.
    pub fn value_map(&self) -> Result<Matrix> {
        if self.variant == Variant::B {
            fail!(
                Unsupported,
                "variant B is quadratic in the values, so no linear map gives it; cotree_reduction_refresh does"
            );
        }
        let (storage, input, factors) = (self.plan()?.storage, self.input.pattern()?, self.factors()?);
        let subject = Subject { name: "the map of the values", matrix_free_call: "cotree_reduction_refresh" };
        let (mut builder, mut terms) = (RowBuilder::new(input.n_values()), Vec::new());
        let n_rows = self.n_unknowns();
        let predicted = fill::extrapolate(n_rows, 256, |row| {
            let mut count = 0;
            terms_of_row(&factors, input, row, |column, _, _| {
                count += usize::from(storage.holds(row, column));
                Ok(())
            })?;
            Ok(count)
        })?;
        for row in 0..n_rows {
            self.gauge.check_fill(subject, predicted, builder.n_entries())?;
            if row % 256 == 0 {
                self.gauge.options.monitor.report(c"assembly", row, n_rows)?;
            }
            terms.clear();
            terms_of_row(&factors, input, row, |column, source, factor| {
                terms.try_extend(storage.holds(row, column).then_some((column as u32, source.index() as u32, factor)))
            })?;
            terms.sort_unstable_by_key(|term| (term.0, term.1));
            for entry in terms.chunk_by(|left, right| left.0 == right.0) {
                let repeats = entry.chunk_by(|left, right| left.1 == right.1);
                builder
                    .push_row(repeats.map(|repeats| (repeats[0].1, repeats.iter().map(|term| term.2).sum::<f64>())))?;
            }
        }
        self.gauge.check_fill(subject, predicted, builder.n_entries())?;
        Ok(Matrix::new(input.index_base, builder.finish()?))
    }
}
