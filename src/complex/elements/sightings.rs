//! Each face as each of its elements sees it. Nodes go by their rank, and a face's top is its highest.

use std::ops::Range;

use bytemuck::Zeroable;

use super::list::Elements;
use crate::base::error::Result;
use crate::complex::Index;
use crate::containers::buckets::{count_below, Buckets, Sorter};
use crate::containers::signed::Signed;
use crate::runtime::parallel;

/// The nodes that follow a face's top, in its direction. Among quadrangles, a triangle repeats its last.
#[derive(Clone, Copy, Zeroable)]
pub struct Base<const N: usize>(pub [u32; N]);

impl<const N: usize> Default for Base<N> {
    fn default() -> Self {
        Self([0; N])
    }
}

impl<const N: usize> Base<N> {
    /// The first two nodes as one word, and the third.
    #[inline(always)]
    fn words(self) -> (u64, u64) {
        (u64::from(self.0[0]) | u64::from(self.0[1]) << 32, self.0.get(2).map_or(0, |&third| third.into()))
    }

    #[inline(always)]
    pub fn hash(self) -> usize {
        const ODD: u64 = 0x9e37_79b9_7f4a_7c15;
        let (first, second) = self.words();
        // The high bits of a product are the well-mixed ones.
        (first ^ second.wrapping_mul(ODD)).wrapping_mul(ODD).swap_bytes() as usize
    }

    /// Zero if the two are equal.
    #[inline(always)]
    pub fn difference(self, other: Self) -> u64 {
        (self.words().0 ^ other.words().0) | (self.words().1 ^ other.words().1)
    }
}

/// A face as one element sees it.
#[derive(Clone, Copy, Zeroable)]
pub struct Sighting<const N: usize> {
    pub base: Base<N>,
    /// Where the face goes in the table of the elements' faces; negative if the element runs against it.
    pub place: Signed,
}

/// The tops in one range for each part of `sightings`, with about as many sightings in each.
pub fn fair_ranges<const N: usize>(sightings: &[Buckets<Sighting<N>>], n_nodes: usize) -> Vec<Range<usize>> {
    let bound = |count: usize| {
        let fits = |top: usize| top <= n_nodes && count_below(sightings, top) <= count;
        (0..31).rev().fold(0, |top, bit| if fits(top | 1 << bit) { top | 1 << bit } else { top })
    };
    let mut start = 0;
    let ends = parallel::ranges(count_below(sightings, n_nodes), sightings.len()).map(|share| bound(share.end));
    ends.map(|end| std::mem::replace(&mut start, end)..end).collect()
}

/// The sightings of the elements in `range`, by top. An element has `1 << shift` places.
pub fn of_elements<I: Index, const N: usize>(
    elements: &Elements<I>,
    ranks: &[u32],
    range: Range<usize>,
    shift: u32,
) -> Result<Buckets<Sighting<N>>> {
    Buckets::large(elements.n_nodes, |sorter| {
        for element in range.clone() {
            put_element(elements, ranks, element, element << shift, sorter);
        }
    })
}

/// A node's rank and then its number, to sort by.
#[inline(always)]
fn ranked<I: Index>(elements: &Elements<I>, ranks: &[u32], corner: I) -> u64 {
    let node = elements.node()(corner);
    u64::from(ranks[node]) << 32 | node as u64
}

/// The triangle through three `ranked` nodes, the top first, seen in that direction unless `place` is negative.
#[inline(always)]
fn triangle<const N: usize>(nodes: [u64; 3], place: Signed) -> Sighting<N> {
    let ([a, b, c], [_, next, last]) = (nodes.map(|node| node as u32), nodes.map(|node| (node >> 32) as u32));
    let reversed = !((a > b) ^ (b > c) ^ (c > a));
    let swap = (next ^ last) * u32::from(reversed);
    let base = Base(std::array::from_fn(|position| swap ^ if position == 0 { next } else { last }));
    Sighting { base, place: place.flipped_if(reversed) }
}

fn put_element<I: Index, const N: usize>(
    elements: &Elements<I>,
    ranks: &[u32],
    element: usize,
    mut place: usize,
    sorter: &mut Sorter<Sighting<N>>,
) {
    let (shape, corners, mut nodes) = (elements.layout.shape(element), elements.corners(element), [0; 8]);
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
        let base = Base(std::array::from_fn(|position| ranks[(top + step * (position + 1)) % 4]));
        sorter.put(ranks[top] as usize, Sighting { base, place: Signed::new(place, reversed) });
        place += 1;
    }
}
