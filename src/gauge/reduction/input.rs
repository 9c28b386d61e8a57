//! The caller's matrix: its pattern with the latest values, or a callback.

use std::any::Any;
use std::ops::Range;
use std::sync::Arc;

use num_complex::Complex64;

use crate::algebra::matrix::{with_values, Matrix, Values};
use crate::algebra::scalar::{self, Scalar};
use crate::algebra::sparse::Sparse;
use crate::base::error::{fail, Entity, EntityKind, Result};
use crate::base::memory;
use crate::gauge::Gauge;

/// Writes the product with its first argument to its second.
pub type Callback<T> = Box<dyn Fn(&[T], &mut [T]) -> Result<()> + Send + Sync>;

pub enum Input {
    Real(Form<f64>),
    Complex(Form<Complex64>),
}

pub enum Form<T> {
    Stored {
        matrix: Arc<Matrix>,
        /// One for each entry of `matrix`. Until a refresh it is only room for them, which costs no memory.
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

/// True only if each value times `headroom` is finite. It costs what `check_finite` does: one pass that vectorises.
pub fn have_headroom<T: Scalar>(values: &[T], headroom: f64) -> bool {
    let mut lanes = [T::zero(); 16];
    let chunks = values.chunks_exact(lanes.len());
    let rest = chunks.remainder().iter().map(|&value| value * headroom);
    chunks.for_each(|chunk| lanes.iter_mut().zip(chunk).for_each(|(lane, &value)| *lane += value * headroom));
    scalar::largest(rest.chain(lanes)).is_finite()
}

impl<S: Scalar> Form<S> {
    /// The matrix and its latest values.
    pub fn stored(&self) -> Result<(&Matrix, &[S])> {
        match self {
            Self::Stored { matrix, values, is_stale: false } => {
                let stored = with_values!(&matrix.values, stored => (stored as &dyn Any).downcast_ref::<Sparse<S>>());
                Ok((matrix, stored.filter(|_| values.is_empty()).map_or(values, |item| item.data())))
            }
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
            Ok(Form::Stored { matrix: matrix.clone(), values: memory::with_capacity(values.len())?, is_stale: false })
        }
        Ok(match &matrix.values {
            Values::Real(values) => Self::Real(form(matrix, values.data())?),
            Values::Complex(values) => Self::Complex(form(matrix, values.data())?),
        })
    }

    /// With the gauge that has all its columns.
    pub fn on_unknowns_of(self, gauge: &Arc<Gauge>) -> Result<(Arc<Gauge>, Self)> {
        fn on_own<T: Scalar>(form: Form<T>, own: Range<usize>) -> Form<T> {
            let Form::Callback(product) = form else { return form };
            Form::Callback(Box::new(move |x, y| {
                y.fill(T::zero());
                product(&x[own.clone()], &mut y[own.clone()])
            }))
        }
        if let Some(matrix) = self.matrix() {
            let (gauge, matrix) = gauge.with_matrix(matrix, "the matrix")?;
            return Ok((gauge, Self::of_matrix(&matrix)?));
        }
        gauge.check_knows_further()?;
        Ok((
            gauge.clone(),
            match self {
                _ if gauge.runs().is_none() => self,
                Self::Real(form) => Self::Real(on_own(form, gauge.unknowns.owned())),
                Self::Complex(form) => Self::Complex(on_own(form, gauge.unknowns.owned())),
            },
        ))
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
}
