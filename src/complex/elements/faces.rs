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
pub fn sightings<I: Index, const N: usize>(
    elements: &Elements<I>,
    ranks: &[u32],
    range: Range<usize>,
    shift: u32,
) -> Result<Buckets<Sighting<N>>> {
    Buckets::new(
        elements.n_nodes,
        #[inline(always)]
        |sorter| {
            for element in range.clone() {
                let (corners, place) = (elements.corners(element), element << shift);
                match elements.layout.shape(element) {
                    // With a constant shape the loops unroll.
                    Shape::Tetrahedron => put_element(elements, ranks, Shape::Tetrahedron, corners, place, sorter),
                    shape => put_element(elements, ranks, shape, corners, place, sorter),
                }
            }
        },
    )
}

#[inline(always)]
fn put_element<I: Index, const N: usize>(
    elements: &Elements<I>,
    ranks: &[u32],
    shape: Shape,
    corners: &[I],
    mut place: usize,
    sorter: &mut Sorter<Sighting<N>>,
) {
    let (mut nodes, mut ranked) = ([0; 8], [0; 8]);
    for (position, &corner) in corners[..shape.n_corners()].iter().enumerate() {
        nodes[position] = elements.node(corner) as u32;
        ranked[position] = ranks[nodes[position] as usize];
    }
    for &[a, b, c] in shape.faces().triangles {
        let descents = u8::from(nodes[a] > nodes[b]) + u8::from(nodes[b] > nodes[c]) + u8::from(nodes[c] > nodes[a]);
        let (a, b, c, reversed) = (ranked[a], ranked[b], ranked[c], descents == 2);
        let top = a.max(b).max(c);
        let next = if top == a { b } else { a ^ (u32::from(top == b) * (a ^ c)) };
        let last = a ^ b ^ c ^ top ^ next;
        let (next, last) = if reversed { (last, next) } else { (next, last) };
        let rim = Rim(std::array::from_fn(|position| if position == 0 { next } else { last }));
        sorter.put(top as usize, Sighting { rim, place: Signed::new(place, reversed) });
        place += 1;
    }
    for face in shape.faces().quadrangles {
        let lowest = (0..4).min_by_key(|&position| nodes[face[position]]).unwrap_or(0);
        let reversed = nodes[face[(lowest + 1) % 4]] > nodes[face[(lowest + 3) % 4]];
        let top = (0..4).max_by_key(|&position| ranked[face[position]]).unwrap_or(0);
        let step = if reversed { 3 } else { 1 };
        let rim = Rim(std::array::from_fn(|position| ranked[face[(top + step * (position + 1)) % 4]]));
        sorter.put(ranked[face[top]] as usize, Sighting { rim, place: Signed::new(place, reversed) });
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
            for &Sighting { rim, place } in seen.get(top) {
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
