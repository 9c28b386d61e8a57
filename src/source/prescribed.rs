//! Fields with given values on S: their curl moves to the right-hand side.

use super::{Fields, Source};
use crate::algebra::scalar::{self, Scalar};
use crate::base::error::Result;
use crate::base::memory;
use crate::complex::Dimension;

impl Source {
    /// Each of `values` has a place for each of the caller's edges; only those in S are read.
    pub fn solve_prescribed<T: Scalar>(&self, currents: &[&[T]], values: &[&[T]]) -> Result<Fields<'_, T>> {
        let (complex, region) = (&self.domain.complex, self.domain.region()?);
        let [edges, faces] = [Dimension::Edge, Dimension::Face].map(|dimension| complex.scale(dimension));
        let (mut rests, mut scales) = (memory::with_capacity(currents.len())?, memory::with_capacity(currents.len())?);
        let mut prescribed = memory::with_capacity(currents.len())?;
        for (current, values) in currents.iter().zip(values) {
            let mut lifted = self.domain.lift(&edges.removed(values)?, self.tolerance)?;
            let currents = region.members(Dimension::Face).iter().map(|face| current[face] * faces.at(face).recip());
            scales.push(scalar::largest(currents.chain(lifted.iter().copied())));
            let rest = |face: usize| current[face] - complex.curl.dot(face, &lifted) * faces.at(face);
            rests.push(memory::collect((0..complex.count(Dimension::Face)).map(rest))?);
            edges.apply(&mut lifted);
            prescribed.push(memory::collect((0..).zip(lifted).filter(|(_, value)| !value.is_zero()))?);
        }
        let fields = self.solve_with_scales(&memory::collect(rests.iter().map(Vec::as_slice))?, &scales)?;
        Fields { prescribed, ..fields }.checked_as_given(currents)
    }
}
