//! The faces of a wall that was given by its edges, as a solver's list of fixed unknowns gives it.

use super::region::Region;
use super::{Dimension, Kind};
use crate::base::error::Result;
use crate::base::memory;
use crate::containers::bits::Bits;

impl Region {
    /// The edges that lie in none of the region's faces.
    fn bare_edges(&self) -> Result<Bits> {
        let sides = self.members(Dimension::Face).iter().flat_map(|face| self.complex.curl.row(face));
        let mut covered = Bits::from_indices(self.complex.count(Dimension::Edge), sides.map(|edge| edge.index()))?;
        self.complex.unite(Dimension::Edge, &mut covered)?;
        self.members(Dimension::Edge).combine(&covered, |edges, covered| edges & !covered)
    }

    /// The entities of `within` that the region lacks, although it has all their sides, one of them in `needed`.
    fn spanned(&self, within: &Self, dimension: Dimension, needed: &Bits) -> Result<Vec<usize>> {
        let (Some(lower), Some(matrix)) = (dimension.below(), self.complex.boundaries(dimension)) else {
            return Ok(Vec::new());
        };
        memory::collect(within.members(dimension).iter().filter(|&entity| {
            let mut sides = matrix.row(entity).iter().map(|side| side.index());
            sides.clone().all(|side| self.members(lower).contains(side))
                && sides.any(|side| needed.contains(side))
                && !self.members(dimension).contains(entity)
        }))
    }

    /// Whether the region has all the edges of some face of `within`, and no face at all.
    pub fn lacks_its_faces(&self, within: &Self) -> Result<bool> {
        Ok(self.dimension() == Some(Dimension::Edge)
            && !self.spanned(within, Dimension::Face, self.members(Dimension::Edge))?.is_empty())
    }

    /// The region with the faces of the volume `within` that its bare edges span; none if there are no such faces.
    pub fn with_walls(&self, within: &Self) -> Result<Option<Self>> {
        let (complex, bare) = (&self.complex, self.bare_edges()?);
        if complex.kind != Kind::Mesh || !complex.anywhere(bare.count() > 0)? {
            return Ok(None);
        }
        let boundary = within.known_boundary()?;
        if boundary.is_some() && within.dimension() != Some(Dimension::Cell) {
            return Ok(None);
        }
        // The boundary's faces come first: an inner face that cuts off a corner has its edges on the walls too.
        let outer = self.spanned(boundary.as_ref().unwrap_or(within), Dimension::Face, &bare)?;
        let walls = self.union(&Self::new(complex, Dimension::Face, outer)?)?;
        let inner = Self::new(complex, Dimension::Face, walls.spanned(within, Dimension::Face, &walls.bare_edges()?)?)?;
        let walls = walls.union(&inner)?;
        let cells = walls.spanned(within, Dimension::Cell, inner.members(Dimension::Face))?;
        let is_more = complex.anywhere(walls.members(Dimension::Face) != self.members(Dimension::Face))?;
        is_more.then(|| walls.union(&Self::new(complex, Dimension::Cell, cells)?)).transpose()
    }

    /// `with_walls`, only if the bare edges are plainly a surface and no curve: each is in a new face, and one in two.
    /// Homology tells a curve from the faces that it spans, though no field does.
    pub fn as_surface(&self, within: &Self) -> Result<Option<Self>> {
        let Some(walls) = self.with_walls(within)? else {
            return Ok(None);
        };
        let uses = walls.uses_of_sides(Dimension::Face)?;
        let bare = self.bare_edges()?;
        let is_covered = bare.iter().all(|edge| uses[edge] > 0);
        let is_plain = walls.members(Dimension::Face).iter().all(|face| self.complex.is_polygon(face));
        let has_inside = self.complex.anywhere(bare.iter().any(|edge| uses[edge] > 1))?;
        Ok((has_inside && !self.complex.anywhere(!is_covered || !is_plain)?).then_some(walls))
    }
}
