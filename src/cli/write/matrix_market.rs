//! Matrix Market files. Reals are written with the digits that read back exactly.

use std::io::{self, Write};

use num_complex::Complex64;

use crate::base::matrix::Sparse;

/// A sparse matrix whose values are integers.
pub fn integers(out: &mut impl Write, comment: &str, matrix: &Sparse<f64>) -> io::Result<()> {
    writeln!(out, "%%MatrixMarket matrix coordinate integer general\n% {comment}")?;
    writeln!(out, "{} {} {}", matrix.rows(), matrix.cols(), matrix.nnz())?;
    matrix.iter().try_for_each(|(value, (row, column))| writeln!(out, "{} {} {}", row + 1, column + 1, *value as i64))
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
