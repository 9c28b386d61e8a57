//! Matrix Market files. Reals are written with the digits that read back exactly.

use std::io::{self, Write};

use num_complex::Complex64;

use crate::algebra::matrix::MAX_EXACT;
use crate::algebra::sparse::Sparse;

/// A sparse matrix, as integers if all its values are.
pub fn sparse(out: &mut impl Write, comment: &str, matrix: &Sparse<f64>) -> io::Result<()> {
    let is_whole = is_whole(matrix);
    writeln!(
        out,
        "%%MatrixMarket matrix coordinate {} general\n% {comment}",
        if is_whole { "integer" } else { "real" }
    )?;
    writeln!(out, "{} {} {}", matrix.rows(), matrix.cols(), matrix.nnz())?;
    matrix.iter().try_for_each(|(&value, (row, column))| match is_whole {
        true => writeln!(out, "{} {} {}", row + 1, column + 1, value as i64),
        false => writeln!(out, "{} {} {value:e}", row + 1, column + 1),
    })
}

pub fn is_whole(matrix: &Sparse<f64>) -> bool {
    matrix.data().iter().all(|value| value.fract() == 0.0 && value.abs() <= MAX_EXACT as f64)
}

/// A value that a dense file can hold.
pub trait Value: Copy {
    const FIELD: &'static str;
    fn write(self, out: &mut impl Write) -> io::Result<()>;
}

impl Value for u64 {
    const FIELD: &'static str = "integer";
    fn write(self, out: &mut impl Write) -> io::Result<()> {
        writeln!(out, "{self}")
    }
}

impl Value for f64 {
    const FIELD: &'static str = "real";
    fn write(self, out: &mut impl Write) -> io::Result<()> {
        writeln!(out, "{self:e}")
    }
}

impl Value for Complex64 {
    const FIELD: &'static str = "complex";
    fn write(self, out: &mut impl Write) -> io::Result<()> {
        writeln!(out, "{:e} {:e}", self.re, self.im)
    }
}

/// A dense matrix, given column by column.
pub fn dense<T: Value>(
    out: &mut impl Write,
    comment: &str,
    (rows, columns): (usize, usize),
    values: impl IntoIterator<Item = T>,
) -> io::Result<()> {
    writeln!(out, "%%MatrixMarket matrix array {} general\n% {comment}\n{rows} {columns}", T::FIELD)?;
    values.into_iter().try_for_each(|value| value.write(out))
}
