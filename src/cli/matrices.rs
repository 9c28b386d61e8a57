//! A complex, its groups and its currents from Matrix Market files.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use num_complex::Complex64;

use super::failure::{Failure, Result};
use super::mesh::Group;
use super::progress::Progress;
use super::read::{self, Entry, Triplets};
use crate::algebra::matrix::{Matrix, Storage};
use crate::base::memory;
use crate::complex::{Complex, Dimension};

/// Empty rows and unused columns are legal, but a header may not promise them without bound.
fn check_size(path: &Path, promised: usize, items: &str, entries: usize) -> Result<()> {
    if promised > 16 * entries + (1 << 20) {
        return Err(Failure::in_file(
            path,
            format!("{promised} {items} are promised, with only {entries} entries to go with them"),
        ));
    }
    Ok(())
}

fn integer(path: &Path, &Entry { row, column, value }: &Entry) -> Result<i32> {
    if value == Complex64::from(f64::from(value.re as i32)) {
        return Ok(value.re as i32);
    }
    let value = if value.im == 0.0 { value.re.to_string() } else { value.to_string() };
    Err(Failure::in_file(
        path,
        format!("the entry at row {}, column {} is {value}, which is no 32-bit integer", row + 1, column + 1),
    ))
}

fn matrix_of(triplets: &Triplets) -> Result<Matrix> {
    let (shape, entries) = ((triplets.rows, triplets.columns), triplets.entries.iter());
    let places = entries.clone().map(|entry| (entry.row as usize, entry.column as usize));
    Ok(match triplets.is_complex {
        true => {
            Matrix::from_entries(1, shape, Storage::Full, places, &memory::collect(entries.map(|entry| entry.value))?)
        }
        false => Matrix::from_entries(
            1,
            shape,
            Storage::Full,
            places,
            &memory::collect(entries.map(|entry| entry.value.re))?,
        ),
    }?)
}

/// `paths` are those of G, C and perhaps D.
pub fn complex(paths: &[PathBuf], progress: &Progress) -> Result<Complex> {
    let matrices =
        paths.iter().map(|path| read::file(path, progress, read::matrix_market)).collect::<Result<Vec<_>>>()?;
    let entries = matrices.iter().map(|matrix| matrix.entries.len()).sum();
    check_size(&paths[0], matrices[0].columns, "nodes", entries)?;
    for (k, (path, matrix)) in paths.iter().zip(&matrices).enumerate() {
        check_size(path, matrix.rows, ["edges", "faces", "cells"][k], entries)?;
        if k > 0 && matrix.columns != matrices[k - 1].rows {
            let (lower, upper) = (["G", "C"][k - 1], ["C", "D"][k - 1]);
            let (columns, rows) = (matrix.columns, matrices[k - 1].rows);
            let cause = format!("{upper} has {columns} columns, but {lower} has {rows} rows; G is edges x nodes, C faces x edges and D cells x faces");
            return Err(Failure::in_file(path, cause));
        }
    }
    progress.stage("checking the complex");
    let matrices = matrices.into_iter().map(|matrix| matrix_of(&matrix)).collect::<Result<Vec<_>>>()?;
    Ok(Complex::from_matrices(&matrices[0], &matrices[1], matrices.get(2))?)
}

/// Reads a matrix that has a row for each entity of one dimension.
fn on_entities(path: &Path, complex: &Complex, dimension: Dimension, progress: &Progress) -> Result<Triplets> {
    let matrix = read::file(path, progress, read::matrix_market)?;
    let (rows, count, kind) = (matrix.rows, complex.count(dimension), dimension.kind());
    if rows != count {
        return Err(Failure::in_file(path, format!("the matrix has {rows} rows, but the complex has {count} {kind}s")));
    }
    Ok(matrix)
}

pub fn groups(path: &Path, complex: &Complex, dimension: Dimension, progress: &Progress) -> Result<Vec<Group>> {
    let mut members: BTreeMap<u32, Vec<u32>> = BTreeMap::new();
    for entry in &on_entities(path, complex, dimension, progress)?.entries {
        let Ok(number) = u32::try_from(integer(path, entry)?) else {
            return Err(Failure::in_file(path, format!("the group number in row {} is negative", entry.row + 1)));
        };
        members.entry(number).or_default().push(entry.row);
    }
    let dimension = dimension as usize;
    Ok(members.into_iter().map(|(number, elements)| Group { dimension, number, name: None, elements }).collect())
}

pub struct Currents {
    pub is_complex: bool,
    /// Each has a value for each face.
    pub columns: Vec<Vec<Complex64>>,
}

pub fn currents(path: &Path, complex: &Complex, progress: &Progress) -> Result<Currents> {
    const MOST_VALUES: usize = 1 << 28;
    let Triplets { rows, columns, is_complex, entries } = on_entities(path, complex, Dimension::Face, progress)?;
    let most = MOST_VALUES / rows.max(complex.count(Dimension::Edge)).max(1 << 12);
    if columns == 0 || columns > most.max(1) {
        return Err(Failure::in_file(
            path,
            format!("{columns} columns are promised; this complex takes from 1 to {}", most.max(1)),
        ));
    }
    let mut values = memory::try_collect((0..columns).map(|_| memory::filled(rows, Complex64::ZERO)))?;
    for entry in entries {
        values[entry.column as usize][entry.row as usize] += entry.value;
    }
    Ok(Currents { is_complex, columns: values })
}
