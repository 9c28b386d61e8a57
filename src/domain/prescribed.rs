//! Values on S, as integrals along the caller's edges, and on its periodic twins and its copies on other ranks.

use super::interfaces::Interfaces;
use super::Domain;
use crate::algebra::scalar::{self, Scalar};
use crate::base::error::{fail, Result};
use crate::base::memory;
use crate::complex::Dimension;
use crate::ranks::mail;

impl Domain {
    /// `values` on S and on its periodic images, and zero elsewhere.
    pub fn lift<T: Scalar>(&self, values: &[T], tolerance: f64) -> Result<Vec<T>> {
        let complex = &self.complex;
        let mut lifted = memory::filled(values.len(), T::zero())?;
        let Some(fixed) = self.prescribed.as_ref().map(|prescribed| prescribed.members(Dimension::Edge)) else {
            return Ok(lifted);
        };
        fixed.iter().for_each(|edge| lifted[edge] = values[edge]);
        if let Some(edge) = lifted.iter().position(|value| !value.size().is_finite()) {
            let edge = complex.name(Dimension::Edge, edge);
            fail!(NotFinite at edge, "the value prescribed on {edge} is not finite");
        }
        if let Some(interfaces) = &self.interfaces {
            return self.share_prescribed(interfaces, &mut lifted, tolerance).map(|()| lifted);
        }
        let allowed = tolerance * scalar::largest(lifted.iter().copied());
        for &(edge, source) in &self.prescribed_twins {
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

    /// Gives each copy and twin of a prescribed edge one value. `lifted` has this rank's, and zeros outside S.
    fn share_prescribed<T: Scalar>(&self, interfaces: &Interfaces, lifted: &mut [T], tolerance: f64) -> Result<()> {
        let (complex, links) = (&self.complex, &interfaces.copies.links[Dimension::Edge as usize]);
        let is_given = |edge: usize| self.prescribed.iter().any(|given| given.members(Dimension::Edge).contains(edge));
        let allowed = tolerance * interfaces.ranks().largest(scalar::largest(lifted.iter().copied()))?;
        let inbox = links.tell(|edge| is_given(edge).then(|| mail::of_scalar(lifted[edge])))?;
        for message in inbox.messages() {
            let (index, value) = (message.entity().index(), message.scalar::<T>() * message.entity().factor());
            if is_given(index) && (lifted[index] - value).size() > allowed {
                let (edge, rank) = (complex.name(Dimension::Edge, index), message.rank);
                fail!(Partition at edge, "the value prescribed on {edge} differs from that on its copy or periodic image on rank {rank}; each rank gives it along its own edge");
            }
            lifted[index] = value;
        }
        links.leaders_values(lifted)?.into_iter().for_each(|(edge, value)| lifted[edge] = value);
        let is_lost = |&edge: &usize| lifted[edge].size() > allowed;
        if let Some(edge) = interfaces.copies.zero_edges.iter().map(|&edge| edge as usize).find(is_lost) {
            let edge = complex.name(Dimension::Edge, edge);
            fail!(Periodic at edge, "the value prescribed on {edge} differs from that on its periodic image");
        }
        interfaces.copies.zero_edges.iter().for_each(|&edge| lifted[edge as usize] = T::zero());
        Ok(())
    }
}
