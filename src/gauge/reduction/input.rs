//! The caller's matrix: its pattern with the latest values, or a callback.

use std::any::Any;
use std::sync::Arc;

use num_complex::Complex64;

use crate::base::error::{fail, Entity, EntityKind, Result};
use crate::base::matrix::{with_values, Matrix, Sparse, Values};
use crate::base::memory;
use crate::base::scalar::{self, Scalar};
use crate::base::sparse;
use crate::gauge::Gauge;

/// What the check on a matrix leaves of an exact one, whatever the tolerance.
const ROUNDING: f64 = 1e-14;

/// Writes the product with its first argument to its second.
pub type Callback<T> = Box<dyn Fn(&[T], &mut [T]) -> Result<()> + Send + Sync>;

pub enum Input {
    Real(Form<f64>),
    Complex(Form<Complex64>),
}

pub enum Form<T> {
    Stored {
        matrix: Arc<Matrix>,
        /// One for each entry of `matrix`.
        values: Vec<T>,
        /// Whether a refresh has passed `values` by.
        is_stale: bool,
    },
    Callback(Callback<T>),
}

/// Evaluates `$body` with `$form` bound to the form inside `$input`, real or complex.
macro_rules! with_form {
    ($input:expr, $form:ident => $body:expr) => {
        match $input {
            $crate::gauge::reduction::input::Input::Real($form) => $body,
            $crate::gauge::reduction::input::Input::Complex($form) => $body,
        }
    };
}
pub(super) use with_form;

/// Fails unless every item of the array `name` is finite.
pub fn check_finite<T: Scalar>(values: &[T], index_base: i32, name: &str) -> Result<()> {
    if !scalar::are_finite(values) {
        let position = values.iter().take_while(|value| value.size().is_finite()).count();
        let item = Entity::new(EntityKind::Item, position, index_base);
        fail!(NotFinite at item, "{item} of {name} is not finite");
    }
    Ok(())
}

impl<S: Scalar> Form<S> {
    /// The matrix and its latest values.
    pub fn stored(&self) -> Result<(&Matrix, &[S])> {
        match self {
            Self::Stored { matrix, values, is_stale: false } => Ok((matrix, values)),
            Self::Stored { .. } => fail!(Unsupported, "the last refresh of variant A wrote the caller's array only; call cotree_reduction_refresh with reduced null to keep the values for this call"),
            Self::Callback(_) => fail!(Unsupported, "a callback has no entries to assemble, count or refresh; cotree_reduction_apply works with it"),
        }
    }

    fn times<T: Scalar>(&self, is_transposed: bool, x: &[T], y: &mut [T]) -> Result<()> {
        if let Self::Callback(callback) = self {
            return call(callback, x, y);
        }
        let (matrix, values) = self.stored()?;
        let times = |entry: S, value: T| match S::IS_COMPLEX {
            true => T::from_complex(entry.to_complex() * value.to_complex()),
            false => value * entry.to_complex().re,
        };
        let columns = matrix.columns();
        let terms =
            |row| columns[matrix.span(row)].iter().map(|&column| column as usize).zip(&values[matrix.span(row)]);
        if is_transposed {
            y.fill(T::zero());
            (0..x.len()).for_each(|row| terms(row).for_each(|(column, &entry)| y[column] += times(entry, x[row])));
        } else {
            (0..y.len()).for_each(|row| y[row] = terms(row).map(|(column, &entry)| times(entry, x[column])).sum());
        }
        Ok(())
    }
}

/// A real callback takes a complex vector part by part.
fn call<S: Scalar, T: Scalar>(callback: &Callback<S>, x: &[T], y: &mut [T]) -> Result<()> {
    if let Some(callback) = (callback as &dyn Any).downcast_ref::<Callback<T>>() {
        return callback(x, y);
    }
    y.fill(T::zero());
    let mut image = memory::filled(y.len(), S::zero())?;
    for unit in [Complex64::ONE, Complex64::I] {
        callback(
            &memory::collect(x.iter().map(|value| S::from_complex(value.to_complex() * unit.conj())))?,
            &mut image,
        )?;
        y.iter_mut().zip(&image).for_each(|(place, value)| *place += T::from_complex(value.to_complex() * unit));
    }
    Ok(())
}

impl Input {
    pub fn of_matrix(matrix: &Arc<Matrix>) -> Result<Self> {
        fn form<T: Scalar>(matrix: &Arc<Matrix>, values: &[T]) -> Result<Form<T>> {
            Ok(Form::Stored { matrix: matrix.clone(), values: memory::copied(values)?, is_stale: false })
        }
        Ok(match &matrix.values {
            Values::Real(values) => Self::Real(form(matrix, values.data())?),
            Values::Complex(values) => Self::Complex(form(matrix, values.data())?),
        })
    }

    pub fn is_complex(&self) -> bool {
        matches!(self, Self::Complex(_))
    }

    pub fn matrix(&self) -> Option<&Arc<Matrix>> {
        with_form!(self, form => match form {
            Form::Stored { matrix, .. } => Some(matrix),
            Form::Callback(_) => None,
        })
    }

    /// The matrix, for its pattern.
    pub fn pattern(&self) -> Result<&Matrix> {
        self.matrix().map_or_else(|| with_form!(self, form => Ok(form.stored()?.0)), |matrix| Ok(matrix))
    }

    /// The form, for values of the type that the matrix has.
    pub fn form_mut<T: Scalar>(&mut self) -> Result<&mut Form<T>> {
        let name = if self.is_complex() { "complex" } else { "real" };
        let Some(form) = with_form!(self, form => (form as &mut dyn Any).downcast_mut()) else {
            fail!(InvalidArgument, "the matrix is {name}, and needs the call for {name} values");
        };
        Ok(form)
    }

    /// A callback is taken to be symmetric.
    pub fn times<T: Scalar>(&self, is_transposed: bool, x: &[T], y: &mut [T]) -> Result<()> {
        if self.is_complex() && !T::IS_COMPLEX {
            fail!(InvalidArgument, "the matrix is complex, and needs the _complex call");
        }
        with_form!(self, form => form.times(is_transposed, x, y))
    }

    /// Fails unless a stored matrix on the edges, and its transpose, take a random field of the kernel to zero.
    pub fn check_kernel(&self, gauge: &Gauge) -> Result<()> {
        let Some(matrix) = self.matrix() else {
            return Ok(());
        };
        let mut random = fastrand::Rng::with_seed(1);
        let tree = memory::collect((0..gauge.n_tree()).map(|_| random.f64() - 0.5))?;
        let field = gauge.scatter(&gauge.kernel_field(|slot| tree[slot - gauge.n_cotree])?)?;
        with_values!(&matrix.values, values => check_vanishes(gauge, values, &field))
    }
}

fn check_vanishes<T: Scalar>(gauge: &Gauge, matrix: &Sparse<T>, field: &[f64]) -> Result<()> {
    // For each slot, the sum over its row and over its column, and the sum of the sizes in both.
    let mut sums = memory::filled(gauge.n_slots(), ([T::zero(); 2], 0.0))?;
    for (row, own) in (0..field.len()).filter_map(|row| Some((row, gauge.slots.inner(row)?))) {
        for (column, value) in sparse::row(matrix, row) {
            let Some(other) = gauge.slots.inner(column) else { continue };
            for (side, (slot, weight)) in [(own, field[column]), (other, field[row])].into_iter().enumerate() {
                let (images, size) = &mut sums[slot.index()];
                images[side] += value * (weight * slot.factor());
                *size += value.size();
            }
        }
    }
    let scale = scalar::largest(field.iter().copied());
    let error = |&(images, size): &([T; 2], f64)| scalar::largest(images) / (size * scale).max(f64::MIN_POSITIVE);
    let worst = sums.iter().map(error).enumerate().max_by_key(|worst| worst.1.to_bits());
    if let Some((slot, error)) = worst.filter(|worst| worst.1 > gauge.options.tolerance.0.max(ROUNDING)) {
        let edge = gauge.slot_name(slot);
        fail!(Incompatible at edge, "the matrix does not vanish on curl-free fields: {error:.1e} of the row or column of {edge} is left. Its edges are numbered or directed otherwise than the complex's, it is one triangle given as COTREE_STORAGE_FULL, it has Dirichlet rows outside the region of cotree_options_set_prescribed, or it has a conductivity outside that of cotree_options_set_conducting");
    }
    Ok(())
}
