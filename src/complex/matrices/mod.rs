//! A complex from real matrices, as a solver assembles them: a mesh if they are one in disguise, else a general one.

mod balance;
mod by_rows;
mod disguise;
mod general;

use std::borrow::Cow;
use std::sync::Arc;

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

type Owned<'a> = [Cow<'a, Sparse<f64>>; 3];

/// Checks that G, C and D fit together. `n_rows` gives a matrix's rows on all ranks.
fn real_parts<'a>(g: &'a Matrix, c: &'a Matrix, d: Option<&'a Matrix>, n_rows: [usize; 2]) -> Result<Owned<'a>> {
    for ((name, upper, lower_name), rows) in [("C", Some(c), "G"), ("D", d, "C")].into_iter().zip(n_rows) {
        let (columns, base) = upper.map_or((rows, g.index_base), |upper| (upper.shape().1, upper.index_base));
        if columns != rows {
            fail!(Size, "{name} has {columns} columns, but {lower_name} has {rows} rows; G is edges x nodes, C faces x edges and D cells x faces");
        }
        if base != g.index_base {
            fail!(
                IndexBase,
                "the index base of {name} is {base}, but that of G is {}; the three must agree",
                g.index_base
            );
        }
    }
    let cells = d.map_or_else(|| RowBuilder::new(n_rows[1]).finish().map(Cow::Owned), |d| real_part(d, 2));
    Ok([real_part(g, 0)?, real_part(c, 1)?, cells?])
}

impl Complex {
    pub fn from_matrices(g: &Matrix, c: &Matrix, d: Option<&Matrix>) -> Result<Self> {
        Self::of_reals(g.index_base, real_parts(g, c, d, [g.shape().0, c.shape().0])?)
    }

    /// `from_matrices`, which takes over the memory of a real G and C that need no cleaning.
    pub fn from_owned(g: Arc<Matrix>, c: Arc<Matrix>, d: Option<Arc<Matrix>>) -> Result<Self> {
        let [_, _, cells] = real_parts(&g, &c, d.as_deref(), [g.shape().0, c.shape().0])?;
        let (index_base, cells) = (g.index_base, copied(&cells, cells.data().iter().copied())?);
        drop(d);
        let taken = |matrix: Arc<Matrix>, lower| match Arc::try_unwrap(matrix) {
            Ok(Matrix { values: Values::Real(values), .. }) => Ok(values),
            other => {
                let real = real_part(other.as_ref().unwrap_or_else(|shared| shared), lower)?;
                copied(&real, real.data().iter().copied())
            }
        };
        Self::of_reals(index_base, [taken(g, 0)?, taken(c, 1)?, cells].map(Cow::Owned))
    }

    fn of_reals(index_base: i32, owned: Owned) -> Result<Self> {
        let given = owned.each_ref().map(|matrix| &**matrix);
        let mesh = as_mesh(index_base, given)?;
        if mesh.is_none() && general::are_clean(given)? {
            return general::of_clean(index_base, owned, None);
        }
        let mut complex = match mesh {
            Some(mesh) if mesh.noise <= (100.0 * single_rounding(given)).max(1e-11) => mesh,
            // What passed for noise may be part of the matrices: then the identities hold far better with it.
            Some(mesh) => unless_refused(general::complex(index_base, given, None))?
                .filter(|general| general.noise < mesh.noise / 100.0)
                .unwrap_or(mesh),
            None => general::complex(index_base, given, None)?,
        };
        for (lower, matrix) in given.into_iter().enumerate() {
            complex
                .check_not_rounded_away(lower, |row| sparse::row(matrix, row).filter(|term| term.1 == 0.0).count())?;
        }
        complex.keep_curl(given[1]).map(|()| complex)
    }

    fn keep_curl(&mut self, given: &Sparse<f64>) -> Result<()> {
        if self.noise > 0.0 && !self.has_curl(given) {
            self.given_curl = Some(copied(given, given.data().iter().copied())?);
        }
        Ok(())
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

/// Whether any value has more than 23 bits, and whether any has more than 16.
fn lengths(given: Given) -> [bool; 2] {
    [23, 16]
        .map(|bits| given.into_iter().flat_map(|matrix| matrix.data()).any(|value| value.to_bits() << (12 + bits) != 0))
}

/// The relative rounding of values that look computed or stored in single precision; otherwise 0.
fn rounding_of([is_double, is_long]: [bool; 2]) -> f64 {
    f64::from(is_long && !is_double) * f64::from(f32::EPSILON)
}

fn single_rounding(given: Given) -> f64 {
    rounding_of(lengths(given))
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
