//! The sightings of a mesh of tetrahedra alone: without branches, in batches that vectorise and whose cache
//! misses overlap.

use std::array;
use std::ops::Range;

use super::list::Elements;
use super::sightings::{Base, Sighting};
use crate::base::error::Result;
use crate::complex::Index;
use crate::containers::buckets::{Buckets, Sorter};
use crate::containers::signed::Signed;

const BATCH: usize = 64;
/// The faces of a tetrahedron whose corners descend in rank, each from its top and seen from outside.
const FACES: [[usize; 3]; 4] = [[0, 2, 1], [0, 1, 3], [0, 3, 2], [1, 2, 3]];

/// Four values for each tetrahedron of a batch. They are signed, as only those compare in SSE2.
type Lanes = [[i32; BATCH]; 4];

#[inline(never)]
pub fn sightings<I: Index, const N: usize>(
    elements: &Elements<I>,
    ranks: &[u32],
    range: Range<usize>,
) -> Result<Buckets<Sighting<N>>> {
    let node = elements.node();
    Buckets::large(elements.n_nodes, |sorter| {
        let (mut own_ranks, mut nodes, mut faces) = ([[0; BATCH]; 4], [[0; BATCH]; 4], [[[0; BATCH]; 4]; 3]);
        for (first, batch) in range.clone().step_by(BATCH).zip(elements.corners_of_all(&range).chunks(4 * BATCH)) {
            for (lane, corners) in (0..BATCH).zip(batch.chunks_exact(4)) {
                for corner in 0..4 {
                    let node = node(corners[corner]);
                    (own_ranks[corner][lane], nodes[corner][lane]) = (ranks[node] as i32, node as i32);
                }
            }
            if sorter.is_counting() {
                count(&mut own_ranks, batch.len() / 4, sorter);
            } else {
                orient(&mut own_ranks, &nodes, first, &mut faces);
                put(&mut own_ranks, &faces, batch.len() / 4, sorter);
            }
        }
    })
}

/// All bits set if `condition`.
#[inline(always)]
fn mask(condition: bool) -> i32 {
    -i32::from(condition)
}

#[inline(always)]
fn swapped_if(mask: i32, first: i32, second: i32) -> (i32, i32) {
    let change = (first ^ second) & mask;
    (first ^ change, second ^ change)
}

/// Sorts both by descending rank. Returns a mask that is set if that took an odd number of swaps.
#[inline(always)]
fn sort(ranks: &mut [i32; 4], nodes: &mut [i32; 4]) -> i32 {
    let mut is_odd = 0;
    for (high, low) in [(0, 1), (2, 3), (0, 2), (1, 3), (1, 2)] {
        let swaps = mask(ranks[high] < ranks[low]);
        (ranks[high], ranks[low]) = swapped_if(swaps, ranks[high], ranks[low]);
        (nodes[high], nodes[low]) = swapped_if(swaps, nodes[high], nodes[low]);
        is_odd ^= swaps;
    }
    is_odd
}

#[inline(never)]
#[allow(clippy::needless_range_loop, reason = "the index is the second of two")]
fn count<const N: usize>(ranks: &mut Lanes, length: usize, sorter: &mut Sorter<Sighting<N>>) {
    for lane in 0..BATCH {
        let mut of_cell = array::from_fn(|corner| ranks[corner][lane]);
        sort(&mut of_cell, &mut [0; 4]);
        (ranks[0][lane], ranks[1][lane]) = (of_cell[0], of_cell[1]);
    }
    take_places(ranks, length, sorter);
}

/// Replaces each tetrahedron's two highest ranks by the places of its three faces at the first, and of its fourth.
#[inline(always)]
fn take_places<const N: usize>([tops, seconds, ..]: &mut Lanes, length: usize, sorter: &mut Sorter<Sighting<N>>) {
    for (top, second) in tops.iter_mut().zip(seconds).take(length) {
        let keys = [*top as usize, *second as usize];
        (*top, *second) = (sorter.take(keys[0], 3) as i32, sorter.take(keys[1], 1) as i32);
    }
}

/// Leaves the two highest ranks first, and gives each face its base and its place.
#[inline(never)]
fn orient(ranks: &mut Lanes, nodes: &Lanes, first: usize, [nexts, lasts, places]: &mut [Lanes; 3]) {
    for lane in 0..BATCH {
        let mut of_cell = array::from_fn(|corner| ranks[corner][lane]);
        let mut nodes = array::from_fn(|corner| nodes[corner][lane]);
        let is_odd = sort(&mut of_cell, &mut nodes);
        (ranks[0][lane], ranks[1][lane]) = (of_cell[0], of_cell[1]);
        for (face, [a, b, c]) in FACES.into_iter().enumerate() {
            let is_forward = mask(nodes[a] > nodes[b]) ^ mask(nodes[b] > nodes[c]) ^ mask(nodes[c] > nodes[a]);
            (nexts[face][lane], lasts[face][lane]) = swapped_if(is_forward, of_cell[c], of_cell[b]);
            let place = u32::from(Signed::positive(4 * (first + lane) + face));
            places[face][lane] = place as i32 | !(is_forward ^ is_odd) & 1;
        }
    }
}

#[inline(never)]
fn put<const N: usize>(
    ranks: &mut Lanes,
    [nexts, lasts, places]: &[Lanes; 3],
    length: usize,
    sorter: &mut Sorter<Sighting<N>>,
) {
    take_places(ranks, length, sorter);
    for (&three, &one) in ranks[0].iter().zip(&ranks[1]).take(length) {
        [three, three + 2, one].into_iter().for_each(|place| sorter.expect(place as usize));
    }
    for lane in 0..length.min(BATCH) {
        let face = |face: usize| Sighting {
            base: Base(array::from_fn(|position| if position == 0 { nexts } else { lasts }[face][lane] as u32)),
            place: (places[face][lane] as u32).into(),
        };
        let (three, one) = (ranks[0][lane] as usize, ranks[1][lane] as usize);
        sorter.write(three, face(0));
        sorter.write(three + 1, face(1));
        sorter.write(three + 2, face(2));
        sorter.write(one, face(3));
    }
}
