//! What the residuals of each current are measured against.

use super::{diagnosis, Source};
use crate::algebra::scalar::{self, Scalar};
use crate::base::error::{fail, Result};
use crate::base::memory;
use crate::complex::Dimension;

impl Source {
    /// For each current its largest value on any rank, or `least_scales` where that is larger. Fails unless the ranks
    /// agree on the faces that they share.
    pub(super) fn common_scales<T: Scalar>(&self, currents: &[&[T]], least_scales: &[f64]) -> Result<Vec<f64>> {
        let Some(interfaces) = &self.domain.interfaces else { return memory::copied(least_scales) };
        let (complex, region) = (&self.domain.complex, self.domain.region()?);
        let (faces, links) = (region.members(Dimension::Face), complex.links(Dimension::Face));
        interfaces
            .ranks()
            .check_same(2 * currents.len() as i64 + i64::from(T::IS_COMPLEX), "the number or type of the currents")?;
        memory::try_collect(currents.iter().zip(least_scales).enumerate().map(|(which, (current, &least))| {
            let current = complex.scale(Dimension::Face).removed(current)?;
            let of_faces = scalar::largest(faces.iter().map(|face| current[face]));
            if !of_faces.is_finite() {
                diagnosis::judge(&self.domain, &current, &[], (self.tolerance, of_faces), (currents.len() > 1).then_some(which))?;
            }
            let scale = interfaces.ranks().largest(of_faces.max(least))?;
            for (index, theirs) in links.map_or(Ok(Vec::new()), |links| links.leaders_values(&current))? {
                let difference = (current[index] - theirs).size();
                if faces.contains(index) && difference > self.tolerance * scale {
                    let (face, rank) = (complex.name(Dimension::Face, index), links.map_or(0, |links| links.of(index)[0].rank));
                    fail!(Partition at face, "the current through {face} differs by {difference:.3e} from that on rank {rank}; each rank gives the whole current through each of its faces, along its own normal");
                }
            }
            interfaces.ranks().agree().map(|()| scale)
        }))
    }
}
