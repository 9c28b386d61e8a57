//! The oracle: the Smith normal form of a dense matrix of unbounded integers, as textbooks give it.

use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};

use crate::sparse::Sparse;

/// The nonzero invariant factors, each dividing the next.
pub fn invariant_factors(matrix: &Sparse) -> Vec<BigInt> {
    let dense = |row: &Vec<(usize, i64)>| {
        let mut values = vec![BigInt::zero(); matrix.n_columns];
        row.iter().for_each(|&(column, value)| values[column] = value.into());
        values
    };
    let mut rows: Vec<_> = matrix.rows.iter().map(dense).collect();
    let mut factors = Vec::new();
    while let Some((row, column)) = smallest_entry(&rows) {
        let mut top = rows.swap_remove(row);
        let pivot = top[column].clone();
        for other in rows.iter_mut().filter(|other| !other[column].is_zero()) {
            let quotient = &other[column] / &pivot;
            for (value, above) in other.iter_mut().zip(&top).filter(|pair| !pair.1.is_zero()) {
                *value -= &quotient * above;
            }
        }
        rows.retain(|other| other.iter().any(|value| !value.is_zero()));
        if rows.iter().all(|other| other[column].is_zero()) {
            // Column operations now change the top row alone. The pivot must divide all that is left.
            let is_left_over = |row: &&Vec<BigInt>| row.iter().any(|value| !(value % &pivot).is_zero());
            let left_over =
                if pivot.magnitude().is_one() { None } else { [&top].into_iter().chain(&rows).find(is_left_over) };
            let Some(left_over) = left_over else {
                factors.push(pivot.abs());
                continue;
            };
            top = left_over.iter().map(|value| value % &pivot).collect();
            top[column] = pivot;
        }
        rows.push(top);
    }
    factors
}

fn smallest_entry(rows: &[Vec<BigInt>]) -> Option<(usize, usize)> {
    let entries = rows.iter().enumerate().flat_map(|(row, values)| {
        values.iter().enumerate().filter(|entry| !entry.1.is_zero()).map(move |(column, value)| (row, column, value))
    });
    let unit = entries.clone().find(|entry| entry.2.magnitude().is_one());
    unit.or_else(|| entries.min_by_key(|entry| entry.2.magnitude())).map(|(row, column, _)| (row, column))
}

pub fn rank(matrix: &Sparse) -> usize {
    invariant_factors(matrix).len()
}

#[test]
fn factors_of_known_matrices() {
    let factors =
        |rows: &[[i64; 3]]| invariant_factors(&Sparse::new(3, rows.iter().map(|row| row.iter().copied().enumerate())));
    assert_eq!(factors(&[[2, 0, 0], [0, 3, 0], [0, 0, 0]]), [1, 6].map(BigInt::from));
    assert_eq!(factors(&[[2, 4, 4], [-6, 6, 12], [10, -4, -16]]), [2, 6, 12].map(BigInt::from));
    let (large, other) = (1 << 62, (1 << 62) - 1);
    assert_eq!(factors(&[[large, 0, 0], [0, 0, other]]), [BigInt::one(), BigInt::from(large) * other]);
}

/// The product of the first k factors is the greatest common divisor of the minors of order k.
#[test]
fn factors_agree_with_minors() {
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..2000 {
        let a: [[i64; 3]; 3] = [(); 3].map(|()| [(); 3].map(|()| random.i64(-3..=3) * random.i64(1..=4)));
        let minor = |r: usize, c: usize| {
            a[(r + 1) % 3][(c + 1) % 3] * a[(r + 2) % 3][(c + 2) % 3]
                - a[(r + 1) % 3][(c + 2) % 3] * a[(r + 2) % 3][(c + 1) % 3]
        };
        let divisors = [
            a.into_iter().flatten().fold(0, num_integer::gcd),
            (0..9).map(|place| minor(place / 3, place % 3)).fold(0, num_integer::gcd),
            (0..3).map(|column| a[0][column] * minor(0, column)).sum::<i64>().abs(),
        ];
        let factors = invariant_factors(&Sparse::new(3, a.map(|row| row.into_iter().enumerate())));
        for (order, divisor) in divisors.into_iter().enumerate() {
            let product = factors.get(..=order).map_or(BigInt::zero(), |first| first.iter().product());
            assert_eq!(product, divisor.into(), "{a:?}");
        }
    }
}
