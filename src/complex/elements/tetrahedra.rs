//! The sightings of tetrahedra: without branches, in batches that vectorise and whose cache misses overlap.

use std::array;
use std::hint::select_unpredictable;

use super::list::Elements;
use super::sightings::{Rim, Sighting};
use crate::base::buckets::Sorter;
use crate::base::signed::Signed;
use crate::complex::Index;

const BATCH: usize = 64;
/// The faces of a tetrahedron whose corners descend in rank, each from its top and seen from outside.
const FACES: [[usize; 3]; 4] = [[0, 2, 1], [0, 1, 3], [0, 3, 2], [1, 2, 3]];

/// Four values for each tetrahedron of a batch. They are signed, as only those compare in SSE2.
type Lanes = [[i32; BATCH]; 4];

/// The three sightings at a tetrahedron's top, in less than half their room.
#[derive(Clone, Copy, Default)]
pub struct Tip {
    /// Face k runs from the top through nodes k and k + 1, or the other way if node k is negative.
    nodes: [Signed; 3],
    /// That of the first face; negative if they are seen from inside.
    place: Signed,
}

impl Tip {
    #[inline(always)]
    pub fn place(&self) -> usize {
        self.place.index()
    }

    #[inline(always)]
    pub fn rim<const N: usize>(&self, face: usize) -> Rim<N> {
        let both = self.nodes[face].index() as u64 | (self.nodes[(face + 1) % 3].index() as u64) << 32;
        let both = select_unpredictable(self.nodes[face].is_negative(), both.rotate_left(32), both);
        Rim::of_triangle(both as u32, (both >> 32) as u32)
    }

    /// Whether the tetrahedron runs against a face.
    #[inline(always)]
    pub fn runs_against(&self, face: usize) -> bool {
        self.nodes[face].is_negative() != self.place.is_negative()
    }
}

struct Batch {
    length: usize,
    ranks: Lanes,
    nodes: Lanes,
    places: [i32; BATCH],
    tips: Lanes,
    /// The fourth faces: their tops, two more nodes and their places.
    bases: Lanes,
}

/// `tetrahedra` gives each one's first place and its corners.
#[inline(never)]
pub fn put<'a, I: Index + 'a, const N: usize>(
    elements: &Elements<I>,
    ranks: &[u32],
    mut tetrahedra: impl Iterator<Item = (usize, &'a [I; 4])>,
    (tips, faces): (&mut Sorter<Tip>, &mut Sorter<Sighting<N>>),
) {
    let lanes = [[0; BATCH]; 4];
    let mut batch = Batch { length: BATCH, ranks: lanes, nodes: lanes, places: lanes[0], tips: lanes, bases: lanes };
    let (is_counting, node) = (tips.is_counting(), elements.node());
    while batch.length == BATCH {
        let mut length = 0;
        for (lane, (place, corners)) in (0..BATCH).zip(&mut tetrahedra) {
            let nodes = corners.map(node);
            (0..4).for_each(|corner| batch.ranks[corner][lane] = ranks[nodes[corner]] as i32);
            if !is_counting {
                (0..4).for_each(|corner| batch.nodes[corner][lane] = nodes[corner] as i32);
                batch.places[lane] = u32::from(Signed::positive(place)) as i32;
            }
            length += 1;
        }
        batch.length = length;
        if is_counting {
            batch.find_tops();
        } else {
            batch.orient();
        }
        batch.put(tips, faces);
    }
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

impl Batch {
    /// The part of `orient` that counting needs.
    #[inline(never)]
    fn find_tops(&mut self) {
        for lane in 0..BATCH {
            let mut ranks = array::from_fn(|corner| self.ranks[corner][lane]);
            sort(&mut ranks, &mut [0; 4]);
            (self.ranks[0][lane], self.bases[0][lane]) = (ranks[0], ranks[1]);
        }
    }

    /// Leaves the highest rank first, and fills in the tips and the bases.
    #[inline(never)]
    fn orient(&mut self) {
        for lane in 0..BATCH {
            let mut ranks = array::from_fn(|corner| self.ranks[corner][lane]);
            let mut nodes = array::from_fn(|corner| self.nodes[corner][lane]);
            let place = self.places[lane] | sort(&mut ranks, &mut nodes) & 1;
            let is_turned = |[a, b, c]: [usize; 3]| {
                !(mask(nodes[a] > nodes[b]) ^ mask(nodes[b] > nodes[c]) ^ mask(nodes[c] > nodes[a]))
            };
            for (face, corners) in FACES[..3].iter().enumerate() {
                self.tips[face][lane] = ranks[corners[1]] << 1 | is_turned(*corners) & 1;
            }
            (self.ranks[0][lane], self.tips[3][lane]) = (ranks[0], place);
            let is_turned = is_turned(FACES[3]);
            (self.bases[1][lane], self.bases[2][lane]) = swapped_if(is_turned, ranks[2], ranks[3]);
            (self.bases[0][lane], self.bases[3][lane]) = (ranks[1], (place | 3 << 1) ^ is_turned & 1);
        }
    }

    #[inline(never)]
    fn put<const N: usize>(&self, tips: &mut Sorter<Tip>, faces: &mut Sorter<Sighting<N>>) {
        let (tip_tops, base_tops) = (&self.ranks[0][..self.length], &self.bases[0][..self.length]);
        tips.expect(tip_tops.iter().map(|&top| top as usize));
        faces.expect(base_tops.iter().map(|&top| top as usize));
        tips.put_each((0..BATCH).zip(tip_tops).map(|(lane, &top)| {
            let word = |word: usize| Signed::from(self.tips[word][lane] as u32);
            (top as usize, Tip { nodes: [word(0), word(1), word(2)], place: word(3) })
        }));
        faces.put_each((0..BATCH).zip(base_tops).map(|(lane, &top)| {
            let word = |word: usize| self.bases[word][lane] as u32;
            (top as usize, Sighting { rim: Rim::of_triangle(word(1), word(2)), place: word(3).into() })
        }));
    }
}
