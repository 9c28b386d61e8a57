//! Fields with given values on S: their curl moves to the right-hand side.

use super::{Fields, Source};
use crate::algebra::scalar::{self, Scalar};
use crate::base::error::{fail, Result};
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
            let mut lifted = self.lift(&edges.removed(values)?)?;
            let currents = region.members(Dimension::Face).iter().map(|face| current[face] * faces.at(face).recip());
            scales.push(scalar::largest(currents.chain(lifted.iter().copied())));
            let rest = |face: usize| current[face] - complex.curl.dot(face, &lifted) * faces.at(face);
            rests.push(memory::collect((0..complex.count(Dimension::Face)).map(rest))?);
            edges.apply(&mut lifted);
            prescribed.push(memory::collect((0..).zip(lifted).filter(|(_, value)| !value.is_zero()))?);
        }
        let fields = self.solve_with_scales(&memory::collect(rests.iter().map(Vec::as_slice))?, &scales)?;
        Ok(Fields { prescribed, ..fields })
    }

    /// `values` on S and on its periodic images, and zero elsewhere.
    fn lift<T: Scalar>(&self, values: &[T]) -> Result<Vec<T>> {
        let complex = &self.domain.complex;
        let mut lifted = memory::filled(values.len(), T::zero())?;
        let Some(fixed) = self.domain.prescribed.as_ref().map(|prescribed| prescribed.members(Dimension::Edge)) else {
            return Ok(lifted);
        };
        fixed.iter().for_each(|edge| lifted[edge] = values[edge]);
        if let Some(edge) = lifted.iter().position(|value| !value.size().is_finite()) {
            let edge = complex.name(Dimension::Edge, edge);
            fail!(NotFinite at edge, "the value prescribed on {edge} is not finite");
        }
        if let Some(seams) = &self.domain.seams {
            return self.share_prescribed(seams, &mut lifted).map(|()| lifted);
        }
        let allowed = self.tolerance * scalar::largest(lifted.iter().copied());
        for &(edge, source) in &self.domain.prescribed_twins {
            let (edge, value) =
                (edge as usize, source.some().map_or(T::zero(), |source| values[source.index()] * source.factor()));
            if fixed.contains(edge) && (values[edge] - value).size() > allowed {
                let edge = complex.name(Dimension::Edge, edge);
                fail!(Periodic at edge, "the value prescribed on {edge} differs from that on its periodic image");
            }
            lifted[edge] = value;
        }
        Ok(lifted)
    }
}
