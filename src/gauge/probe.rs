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
use crate::runtime::parallel;

/// Entries of one row: its number from 0, the columns from the index base, and the values.
pub type Run<'a, I, T> = (usize, &'a [I], &'a [T]);

#[derive(Clone, Copy, PartialEq)]
pub enum Claim {
    /// The matrix and its transpose vanish on the kernel.
    Vanishes,
    /// It also has no zero on the diagonal of a free row.
    VanishesAndHasDiagonal,
    /// It vanishes so, and is symmetric.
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
    if let Some(links) = domain.interfaces.as_ref().map(|interfaces| &interfaces.nodes) {
        links.spread(|node| links.leads(node), &mut potential)?;
    }
    Ok(potential)
}

/// Each thread needs a vector of its own.
const MOST_THREADS: usize = 4;

/// K times one vector, plus its transpose times another.
struct Products<T> {
    sums: Vec<T>,
    /// The leading 16 bits of each diagonal entry's size, which are enough, and a quarter of the memory.
    sizes: Vec<u16>,
    is_in_range: bool,
}

impl<T: Scalar> Products<T> {
    /// `factors` gives a row's value in the second vector, and how much of its diagonal entry to take away again.
    #[inline(never)]
    fn new<'a, I: Copy + Sync + Into<i64> + 'a>(
        runs: impl Iterator<Item = Run<'a, I, T>>,
        index_base: i32,
        right: &[f64],
        factors: impl Fn(usize) -> [f64; 2],
    ) -> Result<Self> {
        let mut all =
            Self { sums: memory::zeroed(right.len())?, sizes: memory::zeroed(right.len())?, is_in_range: false };
        let sums = &mut all.sums[..right.len()];
        let position = |column: I| column.into().wrapping_sub(index_base.into()) as usize;
        for (row, columns, values) in runs {
            if row >= right.len() {
                return Ok(all);
            }
            let ([left, twice], mut sum, before) = (factors(row), T::zero(), std::mem::take(&mut sums[row]));
            let mut add = |column: usize, value: T| {
                sum += value * right[column];
                sums[column] += value * left;
            };
            // See `memory::for_each_in_fours`.
            let (whole, columns, values) =
                (columns.iter().zip(values), columns.as_chunks::<4>(), values.as_chunks::<4>());
            for (columns, &values) in columns.0.iter().map(|columns| columns.map(position)).zip(values.0) {
                if columns.iter().any(|&column| column >= right.len()) {
                    return Ok(all);
                }
                (0..4).for_each(|index| add(columns[index], values[index]));
            }
            for (column, &value) in columns.1.iter().map(|&column| position(column)).zip(values.1) {
                if column >= right.len() {
                    return Ok(all);
                }
                add(column, value);
            }
            // Only the diagonal has added to the row's own sum, which spares looking for it.
            let diagonal = if left.abs() > 1e-30 {
                sums[row] * left.recip()
            } else {
                whole.filter(|entry| position(*entry.0) == row).map(|entry| *entry.1).sum()
            };
            sums[row] += before + sum - diagonal * twice;
            all.sizes[row] = all.sizes[row].max((diagonal.size_bits() >> 48) as u16);
        }
        Ok(Self { is_in_range: true, ..all })
    }

    fn add(&mut self, other: &Self) {
        self.sums.iter_mut().zip(&other.sums).for_each(|(sum, &term)| *sum += term);
        self.sizes.iter_mut().zip(&other.sizes).for_each(|(size, &other)| *size = other.max(*size));
        self.is_in_range &= other.is_in_range;
    }
}

impl Gauge {
    /// A field of the kernel, in slots, with no pattern but that of `noise`.
    pub(super) fn random_kernel_field(&self, noise: impl Fn(usize) -> f64) -> Result<Vec<f64>> {
        let (air, cuts, mut inner) = (&self.air, &self.split.cuts, memory::zeroed(self.n_slots())?);
        let potential = random_potential(air, &noise)?;
        air.gradient.for_each_product(&potential, |edge, value| inner[self.air_slots[edge] as usize] = value);
        let mut factors = cuts.peaks()?;
        air.complex.add_up(&mut factors)?;
        factors.iter_mut().enumerate().for_each(|(cut, peak)| *peak = (0.75 + self::noise(!cut)) / *peak);
        cuts.combine(&factors, |edge, value| inner[self.air_slots[edge] as usize] += value)?;
        Scale(&self.scales).apply(&mut inner);
        if let Some(links) = self.links.as_ref().filter(|_| self.runs().is_some()) {
            links.spread(|slot| self.owns(slot), &mut inner)?;
        }
        Ok(inner)
    }

    /// Of the sum of the ranks' matrices.
    pub fn proves<'a, I: Copy + Sync + Into<i64> + 'a, T: Scalar>(
        &self,
        claim: Claim,
        index_base: i32,
        runs: impl Iterator<Item = Run<'a, I, T>> + Clone + Sync,
    ) -> Result<bool> {
        self.domain
            .complex
            .check_same(2 * claim as i64 + i64::from(T::IS_COMPLEX), "the type or storage of the matrix")?;
        self.proves_with(self.unknowns.links.as_deref(), claim, index_base, runs)
    }

    /// Without `links`, it judges this rank's matrix alone, and can only tell whether that `IsSymmetric`.
    pub(super) fn proves_with<'a, I: Copy + Sync + Into<i64> + 'a, T: Scalar>(
        &self,
        links: Option<&Links>,
        claim: Claim,
        index_base: i32,
        runs: impl Iterator<Item = Run<'a, I, T>> + Clone + Sync,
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
        let share = if matches!(claim, Claim::Vanishes | Claim::VanishesAndHasDiagonal) { 0.618 } else { 1.0 };
        let factors = |row: usize| {
            let of_row = right[row];
            [share * of_row - 2.0 * odd(row), if claim == Claim::TriangleVanishes { of_row } else { 0.0 }]
        };
        let threads = parallel::useful_threads(self.options.threads, right.len()).min(MOST_THREADS);
        let mut parts = parallel::in_ranges(threads, right.len(), |item| {
            let count = if item.end < right.len() { item.len() } else { usize::MAX };
            Products::new(runs.clone().skip(item.start).take(count), index_base, &right, factors)
        })?;
        let mut all = parts.swap_remove(0);
        parts.into_iter().for_each(|part| all.add(&part));
        let Products { mut sums, mut sizes, is_in_range } = all;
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
            let is_right = (sum.size() <= most) & (size > 0 || claim != Claim::VanishesAndHasDiagonal);
            sum.size().is_finite() && (is_right || self.slots.inner(unknown).is_none())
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

    /// `reduced_row`, for inner loops.
    pub fn reduced_rows(&self) -> impl Fn(usize) -> usize + Copy + Sync + '_ {
        let slots = self.slots.inners();
        move |unknown| slots[unknown].index()
    }

    /// An unknown's row in variant A's matrix; at least `n_cotree` if it has none.
    #[inline(always)]
    pub fn reduced_row(&self, unknown: usize) -> usize {
        self.slots.inner(unknown).map_or(usize::MAX, |slot| slot.index())
    }
}
