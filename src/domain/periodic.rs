//! From the pairs that the caller gives to those of nodes, edges and faces alike.

use std::sync::Arc;

use crate::base::buckets::Buckets;
use crate::base::chain::{self, Chain};
use crate::base::error::{fail, Entity, EntityKind, Result};
use crate::base::memory::{self, Grow};
use crate::base::signed::Signed;
use crate::complex::region::Region;
use crate::complex::{Complex, Dimension};
use crate::options::{Paired, Pairing};

/// For nodes, edges and faces: `(entity, plus or minus another)`, on which a periodic field is equal.
pub type Pairs = [Vec<(u32, Signed)>; 3];

pub fn pairs(complex: &Arc<Complex>, pairings: &[Pairing]) -> Result<Pairs> {
    let mut pairs = Pairs::default();
    if pairings.is_empty() {
        return Ok(pairs);
    }
    let boundary = match Region::whole(complex)?.known_boundary()? {
        Some(boundary) if boundary.dimension().is_some() => Some(boundary),
        _ => None,
    };
    let context = Context {
        complex,
        boundary,
        edges_at: complex.gradient.rows_by_column()?,
        faces_at: complex.curl.rows_by_column()?,
    };
    for pairing in pairings {
        for (pairs, images) in pairs.iter_mut().zip(context.images(pairing)?) {
            let mapped = (0..).zip(images).filter_map(|(entity, image)| Some((entity, image.some()?)));
            pairs.try_extend(mapped.map(|(entity, image)| (entity, image.flipped_if(pairing.is_antiperiodic))))?;
        }
    }
    Ok(pairs)
}

struct Context<'a> {
    complex: &'a Complex,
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
        self.extend(Dimension::Edge, &nodes, &mut edges, matches!(pairing.paired, Paired::Nodes))?;
        self.extend(Dimension::Face, &edges, &mut faces, false)?;
        Ok([nodes, edges, faces])
    }

    fn assign(&self, dimension: Dimension, images: &mut [Signed], entity: usize, image: Signed) -> Result<()> {
        if let Some(other) = images[entity].some().filter(|&other| other != image) {
            let [entity, one, other] =
                [entity, other.index(), image.index()].map(|index| self.complex.name(dimension, index));
            fail!(Periodic at entity, "{entity} has two periodic images, {one} and {other}; give each periodic direction in a call of its own, and check the directions of paired edges");
        }
        images[entity] = image;
        Ok(())
    }

    fn pair_ends(&self, nodes: &mut [Signed], edge: usize, image: Signed) -> Result<()> {
        let [own, other] = [edge, image.index()].map(|edge| self.complex.gradient.row(edge));
        let partner = |end: &Signed| {
            other.iter().find(|other| other.flipped_if(image.is_negative()).is_negative() == end.is_negative())
        };
        let is_plain = |row: &[Signed]| row.len() < 2 || row[0].is_negative() != row[1].is_negative();
        let weight = |edge| self.complex.gradient.terms(edge).map(|term| term.1.abs()).sum::<i64>();
        let is_alike =
            own.len() == other.len() && weight(edge) == weight(image.index()) && is_plain(own) && is_plain(other);
        if !is_alike || own.iter().any(|end| partner(end).is_none()) {
            let [edge, image] = [edge, image.index()].map(|edge| self.complex.name(Dimension::Edge, edge));
            fail!(Periodic at edge, "the rows of G for {edge} and its periodic image, {image}, do not match");
        }
        let mut ends = own.iter().filter_map(|end| Some((end.index(), Signed::positive(partner(end)?.index()))));
        ends.try_for_each(|(end, image)| self.assign(Dimension::Node, nodes, end, image))
    }

    /// Gives an image to each entity on the boundary whose sides all have one.
    fn extend(
        &self,
        dimension: Dimension,
        side_images: &[Signed],
        images: &mut [Signed],
        is_required: bool,
    ) -> Result<()> {
        let (matrix, around) = match dimension {
            Dimension::Edge => (&self.complex.gradient, &self.edges_at),
            _ => (&self.complex.curl, &self.faces_at),
        };
        let is_outer =
            |entity: usize| self.boundary.as_ref().is_none_or(|boundary| boundary.members(dimension).contains(entity));
        let sorted = |terms: &mut dyn Iterator<Item = (usize, i64)>| -> Result<Chain> {
            let mut row = memory::collect(terms.map(|(side, value)| (side as u32, value)))?;
            chain::normalize(&mut row)?;
            Ok(row)
        };
        for (entity, found) in images.iter_mut().enumerate() {
            let sides = matrix.row(entity);
            let is_mapped = !sides.is_empty() && sides.iter().all(|side| side_images[side.index()] != Signed::NONE);
            let is_fixed = sides.iter().all(|side| side_images[side.index()] == Signed::positive(side.index()));
            if *found != Signed::NONE || !is_mapped || !is_outer(entity) {
                continue;
            }
            // Between edge pairs, only the axis is filled in.
            if dimension == Dimension::Edge && !is_required && !is_fixed {
                continue;
            }
            let image = |(side, value): (usize, i64)| (side_images[side].index(), value * side_images[side].sign());
            let wanted = sorted(&mut matrix.terms(entity).map(image))?;
            for &candidate in wanted.first().map_or(&[][..], |side| around.get(side.0 as usize)) {
                let row = sorted(&mut matrix.terms(candidate as usize))?;
                let equals = |sign: i64| row.iter().map(|term| (term.0, sign * term.1)).eq(wanted.iter().copied());
                if is_outer(candidate as usize) && (equals(1) || equals(-1)) {
                    *found = Signed::new(candidate as usize, !equals(1));
                    break;
                }
            }
            if *found == Signed::NONE && is_required && self.is_on_mapped_side(entity, side_images) {
                let edge = self.complex.name(dimension, entity);
                fail!(Periodic at edge, "both ends of {edge} have periodic images, but no edge joins them: the two sides are not meshed alike, or one call mixes two periodic directions");
            }
        }
        Ok(())
    }

    /// Whether an edge between mapped nodes surely lies in the mapped side, and is no chord across it.
    fn is_on_mapped_side(&self, edge: usize, node_images: &[Signed]) -> bool {
        let Some(boundary) = &self.boundary else {
            return false;
        };
        let is_mapped = |edge: &Signed| {
            self.complex.gradient.row(edge.index()).iter().all(|end| node_images[end.index()] != Signed::NONE)
        };
        let mut faces = self.faces_at.get(edge).iter().map(|&face| face as usize);
        boundary.dimension() == Some(Dimension::Edge)
            || faces.any(|face| {
                boundary.members(Dimension::Face).contains(face) && self.complex.curl.row(face).iter().all(is_mapped)
            })
    }
}
