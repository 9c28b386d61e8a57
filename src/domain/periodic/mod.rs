//! From the pairs that the caller gives to those of nodes, edges and faces alike.

mod mixed;
mod shared;

use crate::base::error::{fail, Entity, EntityKind, Result, Status};
use crate::base::memory::{self, Grow};
use crate::complex::region::Region;
use crate::complex::{Complex, Dimension};
use crate::containers::buckets::Buckets;
use crate::containers::chain::{self, Chain};
use crate::containers::signed::Signed;
use crate::options::{Paired, Pairing};

/// For nodes, edges and faces: `(entity, plus or minus another)`, on which a periodic field is equal.
pub type Pairs = [Vec<(u32, Signed)>; 3];

/// `domain` is K, whose boundary may hold the periodic sides as well as the complex's does.
pub fn pairs(domain: &Region, pairings: &[Pairing]) -> Result<Pairs> {
    if pairings.is_empty() {
        return Ok(Pairs::default());
    }
    pairs_within(domain, boundary(domain)?, pairings)
}

/// Where periodic sides can lie; none if that cannot be told.
pub(super) fn boundary(domain: &Region) -> Result<Option<Region>> {
    let Some(outer) = Region::whole(&domain.complex)?.known_boundary()? else { return Ok(None) };
    Ok(Some(outer.union(&domain.boundary()?)?).filter(|boundary| boundary.dimension().is_some()))
}

pub(super) fn pairs_within(domain: &Region, boundary: Option<Region>, pairings: &[Pairing]) -> Result<Pairs> {
    let (complex, mut pairs) = (&domain.complex, Pairs::default());
    let context = Context {
        complex,
        domain,
        boundary,
        edges_at: complex.gradient.rows_by_column()?,
        faces_at: complex.curl.rows_by_column()?,
    };
    for pairing in pairings {
        if let Paired::Twins(signs) = &pairing.paired {
            context.add_shared(pairing, signs, &mut pairs)?;
            continue;
        }
        let images = match context.images(pairing) {
            Err(error) if error.status == Status::Periodic => {
                let mixed = context.pairs_of_mixed(pairing)?.ok_or(error)?;
                pairs.iter_mut().zip(mixed).try_for_each(|(pairs, found)| pairs.try_extend(found))?;
                continue;
            }
            images => images?,
        };
        for (pairs, images) in pairs.iter_mut().zip(images) {
            let mapped = (0..).zip(images).filter_map(|(entity, image)| Some((entity, image.some()?)));
            pairs.try_extend(mapped.map(|(entity, image)| (entity, image.flipped_if(pairing.is_antiperiodic))))?;
        }
    }
    Ok(pairs)
}

struct Context<'a> {
    complex: &'a Complex,
    domain: &'a Region,
    /// None if it cannot be told.
    boundary: Option<Region>,
    edges_at: Buckets<u32>,
    faces_at: Buckets<u32>,
}

impl Context<'_> {
    /// The image of each node, edge and face under one periodic map.
    fn images(&self, pairing: &Pairing) -> Result<[Vec<Signed>; 3]> {
        let complex = self.complex;
        let none = |dimension| memory::filled(complex.count(dimension), Signed::NONE);
        let (mut nodes, mut edges, mut faces) =
            (none(Dimension::Node)?, none(Dimension::Edge)?, none(Dimension::Face)?);
        for (item, (&first, &second)) in pairing.first.iter().zip(pairing.second.iter()).enumerate() {
            let Paired::Edges(directions) = &pairing.paired else {
                let (first, second) =
                    (complex.index_of(Dimension::Node, first)?, complex.index_of(Dimension::Node, second)?);
                self.assign(Dimension::Node, &mut nodes, first, Signed::positive(second))?;
                continue;
            };
            let (first, second) =
                (complex.index_of(Dimension::Edge, first)?, complex.index_of(Dimension::Edge, second)?);
            let direction = directions.as_ref().map_or(1, |directions| directions[item]);
            if !matches!(direction, 1 | -1) {
                let item = Entity::new(EntityKind::Item, item, complex.index_base);
                fail!(InvalidArgument at item, "{item} of the periodic directions is {direction}; it must be +1 or -1");
            }
            self.assign(Dimension::Edge, &mut edges, first, Signed::new(second, direction < 0))?;
            self.pair_ends(&mut nodes, first, Signed::new(second, direction < 0))?;
        }
        if matches!(pairing.paired, Paired::Nodes) {
            self.check_edges_are_known(&nodes)?;
            self.extend(Dimension::Edge, &nodes, &mut edges)?;
            self.check_sides_are_apart(&nodes)?;
            self.extend(Dimension::Face, &edges, &mut faces)?;
        } else {
            let is_on_axis = |edge: usize| {
                complex.ends(edge).is_some_and(|ends| ends.iter().all(|&end| nodes[end] == Signed::positive(end)))
            };
            for edge in (0..edges.len()).filter(|&edge| is_on_axis(edge) && self.is_outer(Dimension::Edge, edge)) {
                edges[edge] = edges[edge].some().unwrap_or(Signed::positive(edge));
            }
            // A pair of edges means the same in either order.
            self.extend(Dimension::Face, &both_ways(&edges)?, &mut faces)?;
            for face in 0..faces.len() {
                if faces[face].some().is_some_and(|image| image.index() < face && faces[image.index()].index() == face)
                {
                    faces[face] = Signed::NONE;
                }
            }
        }
        Ok([nodes, edges, faces])
    }

    /// Whether an entity can lie in a periodic side.
    fn is_outer(&self, dimension: Dimension, entity: usize) -> bool {
        self.boundary.as_ref().is_none_or(|boundary| boundary.members(dimension).contains(entity))
    }

    /// Nodes cannot stand for an edge that has lost an end.
    fn check_edges_are_known(&self, nodes: &[Signed]) -> Result<()> {
        let Complex { gradient, curl, .. } = self.complex;
        let has_mapped_end = |edge: usize| gradient.row(edge).iter().any(|end| nodes[end.index()] != Signed::NONE);
        let is_at_side = |&edge: &usize| match gradient.row(edge) {
            [] => self
                .faces_at
                .get(edge)
                .iter()
                .flat_map(|&face| curl.row(face as usize))
                .any(|side| has_mapped_end(side.index())),
            [_] => has_mapped_end(edge),
            _ => false,
        };
        if let Some(edge) = (0..gradient.n_rows()).find(is_at_side).map(|edge| self.complex.name(Dimension::Edge, edge))
        {
            fail!(Periodic at edge, "{edge}, at a periodic side, has lost an end to deletion or identification, so nodes do not tell its image; give pairs of edges");
        }
        Ok(())
    }

    /// With some pairs in the other order, the edges between those and the rest would stay unpaired.
    fn check_sides_are_apart(&self, nodes: &[Signed]) -> Result<()> {
        let partners = both_ways(nodes)?;
        for edge in (0..self.complex.gradient.n_rows()).filter(|&edge| self.is_outer(Dimension::Edge, edge)) {
            let Some([tail, head]) = self.complex.ends(edge) else { continue };
            let is_mixed = (nodes[tail] == Signed::NONE) != (nodes[head] == Signed::NONE);
            let moves = |node: usize| partners[node].some().is_some_and(|to| to.index() != tail && to.index() != head);
            if is_mixed && moves(tail) && moves(head) && !self.images_of(Dimension::Edge, edge, &partners)?.is_empty() {
                let edge = self.complex.name(Dimension::Edge, edge);
                fail!(Periodic at edge, "one end of {edge} is in the first periodic list and the other in the second; each list must hold one side");
            }
        }
        Ok(())
    }

    fn assign(&self, dimension: Dimension, images: &mut [Signed], entity: usize, image: Signed) -> Result<()> {
        if let Some(other) = images[entity].some().filter(|&other| other != image) {
            let [entity, one, other] =
                [entity, other.index(), image.index()].map(|index| self.complex.name(dimension, index));
            fail!(Periodic at entity, "{entity} has two periodic images, {one} and {other}; check the pairs and their directions. Without D, or with sides less than three cells apart, give each periodic direction in a call of its own");
        }
        images[entity] = image;
        Ok(())
    }

    fn pair_ends(&self, nodes: &mut [Signed], edge: usize, image: Signed) -> Result<()> {
        let [original, other] = [edge, image.index()].map(|edge| self.complex.gradient.row(edge));
        let partner = |end: &Signed| {
            other.iter().find(|other| other.flipped_if(image.is_negative()).is_negative() == end.is_negative())
        };
        let is_plain = |row: &[Signed]| row.len() < 2 || row[0].is_negative() != row[1].is_negative();
        let weight = |edge| self.complex.gradient.terms(edge).map(|term| term.1.abs()).sum::<i64>();
        let is_alike = original.len() == other.len()
            && weight(edge) == weight(image.index())
            && is_plain(original)
            && is_plain(other);
        if !is_alike || original.iter().any(|end| partner(end).is_none()) {
            let [edge, image] = [edge, image.index()].map(|edge| self.complex.name(Dimension::Edge, edge));
            fail!(Periodic at edge, "the rows of G for {edge} and its periodic image, {image}, do not match");
        }
        let mut ends = original.iter().filter_map(|end| Some((end.index(), Signed::positive(partner(end)?.index()))));
        ends.try_for_each(|(end, image)| self.assign(Dimension::Node, nodes, end, image))
    }

    /// The entities that are bounded by the images of this one's sides, and can lie in a periodic side.
    fn images_of(&self, dimension: Dimension, entity: usize, side_images: &[Signed]) -> Result<Vec<Signed>> {
        let (matrix, around) = match dimension {
            Dimension::Edge => (&self.complex.gradient, &self.edges_at),
            _ => (&self.complex.curl, &self.faces_at),
        };
        let sorted = |terms: &mut dyn Iterator<Item = (usize, i64)>| -> Result<Chain> {
            let mut row = memory::collect(terms.map(|(side, value)| (side as u32, value)))?;
            chain::normalize(&mut row)?;
            Ok(row)
        };
        let image = |(side, value): (usize, i64)| (side_images[side].index(), value * side_images[side].sign());
        let (wanted, mut found) = (sorted(&mut matrix.terms(entity).map(image))?, Vec::new());
        let candidates = wanted.iter().map(|side| around.get(side.0 as usize)).min_by_key(|around| around.len());
        for candidate in candidates.unwrap_or_default().iter().map(|&candidate| candidate as usize) {
            let row = sorted(&mut matrix.terms(candidate))?;
            let equals = |sign: i64| row.iter().map(|term| (term.0, sign * term.1)).eq(wanted.iter().copied());
            let is_inner = self.domain.members(dimension).contains(candidate) && !self.is_outer(dimension, candidate);
            if !is_inner && (equals(1) || equals(-1)) {
                found.try_push(Signed::new(candidate, !equals(1)))?;
            }
        }
        Ok(found)
    }

    /// Gives an image to each entity on the boundary whose sides all have one.
    fn extend(&self, dimension: Dimension, side_images: &[Signed], images: &mut [Signed]) -> Result<()> {
        let matrix = if dimension == Dimension::Edge { &self.complex.gradient } else { &self.complex.curl };
        for (entity, image) in images.iter_mut().enumerate() {
            let sides = matrix.row(entity);
            let is_mapped = !sides.is_empty() && sides.iter().all(|side| side_images[side.index()] != Signed::NONE);
            if !is_mapped || !self.is_outer(dimension, entity) {
                continue;
            }
            let name = self.complex.name(dimension, entity);
            match self.images_of(dimension, entity, side_images)?[..] {
                [only] => *image = only,
                _ if dimension != Dimension::Edge => {}
                [] if self.is_on_mapped_side(entity, side_images) => {
                    fail!(Periodic at name, "both ends of {name} have periodic images, but no edge joins them: the two sides are not meshed alike, or one call mixes periodic directions on a mesh without D or less than three cells across; if it is a chord across a curved side, give pairs of edges");
                }
                [] => {}
                _ => {
                    fail!(Periodic at name, "several edges join the periodic images of the ends of {name}; give pairs of edges")
                }
            }
        }
        Ok(())
    }

    /// Whether an edge between mapped nodes lies in the mapped side, as far as can be told, and is no chord across it.
    fn is_on_mapped_side(&self, edge: usize, node_images: &[Signed]) -> bool {
        let is_mapped = |edge: &Signed| {
            self.complex.gradient.row(edge.index()).iter().all(|end| node_images[end.index()] != Signed::NONE)
        };
        let mut faces = self.faces_at.get(edge).iter().map(|&face| face as usize);
        self.boundary.as_ref().is_some_and(|boundary| boundary.dimension() == Some(Dimension::Edge))
            || faces
                .any(|face| self.is_outer(Dimension::Face, face) && self.complex.curl.row(face).iter().all(is_mapped))
    }
}

/// A map with its inverse, where the map itself says nothing.
fn both_ways(images: &[Signed]) -> Result<Vec<Signed>> {
    let mut both = memory::copied(images)?;
    for (entity, image) in images.iter().enumerate().filter_map(|(entity, image)| Some((entity, image.some()?))) {
        if images[image.index()] == Signed::NONE {
            both[image.index()] = Signed::new(entity, image.is_negative());
        }
    }
    Ok(both)
}
