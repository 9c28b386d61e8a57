//! Regions that were given by their edges or nodes, as a solver's lists of unknowns give them. A wall gets the faces
//! that its edges span. What is ambiguous is refused.

use super::region::Region;
use super::{Dimension, Kind};
use crate::base::error::{fail, Entity, Result};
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

    /// Fails if the region, called `name`, was listed by nodes or, up to `most`, by edges that plainly stand for what
    /// they span. They do not tell it: a thin part or the corner between two walls has only such nodes and edges.
    pub fn check_is_no_outline(&self, name: &str, most: Dimension) -> Result<()> {
        let (complex, [nodes, edges, faces, _]) = (&self.complex, self.listed);
        // Whoever lists the edges and the faces, even if none, has said what is meant.
        if edges.is_some() && faces.is_some() {
            return Ok(());
        }
        if nodes == Some(true) {
            if let Some(entity) = self.outlined_by_nodes()? {
                fail!(InvalidArgument at entity, "{name} was given by nodes, and has all those of {entity} but none of its edges. Nodes do not tell which edges are meant; give the cells of a volume, or the faces or edges of a wall, which cotree_complex_find finds from their nodes");
            }
            complex.agree()?;
        }
        if edges == Some(true) && most == Dimension::Edge && complex.kind == Kind::Mesh {
            let bare = self.bare_edges()?;
            let faces = self.spanned(&Self::whole(complex)?, Dimension::Face, &bare)?;
            let first = faces.first().copied();
            if self.union(&Self::new(complex, Dimension::Face, faces)?)?.is_plain_surface(&bare)? {
                if let Some(face) = first.map(|face| complex.name(Dimension::Face, face)) {
                    fail!(InvalidArgument at face, "{name} was given by edges, and has all those of {face} but not that face. Edges do not tell which faces and cells are meant; give the cells, or the faces of a surface. For the edges alone, unite them with a region of no faces");
                }
                complex.agree()?;
            }
        }
        Ok(())
    }

    /// A face of a volume whose corners are all bare nodes of the region, or on a surface the second of two such edges
    /// in a row. Fewer neighbours may well be meant as points, and so may any nodes of a graph.
    fn outlined_by_nodes(&self) -> Result<Option<Entity>> {
        let (complex, whole) = (&self.complex, Self::whole(&self.complex)?);
        let ends = self.members(Dimension::Edge).iter().flat_map(|edge| complex.gradient.row(edge));
        let mut covered = Bits::from_indices(complex.count(Dimension::Node), ends.map(|node| node.index()))?;
        complex.unite(Dimension::Node, &mut covered)?;
        let bare = self.members(Dimension::Node).combine(&covered, |nodes, covered| nodes & !covered)?;
        let ends = |edge: usize| complex.gradient.row(edge).iter().map(|end| end.index());
        let is_outlined = |edge: usize| ends(edge).len() > 1 && ends(edge).all(|node| bare.contains(node));
        if complex.kind == Kind::Mesh && (complex.has_cells() || whole.known_boundary()?.is_none()) {
            let has_outlined_edges = |face: usize| complex.curl.row(face).iter().all(|edge| is_outlined(edge.index()));
            let face =
                (0..complex.count(Dimension::Face)).find(|&face| has_outlined_edges(face) && complex.is_polygon(face));
            return Ok(face.map(|face| complex.name(Dimension::Face, face)));
        }
        let mut met = Bits::empty(complex.count(Dimension::Node))?;
        let mut edges = (0..complex.count(Dimension::Edge))
            .filter(|&edge| whole.dimension() > Some(Dimension::Edge) && is_outlined(edge));
        Ok(edges.find(|&edge| ends(edge).any(|node| !met.insert(node))).map(|edge| complex.name(Dimension::Edge, edge)))
    }

    /// Whether edges of the region are plainly a surface and no curve: each is in one of its faces, and one in two.
    fn is_plain_surface(&self, edges: &Bits) -> Result<bool> {
        let uses = self.uses_of_sides(Dimension::Face)?;
        let is_covered = edges.iter().all(|edge| uses[edge] > 0);
        let is_plain = self.members(Dimension::Face).iter().all(|face| self.complex.is_polygon(face));
        let has_inside = self.complex.anywhere(edges.iter().any(|edge| uses[edge] > 1))?;
        Ok(has_inside && !self.complex.anywhere(!is_covered || !is_plain)?)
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

    /// `with_walls`, only if the bare edges are plainly a surface.
    /// Homology tells a curve from the faces that it spans, though no field does.
    pub fn as_surface(&self, within: &Self) -> Result<Option<Self>> {
        let Some(walls) = self.with_walls(within)? else {
            return Ok(None);
        };
        Ok(walls.is_plain_surface(&self.bare_edges()?)?.then_some(walls))
    }
}
