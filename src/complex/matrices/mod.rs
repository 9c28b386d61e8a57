//! A complex from real matrices, as a solver assembles them: a mesh if they are one in disguise, else a general one.

mod balance;
mod disguise;
mod general;

use std::borrow::Cow;

use super::incidence::Incidence;
use super::{Complex, Dimension};
use crate::algebra::matrix::{Matrix, Values};
use crate::algebra::sparse::{self, RowBuilder, Sparse};
use crate::base::error::{fail, Entity, Result, Status};
use crate::base::memory::{self, Grow};
use crate::containers::bits::Bits;
use crate::containers::union_find::UnionFind;

/// The most by which an identity may fail, relative to its terms, and still count as rounded.
const MOST_NOISE: f64 = 1e-4;

/// G, C and D.
type Given<'a> = [&'a Sparse<f64>; 3];

impl Complex {
    pub fn from_matrices(g: &Matrix, c: &Matrix, d: Option<&Matrix>) -> Result<Self> {
        let (index_base, no_cells) =
            (g.index_base, Matrix::new(g.index_base, RowBuilder::<f64>::new(c.shape().0).finish()?));
        let d = d.unwrap_or(&no_cells);
        for (name, upper, lower_name, lower) in [("C", c, "G", g), ("D", d, "C", c)] {
            let (columns, rows) = (upper.shape().1, lower.shape().0);
            if columns != rows {
                fail!(Size, "{name} has {columns} columns, but {lower_name} has {rows} rows; G is edges x nodes, C faces x edges and D cells x faces");
            }
            if upper.index_base != index_base {
                fail!(
                    IndexBase,
                    "the index base of {name} is {}, but that of G is {index_base}; the three must agree",
                    upper.index_base
                );
            }
        }
        let owned = [real_part(g, 0)?, real_part(c, 1)?, real_part(d, 2)?];
        let given = owned.each_ref().map(|matrix| &**matrix);
        let mut complex = match as_mesh(index_base, given)? {
            Some(mesh) if mesh.noise <= (100.0 * single_rounding(given)).max(1e-11) => mesh,
            // What passed for noise may be part of the matrices: then the identities hold far better with it.
            Some(mesh) => unless_refused(general::complex(index_base, given))?
                .filter(|general| general.noise < mesh.noise / 100.0)
                .unwrap_or(mesh),
            None => general::complex(index_base, given)?,
        };
        for (lower, matrix) in given.into_iter().enumerate() {
            complex
                .check_not_rounded_away(lower, |row| sparse::row(matrix, row).filter(|term| term.1 == 0.0).count())?;
        }
        if complex.noise > 0.0 && !complex.has_curl(given[1]) {
            complex.given_curl = Some(copied(given[1], given[1].data().iter().copied())?);
        }
        Ok(complex)
    }

    /// Whether its C is this one, to the rounding of doubles.
    fn has_curl(&self, given: &Sparse<f64>) -> bool {
        let scale = self.scale(Dimension::Edge);
        let add = |[sum, size]: [f64; 2], (edge, value): (usize, f64)| {
            let term = value * scale.at(edge) * (1.0 + (edge as f64 * 0.618).fract());
            [sum + term, size + term.abs()]
        };
        // A row of nothing but noise is harmless, unless it may stand for an unknown of small scale.
        let least = f64::from(self.scale(Dimension::Face).is_one());
        (0..given.rows()).all(|face| {
            let [theirs, size] = sparse::row(given, face).fold([0.0; 2], add);
            let [ours, _] = self.given_terms(Dimension::Face, face).fold([0.0; 2], add);
            (theirs - ours).abs() <= 1e-13 * size.max(least)
        })
    }
}

/// A matrix in the pattern of another.
fn copied<T>(pattern: &Sparse<T>, values: impl Iterator<Item = f64>) -> Result<Sparse<f64>> {
    let (starts, columns) = (memory::copied(pattern.indptr().raw_storage())?, memory::copied(pattern.indices())?);
    sparse::from_parts(pattern.cols(), starts, columns, memory::collect(values)?)
}

/// A solver built for complex numbers holds even these matrices so.
fn real_part(matrix: &Matrix, lower: usize) -> Result<Cow<'_, Sparse<f64>>> {
    let (name, kind) = (["G", "C", "D"][lower], Dimension::ALL[lower + 1].kind());
    let values = match &matrix.values {
        Values::Real(values) => return Ok(Cow::Borrowed(values)),
        Values::Complex(values) => values,
    };
    if let Some((row, ..)) = sparse::entries(values).find(|entry| entry.2.im != 0.0) {
        let row = Entity::new(kind, row, matrix.index_base);
        fail!(InvalidArgument at row, "the row of {name} for {row} has an imaginary part; G, C and D must be real");
    }
    copied(values, values.data().iter().map(|value| value.re)).map(Cow::Owned)
}

/// The relative rounding of values that look computed or stored in single precision; otherwise 0.
fn single_rounding(given: Given) -> f64 {
    let values = given.into_iter().flat_map(|matrix| matrix.data());
    let has_bits_past = |value: &f64, bits: u32| value.to_bits() << (12 + bits) != 0;
    let is_single =
        !values.clone().any(|value| has_bits_past(value, 23)) && values.clone().any(|value| has_bits_past(value, 16));
    f64::from(is_single) * f64::from(f32::EPSILON)
}

fn as_mesh(index_base: i32, given: Given) -> Result<Option<Complex>> {
    let scaled = disguise::mesh(index_base, given)?;
    if scaled.as_ref().is_some_and(|mesh| {
        (0..mesh.curl.n_rows()).all(|face| mesh.is_polygon(face)) && mesh.gradient.unit_width() == 2
    }) {
        return Ok(scaled);
    }
    // After deletion or identification a factor may be torsion, which only integers can tell.
    let Some(mesh) = of_integers(index_base, given)?.or(scaled) else {
        return Ok(None);
    };
    Ok((!is_hierarchical(&mesh)?).then_some(mesh))
}

/// The complex that the integer call would make, if the values are integers to rounding.
fn of_integers(index_base: i32, given: Given) -> Result<Option<Complex>> {
    let is_whole = |value: &f64| (value - value.round()).abs() <= 1e-13 && value.abs() <= f64::from(u32::MAX);
    let is_lost = |matrix: &Sparse<f64>, row| {
        let largest = sparse::row(matrix, row).fold(0.0, |largest: f64, term| largest.max(term.1.abs()));
        largest > 0.0 && largest < 0.5
    };
    if !given
        .iter()
        .all(|matrix| matrix.data().iter().all(is_whole) && !(0..matrix.rows()).any(|row| is_lost(matrix, row)))
    {
        return Ok(None);
    }
    let [g, c, d] = given.map(|matrix| {
        Incidence::from_rows(matrix.shape(), matrix.nnz(), |row, terms| {
            terms.try_extend(sparse::row(matrix, row).map(|(column, value)| (column as u32, value.round() as i64)))
        })
    });
    unless_refused(Complex::checked(index_base, [g?, c?, d?]))
}

/// None for matrices that are no mesh.
fn unless_refused(outcome: Result<Complex>) -> Result<Option<Complex>> {
    match outcome {
        Err(error) if error.status != Status::OutOfMemory => Ok(None),
        outcome => outcome.map(Some),
    }
}

/// A hierarchical basis can pass for a mesh with deleted nodes, but no face ties its higher functions to a real edge.
fn is_hierarchical(mesh: &Complex) -> Result<bool> {
    let Complex { gradient, curl, .. } = mesh;
    if curl.has_unit_entries() && mesh.scales.0.iter().all(Vec::is_empty) {
        return Ok(false);
    }
    let mut pieces = UnionFind::new(gradient.n_rows())?;
    for pair in (0..curl.n_rows()).flat_map(|face| curl.row(face).windows(2)) {
        pieces.join(pair[0].index(), pair[1].index());
    }
    let whole = (0..gradient.n_rows()).filter(|&edge| gradient.row(edge).len() == 2);
    let tied = Bits::from_indices(gradient.n_rows(), whole.map(|edge| pieces.find(edge).index()))?;
    Ok(tied.count() > 0 && (0..gradient.n_rows()).any(|edge| !tied.contains(pieces.find(edge).index())))
}
