//! The distinct edges of the faces, numbered by their top node.

use super::faces::Faces;
use super::sightings::Rim;
use super::table::{Numbering, Table, UNNAMED};
use crate::base::buckets::Buckets;
use crate::base::error::Result;
use crate::base::memory;
use crate::base::signed::Signed;

/// An edge of a face that does not touch the face's top.
#[derive(Clone, Copy, Default)]
pub struct FarEdge {
    bottom: u32,
    /// Where the edge goes in C; negative if the face runs from its bottom to its top.
    place: Signed,
}

/// By their own top. `first` is the number of the first of `faces`, each of which has `N + 1` places.
#[inline(never)]
pub fn far_edges<const N: usize>(faces: &Faces<N>, first: usize) -> Result<Buckets<FarEdge>> {
    Buckets::new(
        faces.tops.end,
        #[inline(always)]
        |sorter| {
            for (face, Rim(rim)) in (first..).zip(&faces.rims.items) {
                for side in 1..N {
                    let (from, to) = (rim[side - 1], rim[side]);
                    if N == 2 || from != to {
                        let place = Signed::new(face * (N + 1) + side, from < to);
                        sorter.put(from.max(to) as usize, FarEdge { bottom: from.min(to), place });
                    }
                }
            }
        },
    )
}

/// Numbers the edges with the tops of `faces`, as part `part` of `table`, and returns their rows of G, by rank.
#[inline(never)]
pub fn distinct<const N: usize>(
    (part, faces, first_face): (usize, &Faces<N>, usize),
    far_edges: &[Buckets<FarEdge>],
    order: &[u32],
    table: &Table,
) -> Result<Vec<Signed>> {
    let far = |top: usize| far_edges[part..].iter().map(move |far| far.get(top));
    // The first part leaves room for the others. The size is a guess that volume meshes stay under.
    let n_faces = if part == 0 { table.length() / (N + 1) } else { faces.rims.items.len() };
    let mut gradient = memory::with_capacity(n_faces * N * 3 / 4)?;
    let mut bottoms = memory::collect(order[..faces.tops.end].iter().map(|&node| Bottom { node, edge: UNNAMED }))?;
    let (mut numbering, mut new_bottoms) = (table.numbering(part), Vec::new());
    for top in faces.tops.clone() {
        let (own, node) = (top - faces.tops.start, order[top]);
        let rims = faces.rims.get(own);
        let most = 2 * rims.len() + far(top).map(<[FarEdge]>::len).sum::<usize>();
        if new_bottoms.len() < most {
            new_bottoms = memory::filled(2 * most, Signed::NONE)?;
        }
        numbering.start_top();
        let mut star = Star { node, bottoms: &mut bottoms, new_bottoms: &mut new_bottoms, length: 0, numbering };
        star.visit_near(rims, (first_face + faces.rims.span(own).start) * (N + 1));
        far(top).for_each(|edges| star.visit_far(edges));
        numbering = star.numbering;
        gradient.try_reserve(2 * star.length)?;
        let ends = |&bottom: &Signed| [bottom, Signed::new(top, !bottom.is_negative())];
        gradient.extend(star.new_bottoms[..star.length].iter().flat_map(ends));
    }
    Ok(gradient)
}

#[derive(Clone, Copy)]
struct Bottom {
    /// The caller's number.
    node: u32,
    /// The latest edge down to it.
    edge: u32,
}

/// The edges that leave one top.
struct Star<'a, 'b> {
    node: u32,
    bottoms: &'b mut [Bottom],
    /// With their signs in G.
    new_bottoms: &'b mut [Signed],
    length: usize,
    numbering: Numbering<'a>,
}

impl Star<'_, '_> {
    #[inline(always)]
    fn visit(&mut self, rank: u32, place: Signed) {
        let bottom = &mut self.bottoms[rank as usize];
        let (is_upward, is_new) = (bottom.node < self.node, self.numbering.is_stale(bottom.edge));
        let edge = self.numbering.renew(bottom.edge);
        bottom.edge = edge;
        self.new_bottoms[self.length] = Signed::new(rank as usize, is_upward);
        self.length += usize::from(is_new);
        self.numbering.set(place.flipped_if(is_upward), edge);
    }

    /// The first and last sides of faces whose places start at `first`.
    #[inline(never)]
    fn visit_near<const N: usize>(&mut self, rims: &[Rim<N>], first: usize) {
        self.in_registers(|star| {
            for (face, Rim(rim)) in rims.iter().enumerate() {
                star.visit(rim[0], Signed::new(first + face * (N + 1), false));
                star.visit(rim[N - 1], Signed::new(first + face * (N + 1) + N, true));
            }
        });
    }

    #[inline(never)]
    fn visit_far(&mut self, edges: &[FarEdge]) {
        self.in_registers(|star| edges.iter().for_each(|edge| star.visit(edge.bottom, edge.place)));
    }

    /// Works on a copy, which the compiler need not keep in memory.
    #[inline(always)]
    fn in_registers(&mut self, work: impl FnOnce(&mut Star)) {
        let mut star = Star { bottoms: self.bottoms, new_bottoms: self.new_bottoms, ..*self };
        work(&mut star);
        (self.length, self.numbering.next) = (star.length, star.numbering.next);
    }
}
