//! An index with a sign, packed into 32 bits.

/// The most entities of one dimension: the index takes 31 bits, and the last value means "none".
pub(crate) const MAX_ENTITIES: usize = (1 << 31) - 2;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, bytemuck::Zeroable)]
pub struct Signed(u32);

impl Signed {
    pub(crate) const NONE: Self = Self(u32::MAX);

    #[inline(always)]
    pub fn new(index: usize, negative: bool) -> Self {
        Self((index as u32) << 1 | u32::from(negative))
    }

    #[inline(always)]
    pub fn positive(index: usize) -> Self {
        Self::new(index, false)
    }

    #[inline(always)]
    pub fn index(self) -> usize {
        (self.0 >> 1) as usize
    }

    #[inline(always)]
    pub fn is_negative(self) -> bool {
        self.0 & 1 == 1
    }

    #[inline(always)]
    pub fn sign(self) -> i64 {
        1 - 2 * i64::from(self.0 & 1)
    }

    /// The sign as +1.0 or -1.0, without a branch.
    #[inline(always)]
    pub fn factor(self) -> f64 {
        static FACTORS: [f64; 2] = [1.0, -1.0];
        FACTORS[self.0 as usize & 1]
    }

    #[inline(always)]
    pub fn flipped_if(self, flip: bool) -> Self {
        Self(self.0 ^ u32::from(flip))
    }

    #[inline(always)]
    pub fn some(self) -> Option<Self> {
        (self != Self::NONE).then_some(self)
    }
}

impl std::ops::Neg for Signed {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        self.flipped_if(true)
    }
}

impl From<Signed> for u32 {
    #[inline(always)]
    fn from(signed: Signed) -> Self {
        signed.0
    }
}

impl From<u32> for Signed {
    #[inline(always)]
    fn from(bits: u32) -> Self {
        Self(bits)
    }
}
