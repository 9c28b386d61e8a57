//! The field of the same curl that is least in the norm of a matrix M, with a given G^T M a.

use std::sync::Arc;
use std::sync::OnceLock;
use std::sync::PoisonError;

use super::kernel::Kernel;
use super::ACCURACY;
use crate::algebra::matrix::{Matrix, Values};
use crate::algebra::scalar::{self, Scalar};
use crate::algebra::sparse::{self, RowBuilder, Sparse};
use crate::base::error::{fail, Result, Status};
use crate::base::memory;
use crate::complex::Dimension;
use crate::containers::signed::Signed;
use crate::gauge::reduction::input::check_finite;
use crate::gauge::{Gauge, Kind};
use crate::ranks::laplacian::SharedLaplacian;

const CURE: &str = "give a mass matrix, or a positive weight for each edge";

/// What is set up once for a mass matrix.
pub struct Weighted {
    /// The caller's, by which a later call is known to have the same.
    given: Arc<Matrix>,
    /// Its gauge, if that has further columns, and the matrix on those.
    wider: Option<Arc<Gauge>>,
    mass: Arc<Matrix>,
    pub(super) kernel: Kernel,
    pub(super) whole: Subspace,
    /// The kernel without its cuts.
    gradients: OnceLock<Subspace>,
}

pub struct WeightedProjector<'a> {
    pub gauge: &'a Gauge,
    pub(super) mass: &'a Sparse<f64>,
    pub(super) prepared: &'a Weighted,
}

pub(super) struct Subspace {
    /// The unknowns by the kernel's fields.
    basis: Sparse<f64>,
    /// `transpose(basis) * M * basis`.
    pub(super) laplacian: SharedLaplacian,
}

fn real(mass: &Matrix) -> Result<&Sparse<f64>> {
    let Values::Real(mass) = &mass.values else {
        fail!(InvalidArgument, "the mass matrix is complex, and so gives no norm; pass a real one");
    };
    Ok(mass)
}

impl Weighted {
    /// `gauge` is the one that made it.
    pub fn projector<'a>(&'a self, gauge: &'a Gauge) -> Result<WeightedProjector<'a>> {
        Ok(WeightedProjector { gauge: self.wider.as_deref().unwrap_or(gauge), mass: real(&self.mass)?, prepared: self })
    }
}

impl Gauge {
    /// The gauge keeps the latest, for as long as it is given the same matrix.
    pub fn weighted(self: &Arc<Self>, given: &Arc<Matrix>) -> Result<Arc<Weighted>> {
        let latest = || self.weighted.lock().unwrap_or_else(PoisonError::into_inner);
        let kept = latest().clone().filter(|kept| Arc::ptr_eq(&kept.given, given));
        if let (false, Some(kept)) = (self.domain.complex.anywhere(kept.is_none())?, kept) {
            return Ok(kept);
        }
        let (gauge, mass) = if self.runs().is_some() {
            self.with_matrix(given, "the mass matrix")?
        } else {
            (self.clone(), given.clone())
        };
        let (checked, kernel) = (gauge.checked_mass(&mass)?, gauge.kernel()?);
        let (whole, wider) =
            (gauge.subspace(&kernel, kernel.rows.cols(), checked)?, self.runs().map(|_| gauge.clone()));
        let prepared =
            Arc::new(Weighted { given: given.clone(), wider, mass, kernel, whole, gradients: OnceLock::new() });
        *latest() = Some(prepared.clone());
        Ok(prepared)
    }

    /// Rows of the caller's edges: each `field` on those, with the gradient that makes it least.
    pub fn without_gradients(
        self: &Arc<Self>,
        mass: &Arc<Matrix>,
        count: usize,
        field: impl Fn(usize) -> Result<Vec<f64>>,
    ) -> Result<Matrix> {
        let (prepared, n_own) = (self.weighted(mass)?, self.unknowns.owned().len());
        let (projector, limit) = (prepared.projector(self)?, self.fill_limit());
        let (window, mut builder) = (projector.gauge.window(), RowBuilder::new(n_own));
        if count.saturating_mul(n_own) > limit {
            fail!(FillLimit, "{count} fields on {n_own} edges are dense, and over the limit of {limit} entries; cotree_options_set_fill_limit raises it");
        }
        for number in 0..count {
            let mut least = projector.whole(&window.padded(&field(number)?)?)?;
            projector.settle(projector.gradients()?, &[], &mut least)?;
            builder.push_row((0..).zip(least[window.owned.clone()].iter().copied()).filter(|term| term.1 != 0.0))?;
        }
        Ok(Matrix::new(self.index_base(), builder.finish()?))
    }

    /// Makes the tests of definiteness that take one pass. The iteration makes more.
    fn checked_mass<'a>(&self, given: &'a Matrix) -> Result<&'a Sparse<f64>> {
        let (size, (rows, columns)) = (self.n_given(), given.shape());
        if (rows, columns) != (size, size) {
            fail!(InvalidArgument, "the mass matrix is {rows} x {columns}; it must be {size} x {size}, with a row for each edge or unknown");
        }
        let mass = real(given)?;
        if let Some((row, ..)) = sparse::entries(mass).find(|entry| !entry.2.is_finite()) {
            let edge = self.name(row);
            fail!(NotFinite at edge, "the mass matrix is not finite on {edge}");
        }
        let at = |row: usize, column: usize| mass.get(row, column).copied().unwrap_or(0.0);
        let mut diagonal = memory::collect((0..size).map(|row| at(row, row)))?;
        self.unknowns.links.iter().try_for_each(|links| links.sum_unsigned(&mut diagonal))?;
        let is_by_rows = self.runs().is_some();
        if is_by_rows && !self.is_symmetric(given)? {
            fail!(InvalidArgument, "the mass matrix is not symmetric; each rank gives its rows whole");
        }
        // Periodic twins may share their weight in any way, on one rank or on several.
        let weights = |slot: usize| self.slots.outers(slot).map(|twin| diagonal[twin.index()]);
        let mut sums = memory::collect((0..self.n_slots()).map(|slot| weights(slot).sum::<f64>()))?;
        self.sum_sizes(&mut sums)?;
        for &slot in &self.air_slots {
            let least = weights(slot as usize).fold(f64::INFINITY, f64::min);
            if least < 0.0 || sums[slot as usize] == 0.0 {
                let edge = self.slot_name(slot as usize);
                fail!(InvalidArgument at edge, "the mass matrix is not positive definite: its diagonal is {least:.3e} on {edge}; {CURE}");
            }
        }
        let roots = memory::collect(diagonal.iter().map(|entry| entry.abs().sqrt()))?;
        let tolerance = self.options.tolerance.0.max(ACCURACY);
        for row in 0..size {
            self.options.monitor.tick(c"projection", row, size)?;
            for (column, value) in sparse::row(mass, row) {
                let (bound, names) = (roots[row] * roots[column], || [row, column].map(|unknown| self.name(unknown)));
                if !is_by_rows && (value - at(column, row)).abs() > tolerance * bound.max(value.abs()) {
                    let [edge, other] = names();
                    fail!(InvalidArgument at edge, "the mass matrix is not symmetric between {edge} and {other}; if it holds one triangle, say so in its storage");
                }
                if value.abs() > (1.0 + tolerance) * bound {
                    let [edge, other] = names();
                    fail!(InvalidArgument at edge, "the mass matrix is not positive definite: its entry between {edge} and {other} outweighs their diagonal; {CURE}");
                }
            }
        }
        Ok(mass)
    }

    /// The span of the first `n_kept` fields of the kernel.
    fn subspace(
        &self,
        Kernel { rows: kernel, links, n_gradients, .. }: &Kernel,
        n_kept: usize,
        mass: &Sparse<f64>,
    ) -> Result<Subspace> {
        let (size, count, monitor) = (self.n_given(), kernel.cols(), &self.options.monitor);
        let basis = sparse::from_sums((size, count), |unknown, sum| {
            if let Some((slot, factor)) = self.slot_of(unknown) {
                let terms = sparse::row(kernel, slot).filter(|term| term.0 < n_kept);
                terms.for_each(|(column, value)| sum.add(column, value * factor));
            }
            monitor.tick(c"projection", unknown, size)
        })?;
        let fields = sparse::transposed(&basis)?;
        let gram = sparse::from_sums((count, count), |field, sum| {
            for (unknown, value) in sparse::row(&fields, field) {
                sparse::row(mass, unknown).for_each(|(other, weight)| sum.add_row(value * weight, &basis, other));
            }
            monitor.tick(c"projection", field, count)
        })?;
        let mut squares = memory::collect((0..count).map(|field| gram.get(field, field).copied().unwrap_or(0.0)))?;
        links.sum(&mut squares)?;
        for (field, square) in squares.into_iter().enumerate() {
            if let Some(edge) = sparse::row(&fields, field).next().map(|term| self.name(term.0)) {
                if !square.is_finite() {
                    fail!(Overflow at edge, "sums of the mass matrix overflow near {edge}; scale it down");
                }
                if square <= 0.0 {
                    fail!(InvalidArgument at edge, "the mass matrix is not positive definite: a curl-free field through {edge} has no positive norm; {CURE}");
                }
            }
        }
        Ok(Subspace { basis, laplacian: SharedLaplacian::new(gram, count - n_gradients, links.clone())? })
    }
}

impl WeightedProjector<'_> {
    /// The least field with the curl of `potential`, and with `divergence` on the nodes, which all copies have whole.
    pub fn least<T: Scalar>(&self, potential: &[T], divergence: Option<&[T]>) -> Result<Vec<T>> {
        let mut field = self.whole(potential)?;
        // It is orthogonal to the harmonic fields, whereas one solve with the cuts would depend on their choice.
        let gradient = divergence.map(|divergence| self.gradient_with(divergence)).transpose()?;
        self.settle(&self.prepared.whole, &[], &mut field)?;
        field.iter_mut().zip(gradient.into_iter().flatten()).for_each(|(place, value)| *place += value);
        Ok(field)
    }

    /// A potential, checked, with its values on the copies of other ranks' unknowns.
    fn whole<T: Scalar>(&self, potential: &[T]) -> Result<Vec<T>> {
        self.gauge.check_finite(potential, "the potential")?;
        let mut field = memory::copied(potential)?;
        self.gauge.make_whole(&mut self.gauge.gather(potential, Kind::Potential)?, "the potential")?;
        if let Some(links) = self.gauge.unknowns.links.as_ref().filter(|_| self.gauge.runs().is_some()) {
            links.spread(|unknown| self.gauge.unknowns.owned().contains(&unknown), &mut field)?;
        }
        Ok(field)
    }

    /// The kernel without its cuts.
    pub(super) fn gradients(&self) -> Result<&Subspace> {
        let (gauge, Weighted { kernel, whole, gradients, .. }) = (self.gauge, self.prepared);
        if gauge.split.cuts.count() > 0 && gauge.air.complex.anywhere(gradients.get().is_none())? {
            _ = gradients.set(gauge.subspace(kernel, kernel.n_gradients, self.mass)?);
        }
        Ok(gradients.get().unwrap_or(whole))
    }

    /// The gradient g with G^T M g = `divergence`.
    fn gradient_with<T: Scalar>(&self, divergence: &[T]) -> Result<Vec<T>> {
        let (gauge, air) = (self.gauge, &self.gauge.air);
        check_finite(divergence, gauge.index_base(), "divergence")?;
        let (scales, unit) = (air.complex.scale(Dimension::Node), self.prepared.kernel.unit);
        let mut charges = memory::filled(air.n_nodes(), T::zero())?;
        for (node, &value) in divergence.iter().enumerate() {
            if let Some(inner) = air.nodes.inner(node).filter(|_| air.complex.leads(Dimension::Node, node)) {
                charges[inner.index()] += value * (inner.factor() * scales.at(node));
            }
        }
        let (kernel, gradients) = (&self.prepared.kernel, self.gradients()?);
        // A floating root has no column, and so no equation.
        let mut moments = memory::filled(kernel.rows.cols(), T::zero())?;
        for (field, &charge) in kernel.of_nodes.iter().zip(&charges).filter(|node| *node.0 != Signed::NONE) {
            moments[field.index()] += charge * (field.factor() / unit);
        }
        let mut field = memory::filled(gauge.n_given(), T::zero())?;
        self.settle(gradients, &moments, &mut field)?;

        // What no field can meet is left on those roots.
        let mut total = [charges.iter().map(|charge| charge.size()).sum::<f64>()];
        air.complex.add_up(&mut total)?;
        let allowed = gauge.options.tolerance.0.max(1e-13) * total[0];
        let load = gauge.gather(&self.load(&field)?, Kind::Load)?;
        for (edge, slot) in gauge.air_slots.iter().map(|&slot| slot as usize).enumerate() {
            gauge.deposit_along(edge, -load[slot] * gauge.scale(slot), &mut charges);
        }
        air.sum_on_nodes(&mut charges)?;
        let worst = charges.iter().enumerate().max_by_key(|node| node.1.size_bits());
        if let Some((node, rest)) = worst.filter(|worst| worst.1.size() > allowed) {
            let size = rest.size() / scales.at(air.nodes.origin(node)).abs();
            let node = air.complex.name(Dimension::Node, air.nodes.origin(node));
            fail!(Incompatible at node, "no field has this divergence: it sums to {size:.3e} in size over the piece of K that holds {node}, which no flux can leave; make that sum zero, or let the piece touch S");
        }
        Ok(field)
    }

    /// M times a field, on the free unknowns.
    pub(super) fn load<T: Scalar>(&self, field: &[T]) -> Result<Vec<T>> {
        // Values that have no weight need not be finite.
        let terms = |row| sparse::row(self.mass, row).filter(|term| term.1 != 0.0);
        let product = |row| terms(row).map(|(column, weight)| field[column] * weight).sum();
        let is_free = |row| self.gauge.slots.inner(row).is_some();
        let load = memory::collect((0..field.len()).map(|row| if is_free(row) { product(row) } else { T::zero() }))?;
        self.gauge.check_finite(&load, "the mass matrix times the field")?;
        Ok(load)
    }

    /// Moves a field within `space` until its moments are the sum of the ranks' `wanted`, or zero beyond the end of that.
    pub(super) fn settle<T: Scalar>(&self, space: &Subspace, wanted: &[T], field: &mut [T]) -> Result<()> {
        let mut moments = memory::filled(space.basis.cols(), T::zero())?;
        // The second round removes the rounding of the first, which a floating root would otherwise collect.
        for _ in 0..2 {
            let load = self.load(field)?;
            sparse::transpose_times(&space.basis, &load, &mut moments);
            moments.iter_mut().zip(wanted).for_each(|(moment, &value)| *moment -= value);
            space.laplacian.links.sum(&mut moments)?;
            if !scalar::are_finite(&moments) {
                fail!(Overflow, "the field's divergence overflows; scale the field or the mass matrix down");
            }
            let allowed = (ACCURACY * scalar::largest(load)).max(1e-9 * scalar::largest(moments.iter().copied()));
            let step = match space.laplacian.solve(
                &moments,
                self.gauge.domain.complex.largest(allowed)?,
                &self.gauge.options.monitor,
            ) {
                Err(error) if error.status == Status::Singular => {
                    fail!(InvalidArgument, "the mass matrix is not positive definite: conjugate gradients met a curl-free field without a positive norm; {CURE}");
                }
                outcome => outcome?,
            };
            sparse::entries(&space.basis).for_each(|(unknown, column, value)| field[unknown] -= step[column] * value);
        }
        Ok(())
    }
}
