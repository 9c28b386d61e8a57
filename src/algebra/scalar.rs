//! Real and complex field values behind one trait.

use std::fmt::Debug;
use std::iter::Sum;
use std::ops::{Mul, Neg};

use num_complex::Complex64;
use num_traits::NumAssign;

pub trait Scalar:
    Copy
    + Debug
    + Default
    + Send
    + Sync
    + NumAssign
    + Sum
    + Neg<Output = Self>
    + Mul<f64, Output = Self>
    + From<f64>
    + bytemuck::Zeroable
    + 'static
{
    const IS_COMPLEX: bool = size_of::<Self>() > size_of::<f64>();

    /// The larger of |re| and |im| as bits, which order as the numbers do and put NaN above infinity.
    fn size_bits(self) -> u64;

    fn to_complex(self) -> Complex64;

    /// A real scalar keeps the real part.
    fn from_complex(value: Complex64) -> Self;

    /// Itself under a mask of -1, and zero under one of 0.
    fn masked(self, mask: i8) -> Self;

    /// The larger of |re| and |im|; NaN if either is.
    fn size(self) -> f64 {
        f64::from_bits(self.size_bits())
    }
}

impl Scalar for f64 {
    #[inline(always)]
    fn size_bits(self) -> u64 {
        self.abs().to_bits()
    }

    #[inline(always)]
    fn to_complex(self) -> Complex64 {
        self.into()
    }

    #[inline(always)]
    fn from_complex(value: Complex64) -> Self {
        value.re
    }

    #[inline(always)]
    fn masked(self, mask: i8) -> Self {
        Self::from_bits(self.to_bits() & mask as u64)
    }
}

impl Scalar for Complex64 {
    #[inline(always)]
    fn size_bits(self) -> u64 {
        self.re.size_bits().max(self.im.size_bits())
    }

    #[inline(always)]
    fn to_complex(self) -> Complex64 {
        self
    }

    #[inline(always)]
    fn from_complex(value: Complex64) -> Self {
        value
    }

    #[inline(always)]
    fn masked(self, mask: i8) -> Self {
        Self::new(self.re.masked(mask), self.im.masked(mask))
    }
}

/// The largest size among `values`; NaN if any is.
pub fn largest<T: Scalar>(values: impl IntoIterator<Item = T>) -> f64 {
    f64::from_bits(values.into_iter().map(T::size_bits).max().unwrap_or(0))
}

pub fn are_finite<T: Scalar>(values: &[T]) -> bool {
    // Zero times a value is NaN unless the value is finite. Sums of these, lane by lane, vectorise.
    let mut lanes = [T::zero(); 16];
    let chunks = values.chunks_exact(lanes.len());
    let rest = chunks.remainder().iter().copied();
    chunks.for_each(|chunk| lanes.iter_mut().zip(chunk).for_each(|(lane, &value)| *lane += value * 0.0));
    largest(rest.chain(lanes)).is_finite()
}
