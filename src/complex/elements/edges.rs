//! The distinct edges of the faces, numbered by their top node.

use std::ops::Range;
use std::sync::atomic::AtomicU32;

use bytemuck::Zeroable;

use super::faces::Faces;
use super::sightings::Base;
use super::table::{Numbering, Table, UNNAMED};
use crate::base::error::Result;
use crate::base::memory;
use crate::containers::buckets::{count_below, Buckets};
use crate::containers::signed::Signed;

/// An edge of a face that does not touch the face's top.
#[derive(Clone, Copy, Zeroable)]
pub struct FarEdge {
    bottom: u32,
    /// Where the edge goes in C; negative if the face runs from its bottom to its top.
    place: Signed,
}

/// By their own top. `first` is the number of the first of `faces`, each of which has `N + 1` places.
#[inline(never)]
pub fn far_edges<const N: usize>((faces, first): (&Faces<N>, usize)) -> Result<Buckets<FarEdge>> {
    let far = |item: usize, side: usize| {
        let (from, to) = (faces.bases.items[item].0[side - 1], faces.bases.items[item].0[side]);
        let place = Signed::new((first + item) * (N + 1) + side, from < to);
        (from.max(to), FarEdge { bottom: from.min(to), place })
    };
    if N == 2 {
        return Buckets::of_each(faces.tops.end, faces.bases.items.len(), |item| [far(item, 1)]);
    }
    Buckets::large(faces.tops.end, |sorter| {
        let all = (0..faces.bases.items.len()).flat_map(|index| (1..N).map(move |side| far(index, side)));
        all.filter(|(top, edge)| *top != edge.bottom).for_each(|(top, edge)| sorter.put(top as usize, edge));
    })
}

/// The edges whose tops lie in one range.
pub struct Edges {
    /// The ranks of each one's lower end, its *bottom*, and of its top. Until `direct` both are positive, and a top
    /// that is the same as the one before is left at 0.
    pub ends: Vec<[Signed; 2]>,
    /// Their numbers in the table.
    pub columns: Range<usize>,
}

/// Numbers the edges with the tops of `faces` in `table`. `far_edges` are those of these faces and the later ones.
#[inline(never)]
pub fn distinct<const N: usize>(
    (faces, first_face): (&Faces<N>, usize),
    far_edges: &[Buckets<FarEdge>],
    order: &[u32],
    table: &Table,
) -> Result<Edges> {
    let first = first_face * (N + 1) + count_below(far_edges, faces.tops.start);
    // The first part leaves room for the others. The size is a guess that volume meshes stay under.
    let n_faces = if first == 0 { table.places.len() / (N + 1) } else { faces.bases.items.len() };
    let mut ends = memory::with_capacity(n_faces * N * 3 / 8)?;
    let mut bottoms = memory::collect(order[..faces.tops.end].iter().map(|&node| Bottom { node, edge: UNNAMED }))?;
    let (mut numbering, mut rows) = (Numbering::new(first), table.places[first_face * (N + 1)..].chunks_exact(N + 1));
    for (offset, top) in faces.tops.clone().enumerate() {
        let bases = faces.bases.get(offset);
        let most =
            numbering.count + 1 + 2 * bases.len() + far_edges.iter().map(|far| far.span(top).len()).sum::<usize>();
        if ends.len() < most {
            ends.try_reserve(most - ends.len())?;
            ends.resize((most + 1024).min(ends.capacity()), [Signed::positive(0); 2]);
        }
        numbering.start_top();
        ends[numbering.count][1] = Signed::positive(top);
        let mut star = Star { node: bottoms[top].node, bottoms: &mut bottoms, ends: &mut ends, numbering };
        for (Base(base), row) in bases.iter().zip(&mut rows) {
            star.visit_two([base[0], base[N - 1]], [&row[0], &row[N]]);
        }
        for far in far_edges {
            for &FarEdge { bottom, place } in far.get(top) {
                let edge = star.edge_to(bottom, star.bottoms[bottom as usize]);
                star.numbering.set(&table.places[place.index()], edge, place.is_negative());
            }
        }
        numbering = star.numbering;
    }
    ends.truncate(numbering.count);
    Ok(Edges { columns: first..first + ends.len(), ends })
}

impl Edges {
    /// Makes `ends` the rows of G by rank, and returns those by the caller's numbers.
    pub fn direct<'a>(&'a mut self, order: &'a [u32]) -> impl ExactSizeIterator<Item = [Signed; 2]> + 'a {
        let mut top = 0;
        self.ends.iter_mut().map(move |ends| {
            let [bottom, new_top] = ends.map(Signed::index);
            top = top.max(new_top);
            let is_upward = order[bottom] < order[top];
            let row = |bottom: usize, top: usize| [Signed::new(bottom, is_upward), Signed::new(top, !is_upward)];
            let numbered = row(order[bottom] as usize, order[top] as usize);
            *ends = row(bottom, top);
            numbered
        })
    }
}

#[derive(Clone, Copy)]
struct Bottom {
    /// The caller's number.
    node: u32,
    /// The latest edge down to it; negative if that runs up.
    edge: u32,
}

/// The edges that leave one top.
struct Star<'a> {
    node: u32,
    bottoms: &'a mut [Bottom],
    ends: &'a mut [[Signed; 2]],
    numbering: Numbering,
}

impl Star<'_> {
    /// The edge down to a node, whose `Bottom` has just been read.
    #[inline(always)]
    fn edge_to(&mut self, rank: u32, bottom: Bottom) -> u32 {
        self.ends[self.numbering.count][0] = Signed::positive(rank as usize);
        let edge = self.numbering.renew(bottom.edge, bottom.node < self.node);
        self.bottoms[rank as usize].edge = edge;
        edge
    }

    /// The sides by which a face leaves its top and returns to it. Their bottoms differ, so both can be read at once.
    #[inline(always)]
    fn visit_two(&mut self, [down, up]: [u32; 2], places: [&AtomicU32; 2]) {
        let bottoms = [self.bottoms[down as usize], self.bottoms[up as usize]];
        let edges = [self.edge_to(down, bottoms[0]), self.edge_to(up, bottoms[1])];
        self.numbering.set(places[0], edges[0], false);
        self.numbering.set(places[1], edges[1], true);
    }
}
