//! The distinct edges of the faces, numbered by their top node.

use super::faces::{Faces, Rim};
use super::table::Table;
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
    let count =
        |top: usize| 2 * faces.rims.span(top - faces.tops.start).len() + far(top).map(<[FarEdge]>::len).sum::<usize>();
    let mut bottoms = memory::filled(faces.tops.clone().map(count).max().unwrap_or(0) + 1, 0u32)?;
    let mut gradient = memory::with_capacity(faces.rims.items.len() * N / 2 * 5 / 4)?;
    // For each bottom, its latest edge. One from an earlier top counts as none.
    let mut numbers = memory::filled(faces.tops.end, u32::MAX)?;
    let mut face = first_face;
    for top in faces.tops.clone() {
        let (first, top_node, mut length) = (gradient.len() / 2, order[top], 0);
        // A macro, as a closure here is not inlined.
        macro_rules! visit {
            ($bottom:expr, $place:expr) => {
                let number = &mut numbers[$bottom as usize];
                let position = (number.wrapping_sub(first as u32) as usize).min(length);
                *number = (first + position) as u32;
                bottoms[length] = $bottom;
                length += usize::from(position == length);
                table.set($place, table.column(part, first + position, top_node > order[$bottom as usize]));
            };
        }
        for Rim(rim) in faces.rims.get(top - faces.tops.start) {
            visit!(rim[0], Signed::new(face * (N + 1), false));
            visit!(rim[N - 1], Signed::new(face * (N + 1) + N, true));
            face += 1;
        }
        for edges in far(top) {
            for edge in edges {
                visit!(edge.bottom, edge.place);
            }
        }
        gradient.try_reserve(2 * length)?;
        for &bottom in &bottoms[..length] {
            let is_upward = order[bottom as usize] < top_node;
            gradient.extend([Signed::new(bottom as usize, is_upward), Signed::new(top, !is_upward)]);
        }
    }
    Ok(gradient)
}
