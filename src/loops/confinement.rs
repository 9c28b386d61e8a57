//! The part of K in which confined loop fields are zero.

use crate::base::error::{fail, Result};
use crate::complex::region::Region;
use crate::complex::Dimension;
use crate::containers::bits::Bits;
use crate::containers::chain::Chain;
use crate::containers::union_find::UnionFind;
use crate::domain::Domain;

/// `confining` is the inside itself if it has K's dimension. Otherwise it is a wall, and the inside is what can
/// be reached from the `curves` without crossing it.
pub fn outside(domain: &Domain, confining: &Region, curves: &[Chain]) -> Result<Region> {
    let (complex, all) = (&domain.complex, domain.region()?);
    confining.check_belongs_to(complex, "the confining region")?;
    let wall = confining.intersection(&all)?;
    // Without D, a volume has faces only, as its wall does.
    let is_surface = |region: &Region| Ok::<_, crate::base::error::Error>(region.known_boundary()?.is_some());
    if wall.dimension() == all.dimension() && is_surface(&wall)? == is_surface(&all)? {
        return all.difference(&wall);
    }

    let n_edges = complex.count(Dimension::Edge);
    let is_open = |edge: &usize| !wall.members(Dimension::Edge).contains(*edge);
    let mut pieces = UnionFind::new(n_edges)?;
    let mut join = |edges: &mut dyn Iterator<Item = usize>| {
        edges.filter(is_open).reduce(|first, edge| {
            pieces.join(first, edge);
            first
        });
    };
    for face in all.members(Dimension::Face).iter() {
        join(&mut complex.curl.row(face).iter().map(|edge| edge.index()));
    }
    for edge in (0..domain.n_edges()).filter(|_| domain.edges.has_twins()) {
        join(&mut domain.edges.outers(edge).map(|twin| twin.index()));
    }
    let seeds = curves.iter().flatten().map(|term| term.0 as usize).filter(is_open);
    let inside = Bits::from_indices(n_edges, seeds.map(|edge| pieces.find(edge).index()))?;
    let beyond = all.members(Dimension::Edge).iter().filter(|&edge| !inside.contains(pieces.find(edge).index()));
    let outside = Region::new(complex, Dimension::Edge, beyond)?;
    if !outside.members(Dimension::Edge).iter().any(|edge| is_open(&edge)) {
        let Some(boundary) = all.known_boundary()? else {
            fail!(
                NotClosed,
                "the confining surface parts nothing from the sections: it has a gap, or sections on both sides"
            );
        };
        let inner =
            wall.members(Dimension::Edge).iter().find(|&edge| !boundary.members(Dimension::Edge).contains(edge));
        if let Some(edge) = inner.map(|edge| complex.name(Dimension::Edge, edge)) {
            fail!(NotClosed at edge, "the confining surface that holds {edge} parts nothing from the sections: it has a gap, or sections on both sides");
        }
    }
    outside.union(&wall)
}
