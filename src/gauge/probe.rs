//! A quick proof that a matrix suits a gauge, in one pass over its entries as the caller holds them.
//!
//! With x a random field of the kernel and z any random one, K (x + z) + transpose(K) (x - z) is zero just if K vanishes
//! on the kernel and is symmetric. Each row is judged against its diagonal entry, which is stricter than need be, so
//! that a failure proves nothing: the full check then decides, and names the cause.

use super::mass::Energy;
use super::Gauge;
use crate::algebra::matrix::with_values;
use crate::algebra::matrix::Matrix;
use crate::algebra::scalar::{self, Scalar};
use crate::base::error::Result;
use crate::base::memory;
use crate::complex::scales::Scale;
use crate::domain::Domain;
use crate::ranks::links::Links;

/// Entries of one row: its number from 0, the columns from the index base, and the values.
pub type Run<'a, I, T> = (usize, &'a [I], &'a [T]);

#[derive(Clone, Copy, PartialEq)]
pub enum Claim {
    /// The matrix and its transpose vanish on the kernel.
    Vanishes,
    /// It also is symmetric.
    VanishesAndIsSymmetric,
    IsSymmetric,
    /// Each entry stands for its mirror image too, and that matrix vanishes.
    TriangleVanishes,
}

pub(super) fn noise(unknown: usize) -> f64 {
    fastrand::Rng::with_seed(unknown as u64).f64() - 0.5
}

/// The same on all copies of a node.
pub(super) fn random_potential(domain: &Domain, noise: impl Fn(usize) -> f64) -> Result<Vec<f64>> {
    let mut potential = memory::collect((0..domain.n_nodes()).map(noise))?;
    if let Some(links) = domain.seams.as_ref().map(|seams| &seams.nodes) {
        links.spread(|node| links.leads(node), &mut potential)?;
    }
    Ok(potential)
}

impl Gauge {
    /// A field of the kernel, in slots, with no pattern but that of `noise`.
    pub(super) fn random_kernel_field(&self, noise: impl Fn(usize) -> f64) -> Result<Vec<f64>> {
        let (air, cuts, mut inner) = (&self.air, &self.split.cuts, memory::filled(self.n_slots(), 0.0)?);
        let potential = random_potential(air, &noise)?;
        (0..air.n_edges()).for_each(|edge| inner[self.air_slots[edge] as usize] = air.gradient.dot(edge, &potential));
        let mut sizes = memory::collect(cuts.iter().map(|cut| scalar::largest(cut.iter().map(|term| term.1))))?;
        air.complex.add_up(&mut sizes)?;
        for (number, (cut, size)) in cuts.iter().zip(sizes).enumerate() {
            let weight = (0.75 + self::noise(!number)) / size;
            cut.iter().for_each(|&(edge, value)| inner[self.air_slots[edge as usize] as usize] += weight * value);
        }
        Scale(&self.scales).apply(&mut inner);
        if let Some(links) = self.links.as_ref().filter(|_| self.runs().is_some()) {
            links.spread(|slot| self.owns(slot), &mut inner)?;
        }
        Ok(inner)
    }

    /// Of the sum of the ranks' matrices.
    pub fn proves<'a, I: Copy + Into<i64> + 'a, T: Scalar>(
        &self,
        claim: Claim,
        index_base: i32,
        runs: impl Iterator<Item = Run<'a, I, T>>,
    ) -> Result<bool> {
        self.domain
            .complex
            .check_same(2 * claim as i64 + i64::from(T::IS_COMPLEX), "the type or storage of the matrix")?;
        self.proves_with(self.unknowns.links.as_deref(), claim, index_base, runs)
    }

    /// Without `links`, it judges this rank's matrix alone, and can only tell whether that `IsSymmetric`.
    pub(super) fn proves_with<'a, I: Copy + Into<i64> + 'a, T: Scalar>(
        &self,
        links: Option<&Links>,
        claim: Claim,
        index_base: i32,
        runs: impl Iterator<Item = Run<'a, I, T>>,
    ) -> Result<bool> {
        if self.slots.has_twins() {
            return Ok(false);
        }
        let (mut right, mut largest) = (Vec::new(), 1.0);
        if claim != Claim::IsSymmetric {
            let inner = self.random_kernel_field(|slot| noise(slot + self.n_given()))?;
            largest = scalar::largest(inner.iter().enumerate().map(|(slot, value)| value / self.scale(slot)));
            largest = self.domain.complex.largest(largest)?;
            right = self.scatter(&inner)?;
        }
        right.try_reserve_exact(self.n_given() - right.len())?;
        right.resize(self.n_given(), 0.0);
        let tests_symmetry = matches!(claim, Claim::VanishesAndIsSymmetric | Claim::IsSymmetric);
        let reach =
            |unknown: usize| self.slots.inner(unknown).map_or(0.0, |slot| largest * self.scale(slot.index()).abs());
        let mut odds = memory::collect(
            (0..if tests_symmetry { right.len() } else { 0 }).map(|unknown| noise(unknown) * reach(unknown)),
        )?;
        if let Some(links) = links.filter(|_| tests_symmetry) {
            links.spread(|unknown| links.leads(unknown), &mut odds)?;
        }
        let odd = |unknown: usize| odds.get(unknown).copied().unwrap_or(0.0);
        right.iter_mut().zip(&odds).for_each(|(value, odd)| *value += odd);
        // The leading 16 bits of a diagonal entry's size are enough, and a quarter of the memory.
        let (mut sums, mut sizes) = (memory::filled(right.len(), T::zero())?, memory::filled(right.len(), 0u16)?);
        let share = if claim == Claim::Vanishes { 0.618 } else { 1.0 };
        let mut is_in_range = true;
        'rows: for (row, columns, values) in runs {
            let Some(&own) = right.get(row) else {
                is_in_range = false;
                break;
            };
            let (left, mut sum, mut diagonal) = (share * own - 2.0 * odd(row), T::zero(), T::zero());
            for (&column, &value) in columns.iter().zip(values) {
                let column = column.into().wrapping_sub(index_base.into()) as usize;
                let (Some(&weight), Some(mirrored)) = (right.get(column), sums.get_mut(column)) else {
                    is_in_range = false;
                    break 'rows;
                };
                sum += value * weight;
                *mirrored += value * left;
                diagonal += value * f64::from(column == row);
            }
            sums[row] += if claim == Claim::TriangleVanishes { sum - diagonal * own } else { sum };
            sizes[row] = sizes[row].max((diagonal.size_bits() >> 48) as u16);
        }
        if let Some(links) = links {
            links.sum(&mut sums)?;
            for message in links.tell(|unknown| Some([sizes[unknown].into()]))?.messages() {
                sizes[message.entity().index()] = sizes[message.entity().index()].max(message.words[0] as u16);
            }
        }
        let (allowed, mut energy) = (self.matrix_tolerance(), Energy::default());
        let is_small = sums.iter().zip(sizes).enumerate().all(|(unknown, (&sum, size))| {
            let (diagonal, field) = (f64::from_bits(u64::from(size) << 48), right[unknown] - odd(unknown));
            if links.is_none_or(|links| links.leads(unknown)) {
                energy.add(sum * field, (diagonal * field * field).into());
            }
            let most = allowed * diagonal * reach(unknown);
            sum.size().is_finite() && (sum.size() <= most || self.slots.inner(unknown).is_none())
        });
        let Some(links) = links else { return Ok(is_in_range && is_small && energy.mass(0.0).is_none()) };
        Ok(!links.ranks.any(!(is_in_range && is_small))? && energy.summed(&self.domain.complex)?.mass(0.0).is_none())
    }

    pub(super) fn is_symmetric(&self, matrix: &Matrix) -> Result<bool> {
        with_values!(&matrix.values, values => {
            let runs = (0..values.rows()).map(|row| (row, &matrix.columns()[matrix.span(row)], &values.data()[matrix.span(row)]));
            self.proves(Claim::IsSymmetric, 0, runs)
        })
    }

    /// What may be left of a row. Rounded G and C give no better fields to test with; `mass` looks further.
    pub(super) fn matrix_tolerance(&self) -> f64 {
        self.options.tolerance.0.max(self.domain.complex.rounding_left()).max(1e-14)
    }

    /// An unknown's row in variant A's matrix; at least `n_cotree` if it has none.
    #[inline(always)]
    pub fn reduced_row(&self, unknown: usize) -> usize {
        self.slots.inner(unknown).map_or(usize::MAX, |slot| slot.index())
    }
}
