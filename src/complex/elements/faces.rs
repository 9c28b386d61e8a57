//! The distinct faces of the elements. Nodes go by their rank, and a face's top is its highest.

use std::ops::Range;

use super::list::Elements;
use super::shapes::Shape;
use super::table::Table;
use crate::base::buckets::{Buckets, Sorter};
use crate::base::error::Result;
use crate::base::memory;
use crate::base::signed::Signed;
use crate::complex::Index;

/// The nodes that follow a face's top, in its direction. Among quadrangles, a triangle repeats its last.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Rim<const N: usize>(pub [u32; N]);

impl<const N: usize> Default for Rim<N> {
    fn default() -> Self {
        Self([0; N])
    }
}

/// A face as one element sees it.
#[derive(Clone, Copy, Default)]
pub struct Sighting<const N: usize> {
    rim: Rim<N>,
    /// Where the face goes in the table of the elements' faces; negative if the element runs against it.
    place: Signed,
}

/// The faces whose tops lie in one range.
pub struct Faces<const N: usize> {
    pub tops: Range<usize>,
    /// Keyed by the top's position in `tops`.
    pub rims: Buckets<Rim<N>>,
    /// False only if no element with these faces can be a repeat.
    pub may_repeat: bool,
}

/// The sightings of the elements in `range`, by top. An element has `1 << shift` places.
#[inline(never)]
pub fn sightings<I: Index, const N: usize>(
    elements: &Elements<I>,
    ranks: &[u32],
    range: Range<usize>,
    shift: u32,
) -> Result<Buckets<Sighting<N>>> {
    if elements.layout.all(|shape| shape == Shape::Tetrahedron) {
        return Buckets::new(
            elements.n_nodes,
            #[inline(always)]
            |sorter| put_tetrahedra(elements, ranks, &range, sorter),
        );
    }
    Buckets::new(elements.n_nodes, |sorter| {
        for element in range.clone() {
            put_element(
                elements,
                ranks,
                elements.layout.shape(element),
                elements.corners(element),
                element << shift,
                sorter,
            );
        }
    })
}

/// A node's rank and then its number, to sort by.
#[inline(always)]
fn ranked<I: Index>(elements: &Elements<I>, ranks: &[u32], corner: I) -> u64 {
    u64::from(ranks[elements.node(corner)]) << 32 | elements.node(corner) as u64
}

/// The triangle through three `ranked` nodes, the top first, seen in that direction unless `place` is negative.
#[inline(always)]
fn triangle<const N: usize>(nodes: [u64; 3], place: Signed) -> Sighting<N> {
    let ([a, b, c], [_, next, last]) = (nodes.map(|node| node as u32), nodes.map(|node| (node >> 32) as u32));
    let reversed = !((a > b) ^ (b > c) ^ (c > a));
    let swap = (next ^ last) * u32::from(reversed);
    let rim = Rim(std::array::from_fn(|position| swap ^ if position == 0 { next } else { last }));
    Sighting { rim, place: place.flipped_if(reversed) }
}

/// `put_element` without branches, and in batches whose cache misses overlap.
#[inline(always)]
fn put_tetrahedra<I: Index, const N: usize>(
    elements: &Elements<I>,
    ranks: &[u32],
    range: &Range<usize>,
    sorter: &mut Sorter<Sighting<N>>,
) {
    const BATCH: usize = 32;
    let (mut sorted, mut place) = ([([0; 4], false); BATCH], 4 * range.start);
    for batch in elements.corners_of_all(range).chunks(4 * BATCH) {
        for (corners, (nodes, _)) in batch.chunks_exact(4).zip(&mut sorted) {
            *nodes = [0, 1, 2, 3].map(|corner| ranked(elements, ranks, corners[corner]));
        }
        for (own, is_odd) in &mut sorted[..batch.len() / 4] {
            let (mut nodes, mut swaps) = (*own, false);
            for (high, low) in [(0, 1), (2, 3), (0, 2), (1, 3), (1, 2)] {
                swaps ^= nodes[high] < nodes[low];
                (nodes[high], nodes[low]) = (nodes[high].max(nodes[low]), nodes[high].min(nodes[low]));
            }
            (*own, *is_odd) = (nodes, swaps);
            sorter.expect((nodes[0] >> 32) as usize, 3);
            sorter.expect((nodes[1] >> 32) as usize, 1);
        }
        for &([a, b, c, d], is_odd) in &sorted[..batch.len() / 4] {
            let at = |face: usize| Signed::new(place + face, is_odd);
            sorter.put_all(
                (a >> 32) as usize,
                [triangle([a, c, b], at(0)), triangle([a, b, d], at(1)), triangle([a, d, c], at(2))],
            );
            sorter.put((b >> 32) as usize, triangle([b, c, d], at(3)));
            place += 4;
        }
    }
}

fn put_element<I: Index, const N: usize>(
    elements: &Elements<I>,
    ranks: &[u32],
    shape: Shape,
    corners: &[I],
    mut place: usize,
    sorter: &mut Sorter<Sighting<N>>,
) {
    let mut nodes = [0; 8];
    nodes.iter_mut().zip(corners).for_each(|(node, &corner)| *node = ranked(elements, ranks, corner));
    for face in shape.faces().triangles {
        let top = (0..3).max_by_key(|&position| nodes[face[position]]).unwrap_or(0);
        let from_top = [0, 1, 2].map(|position| nodes[face[(top + position) % 3]]);
        sorter.put((from_top[0] >> 32) as usize, triangle(from_top, Signed::positive(place)));
        place += 1;
    }
    for face in shape.faces().quadrangles {
        let (numbers, ranks) =
            (face.map(|corner| nodes[corner] as u32), face.map(|corner| (nodes[corner] >> 32) as u32));
        let lowest = (0..4).min_by_key(|&position| numbers[position]).unwrap_or(0);
        let reversed = numbers[(lowest + 1) % 4] > numbers[(lowest + 3) % 4];
        let (top, step) = ((0..4).max_by_key(|&position| ranks[position]).unwrap_or(0), if reversed { 3 } else { 1 });
        let rim = Rim(std::array::from_fn(|position| ranks[(top + step * (position + 1)) % 4]));
        sorter.put(ranks[top] as usize, Sighting { rim, place: Signed::new(place, reversed) });
        place += 1;
    }
}

/// A face of the top at hand.
#[derive(Clone, Copy, Default)]
struct Found {
    element: u32,
    uses: u32,
}

/// Numbers the faces with these tops, as part `part` of `table`.
#[inline(never)]
pub fn distinct<const N: usize>(
    sightings: &[Buckets<Sighting<N>>],
    (part, tops): (usize, Range<usize>),
    table: &Table,
    shift: u32,
) -> Result<Faces<N>> {
    let count = |top: usize| sightings.iter().map(|seen| seen.span(top).len()).sum::<usize>();
    let (total, most) = tops.clone().map(count).fold((0, 0), |(total, most), count| (total + count, count.max(most)));
    let mut rims = Buckets { starts: memory::with_capacity(tops.len() + 1)?, items: memory::with_capacity(total)? };
    let (mut new_rims, mut found) =
        (memory::filled(most + 1, Rim::default())?, memory::filled(most + 1, Found::default())?);
    // A hash table of face numbers. Those of earlier tops count as empty, so it is never cleared.
    let mut numbers = memory::filled((8 * most).next_power_of_two().max(2048), u32::MAX)?;
    let (mask, mut may_repeat) = (numbers.len() - 1, false);
    rims.starts.push(0);
    for top in tops.clone() {
        let (first, mut length, mut previous) = (rims.items.len(), 0, (0, 0));
        for seen in sightings {
            for item in seen.span(top) {
                let Sighting { rim, place } = seen.items[item];
                table.expect(seen.items.get(item + 48).map_or(place, |later| later.place));
                let mix = |hash: u64, &node: &u32| (hash ^ u64::from(node)).wrapping_mul(0x9e37_79b9_7f4a_7c15);
                let mut slot = (rim.0.iter().fold(0, mix) >> 32) as usize & mask;
                // With the face itself after the last one, an empty slot needs no branch of its own.
                let element = (place.index() >> shift) as u32;
                (new_rims[length], found[length]) = (rim, Found { element, uses: 0 });
                let position = loop {
                    let position = (numbers[slot].wrapping_sub(first as u32) as usize).min(length);
                    if new_rims[position] == rim {
                        break position;
                    }
                    slot = (slot + 1) & mask;
                };
                numbers[slot] = (first + position) as u32;
                length += usize::from(position == length);
                table.set(place, table.column(part, first + position, false));
                // Twin cells share several faces at their top, or some face has a third user.
                let face = &mut found[position];
                face.uses += 1;
                may_repeat |= (face.uses > 2) | ((previous == (element, face.element)) & (element != face.element));
                previous = (element, face.element);
            }
        }
        rims.items.extend_from_slice(&new_rims[..length]);
        rims.starts.push(rims.items.len() as u32);
    }
    Ok(Faces { tops, rims, may_repeat })
}
