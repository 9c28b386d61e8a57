//! A quick proof that a matrix suits a gauge, in one pass over its entries as the caller holds them.
//!
//! With x a random field of the kernel and z any random one, K (x + z) + transpose(K) (x - z) is zero just if K vanishes
//! on the kernel and is symmetric. Each row is judged against its diagonal entry, which is stricter than need be, so
//! that a failure proves nothing: the full check then decides, and names the cause.

use super::mass::Energy;
use super::Gauge;
use crate::algebra::scalar::{self, Scalar};
use crate::base::error::Result;
use crate::base::memory;
use crate::complex::scales::Scale;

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

impl Gauge {
    /// A field of the kernel, in slots, with no pattern but that of `noise`. A rank's own matrix vanishes on it
    /// although the ranks disagree.
    pub(super) fn random_kernel_field(&self, noise: impl Fn(usize) -> f64) -> Result<Vec<f64>> {
        let (air, mut inner) = (&self.air, memory::filled(self.n_slots(), 0.0)?);
        let potential = memory::collect((0..air.n_nodes()).map(&noise))?;
        (0..air.n_edges()).for_each(|edge| inner[self.air_slots[edge] as usize] = air.gradient.dot(edge, &potential));
        for (number, cut) in self.split.cuts.iter().enumerate() {
            let weight = 0.25f64.copysign(noise(air.n_nodes() + number)) + noise(air.n_nodes() + number);
            let weight = weight / scalar::largest(cut.iter().map(|term| term.1));
            cut.iter().for_each(|&(edge, value)| inner[self.air_slots[edge as usize] as usize] += weight * value);
        }
        Scale(&self.scales).apply(&mut inner);
        Ok(inner)
    }

    pub fn proves<'a, I: Copy + Into<i64> + 'a, T: Scalar>(
        &self,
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
            right = self.scatter(&inner)?;
        }
        right.try_reserve_exact(self.n_given() - right.len())?;
        right.resize(self.n_given(), 0.0);
        let tests_symmetry = matches!(claim, Claim::VanishesAndIsSymmetric | Claim::IsSymmetric);
        let reach =
            |unknown: usize| self.slots.inner(unknown).map_or(0.0, |slot| largest * self.scale(slot.index()).abs());
        let odd = |unknown: usize| if tests_symmetry { noise(unknown) * reach(unknown) } else { 0.0 };
        right.iter_mut().enumerate().for_each(|(unknown, value)| *value += odd(unknown));

        // The leading 16 bits of a diagonal entry's size are enough, and a quarter of the memory.
        let (mut sums, mut sizes) = (memory::filled(right.len(), T::zero())?, memory::filled(right.len(), 0u16)?);
        let share = if claim == Claim::Vanishes { 0.618 } else { 1.0 };
        for (row, columns, values) in runs {
            let Some(&own) = right.get(row) else { return Ok(false) };
            let (left, mut sum, mut diagonal) = (share * own - 2.0 * odd(row), T::zero(), T::zero());
            for (&column, &value) in columns.iter().zip(values) {
                let column = column.into().wrapping_sub(index_base.into()) as usize;
                let (Some(&weight), Some(mirrored)) = (right.get(column), sums.get_mut(column)) else {
                    return Ok(false);
                };
                sum += value * weight;
                *mirrored += value * left;
                diagonal += value * f64::from(column == row);
            }
            sums[row] += if claim == Claim::TriangleVanishes { sum - diagonal * own } else { sum };
            sizes[row] = sizes[row].max((diagonal.size_bits() >> 48) as u16);
        }
        let (allowed, mut energy) = (self.matrix_tolerance(), Energy::default());
        let is_small = sums.iter().zip(sizes).enumerate().all(|(unknown, (&sum, size))| {
            let (diagonal, field) = (f64::from_bits(u64::from(size) << 48), right[unknown] - odd(unknown));
            energy.add(sum * field, (diagonal * field * field).into());
            let most = allowed * diagonal * reach(unknown);
            sum.size().is_finite() && (sum.size() <= most || self.slots.inner(unknown).is_none())
        });
        Ok(is_small && energy.mass(0.0).is_none())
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
