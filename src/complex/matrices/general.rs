//! A general complex: the matrices without their rounding noise, balanced, and checked to give C G = 0 and D C = 0.
//!
//! The idea: a small entry may be noise, or may come from deep refinement, and its size cannot tell which. The identities
//! can. So each *attempt* drops the entries below one level, and measures by how much the products then miss zero.
//! The invariant: the best attempt so far is the one with the fewest entries, unless one with more meets the identities far
//! better, or keeps an unknown that it loses. Its *defect* becomes the complex's noise, which sets every later threshold.

use std::borrow::Cow;

use super::{balance, lengths, rounding_of, Given, Owned, MOST_NOISE};
use crate::algebra::scalar;
use crate::algebra::sparse::{self, Sparse};
use crate::base::error::{fail, Result};
use crate::base::memory;
use crate::complex::incidence::Incidence;
use crate::complex::part::Part;
use crate::complex::{Complex, Dimension, Kind};
use crate::containers::buckets::Buckets;
use crate::containers::signed::Signed;

/// An entry below this share of its row's largest is noise, and so is a row below it in each of its columns.
const SURE_NOISE: f64 = 1e-13;
/// The same in double and in single precision, unless the identities hold better with such entries.
const LIKELY_NOISE: [f64; 2] = [1e-10, 1e-5];

/// The row in which a product is furthest from zero, relative to its terms.
#[derive(Clone, Copy)]
struct Defect {
    size: f64,
    /// Of the row: a face for C G, a cell for D C.
    dimension: Dimension,
    row: usize,
}

/// The matrices without their entries below one level.
struct Attempt {
    complex: Complex,
    worst: Defect,
    /// On any rank.
    noise: f64,
    has_lost_unknowns: bool,
}

#[derive(Clone, Copy)]
struct Precision {
    rounding: f64,
    /// Doubles may fit in 24 bits, as sums of the powers of a half at hanging nodes do. Those meet the identities.
    may_be_exact: bool,
}

impl Precision {
    fn of(given: Given, part: Option<&Part>) -> Result<Self> {
        let anywhere = |holds: bool| part.map_or(Ok(holds), |part| part.links[0].ranks.any(holds));
        let [is_double, is_long] = lengths(given);
        let rounding = rounding_of([anywhere(is_double)?, anywhere(is_long)?]);
        Ok(Self { rounding, may_be_exact: rounding == 0.0 || anywhere(has_all_lengths(given))? })
    }
}

impl Attempt {
    fn new(index_base: i32, given: Given, level: f64, part: Option<&Part>) -> Result<Self> {
        let [g, c, d] = given.map(|matrix| cleaned(matrix, level));
        let ((g, lost_g), (c, lost_c), (d, lost_d)) = (g?, c?, d?);
        let mut matrices = [g, c, d];
        let scales = balance::balance(&mut matrices, part)?;
        Self::of(Complex { scales, ..Complex::new(index_base, matrices) }, part, lost_g || lost_c || lost_d)
    }

    fn of(complex: Complex, part: Option<&Part>, has_lost_unknowns: bool) -> Result<Self> {
        let mut complex = Complex { kind: Kind::General, ..complex };
        if let Some(part) = part {
            complex = complex.into_part(part.clone())?;
        }
        let [faces, cells] = [Dimension::Face, Dimension::Cell].map(|dimension| defect(&complex, dimension));
        let worst = std::cmp::max_by_key(cells?, faces?, |defect| defect.size.min(MOST_NOISE * 2.0).to_bits());
        let (noise, has_lost_unknowns) =
            (complex.largest(worst.size)?.max(f64::EPSILON), complex.anywhere(has_lost_unknowns)?);
        Ok(Self { complex, worst, noise, has_lost_unknowns })
    }

    /// `least` is the noise of the best attempt, and `precision` that of the caller's values.
    fn accepted(self, least: f64, Precision { rounding, may_be_exact }: Precision) -> Result<Complex> {
        if self.worst.size > MOST_NOISE {
            refuse(&self.complex, self.worst)?;
        }
        let floored = |item: f64| if may_be_exact && item <= SURE_NOISE { item } else { item.max(rounding) };
        let [noise, given_noise] = [self.noise, least].map(floored);
        Ok(Complex { noise, given_noise, ..self.complex })
    }

    /// Whether it is better than one that keeps fewer entries.
    fn beats(&self, other: &Self, rounding: f64) -> bool {
        let is_exact = self.noise <= SURE_NOISE && other.noise > SURE_NOISE;
        let [ours, theirs] = [self, other].map(|attempt| attempt.noise.max(rounding));
        is_exact || ours <= theirs * if other.has_lost_unknowns { 100.0 } else { 0.01 }
    }
}

/// Small entries may be noise, or come from deep refinement or far scales. They stay if the identities need them.
pub fn complex(index_base: i32, given: Given, part: Option<&Part>) -> Result<Complex> {
    let precision @ Precision { rounding, .. } = Precision::of(given, part)?;
    let mut best = Attempt::new(index_base, given, LIKELY_NOISE[usize::from(rounding > 0.0)], part)?;
    let mut least = best.noise;
    for (level, enough) in [(SURE_NOISE, SURE_NOISE), (0.0, SURE_NOISE.max(100.0 * rounding))] {
        if best.has_lost_unknowns || best.noise > enough {
            let fuller = Attempt::new(index_base, given, level, part)?;
            least = least.min(fuller.noise);
            best = if fuller.beats(&best, rounding) { fuller } else { best };
        }
    }
    best.accepted(least, precision)
}

/// In a balanced matrix, an entry above this is sure to be no noise.
const CLEAR: f64 = *balance::BALANCED.end() * LIKELY_NOISE[1];

/// Whether the matrices are balanced, and each entry is plainly real or plainly the rounding of doubles.
pub fn are_clean(given: Given) -> Result<bool> {
    let (least, most) = balance::BALANCED.into_inner();
    for matrix in given {
        let (mut is_clean, mut has_weight) =
            (matrix.nnz() > 0 || matrix.rows() == 0, memory::filled(matrix.cols(), 0u8)?);
        for row in 0..matrix.rows() {
            let (mut weights, mut sizes) = (0, [0.0; 2]);
            for (column, size) in sparse::row(matrix, row).map(|term| (term.0, term.1.abs())) {
                let weight = 1 + 2 * u8::from(size >= least);
                is_clean &= size <= most;
                sizes = [sizes[0] + size, sizes[1] + if size > CLEAR { 0.0 } else { size }];
                has_weight[column] |= weight;
                weights |= weight;
            }
            if !is_clean || weights == 1 || sizes[1] > 0.1 * SURE_NOISE * sizes[0] {
                return Ok(false);
            }
        }
        if !is_clean || has_weight.contains(&1) {
            return Ok(false);
        }
    }
    Ok(true)
}

/// `complex` for matrices that `are_clean`. It works in their memory, if that is its own.
pub fn of_clean(index_base: i32, owned: Owned, part: Option<&Part>) -> Result<Complex> {
    let precision = Precision::of(owned.each_ref().map(|matrix| &**matrix), part)?;
    let [g, c, d] = owned.map(|matrix| {
        let n_columns = matrix.cols();
        let mut starts = memory::collect(matrix.indptr().raw_storage().iter().map(|&start| start as u32))?;
        let (mut columns, mut reals) = match matrix {
            Cow::Borrowed(matrix) => (memory::copied(matrix.indices())?, memory::copied(matrix.data())?),
            Cow::Owned(matrix) => {
                let (_, columns, values) = matrix.into_raw_storage();
                (columns, values)
            }
        };
        let (mut kept, mut first) = (0, 0);
        for end in &mut starts[1..] {
            for entry in std::mem::replace(&mut first, *end as usize)..*end as usize {
                let value = reals[entry];
                (columns[kept], reals[kept]) = (columns[entry], value);
                kept += usize::from(value.abs() > CLEAR);
            }
            *end = kept as u32;
        }
        columns.truncate(kept);
        reals.truncate(kept);
        let items = columns.into_iter().map(|column| Signed::positive(column as usize)).collect();
        Result::<_>::Ok(Incidence::real(n_columns, Buckets { starts, items }, reals))
    });
    let attempt = Attempt::of(Complex::new(index_base, [g?, c?, d?]), part, false)?;
    let noise = attempt.noise;
    attempt.accepted(noise, precision)
}

/// Whether many values end after 9 to 16 bits, as only one in 256 of rounded ones does.
fn has_all_lengths(given: Given) -> bool {
    let values = given.into_iter().flat_map(|matrix| matrix.data());
    let longer_than = |bits: u32| values.clone().filter(|value| value.to_bits() << (12 + bits) != 0).count();
    let (n_long, n_not_short) = (longer_than(16), longer_than(8));
    8 * (n_not_short - n_long) > n_long
}

/// A matrix without the noise at this level, and whether a whole row or column above `SURE_NOISE` went with it.
fn cleaned(matrix: &Sparse<f64>, level: f64) -> Result<(Incidence, bool)> {
    let mut largest_in = memory::filled(matrix.cols(), 0f64)?;
    for (&column, value) in matrix.indices().iter().zip(matrix.data()) {
        largest_in[column as usize] = largest_in[column as usize].max(value.abs());
    }
    let (mut starts, mut items) = (memory::with_capacity(matrix.rows() + 1)?, memory::with_capacity(matrix.nnz())?);
    let (mut reals, mut doubtful, mut has_lost_row) =
        (memory::with_capacity(matrix.nnz())?, memory::filled(matrix.cols(), false)?, false);
    starts.push(0);
    for row in 0..matrix.rows() {
        let terms = sparse::row(matrix, row);
        let largest = scalar::largest(terms.clone().map(|term| term.1));
        let around = scalar::largest(terms.clone().map(|term| largest_in[term.0]));
        if largest > level * around {
            for (column, value) in terms {
                if value.abs() > level * largest {
                    items.push(Signed::positive(column));
                    reals.push(value);
                } else if value.abs() > SURE_NOISE * largest {
                    doubtful[column] = true;
                }
            }
        } else {
            has_lost_row |= largest > SURE_NOISE * around;
        }
        starts.push(items.len() as u32);
    }
    if doubtful.contains(&true) {
        items.iter().for_each(|column| doubtful[column.index()] = false);
    }
    Ok((Incidence::real(matrix.cols(), Buckets { starts, items }, reals), has_lost_row || doubtful.contains(&true)))
}

/// The two matrices whose product has rows of this dimension.
fn factors(complex: &Complex, dimension: Dimension) -> [&Incidence; 2] {
    match dimension {
        Dimension::Face => [&complex.curl, &complex.gradient],
        _ => [&complex.divergence, &complex.curl],
    }
}

/// From the product with random vectors, which costs a fraction of the product of the matrices.
fn defect(complex: &Complex, dimension: Dimension) -> Result<Defect> {
    let ([left, right], mut worst) = (factors(complex, dimension), Defect { size: 0.0, dimension, row: 0 });
    if left.n_rows() == 0 {
        return Ok(worst);
    }
    // Two probes, and the sum of the sizes of the terms.
    let times = |matrix: &Incidence, row: usize, vectors: &[[f64; 3]]| {
        matrix.real_terms(row).fold([0.0; 3], |sums, (column, value)| {
            let [first, second, size] = vectors[column];
            [sums[0] + value * first, sums[1] + value * second, sums[2] + value.abs() * size]
        })
    };
    let mut random = fastrand::Rng::with_seed(1);
    let probes =
        memory::collect((0..right.n_columns()).map(|_| [2.0 * random.f64() - 1.0, 2.0 * random.f64() - 1.0, 1.0]))?;
    let images = memory::collect((0..right.n_rows()).map(|row| times(right, row, &probes)))?;
    for row in 0..left.n_rows() {
        let [first, second, terms] = times(left, row, &images);
        let size = scalar::largest([first, second]) / terms.max(f64::MIN_POSITIVE);
        if size.abs().to_bits() > worst.size.to_bits() {
            worst = Defect { size: size.abs().min(1.0), dimension, row };
        }
    }
    Ok(worst)
}

/// Always fails.
fn refuse(complex: &Complex, Defect { size, dimension, row }: Defect) -> Result<()> {
    let [left, right] = factors(complex, dimension);
    let mut sums = memory::filled(right.n_columns(), 0.0)?;
    for (middle, factor) in left.real_terms(row) {
        right.real_terms(middle).for_each(|(column, value)| sums[column] += factor * value);
    }
    let column = (0..sums.len()).max_by_key(|&column| sums[column].abs().to_bits()).unwrap_or(0);
    let (row, column) = (complex.name(dimension, row), complex.name(Dimension::ALL[dimension as usize - 2], column));
    let cause = format!("{size:.1e} of the terms is left in the row of {row}, most at {column}. The two matrices must number and direct their shared unknowns alike, and be derivatives between the spaces, not bilinear forms. Under hanging nodes, give both on the true unknowns, in double precision and with their smallest entries");
    match dimension {
        Dimension::Face => fail!(CurlOfGradient at row, "C G is not zero: {cause}"),
        _ => fail!(DivergenceOfCurl at row, "D C is not zero: {cause}"),
    }
}

/// Edge 2 runs from node 2 to a hanging node, which lies at a share `t` of edge 0. G then has `t` in row 2 and column 1, and
/// C has it in column 0. If G alone has it, it is noise.
///
/// ```text
///     2
///     | \        edge 0: 0 -> 1
///     |  \       edge 1: 0 -> 2
///     0-x--1     edge 2: 2 -> x
/// ```
#[test]
fn a_small_entry_stays_only_if_the_identity_needs_it() {
    let matrix = |rows: &[[f64; 3]]| {
        sparse::from_sums((rows.len(), 3), |row, sum| {
            (0..3).for_each(|column| sum.add(column, rows[row][column]));
            Ok(())
        })
    };
    let (t, none) = (3e-11, sparse::RowBuilder::new(1).finish().unwrap());
    let kept = |g: f64, c: f64| {
        let g = matrix(&[[-1.0, 1.0, 0.0], [-1.0, 0.0, 1.0], [1.0 - g, t, -1.0]]).unwrap();
        complex(0, [&g, &matrix(&[[c, -1.0, -1.0]]).unwrap(), &none], None).unwrap().gradient.row(2).len()
    };
    assert_eq!([kept(t, t), kept(0.0, 0.0)], [3, 2]);
}
