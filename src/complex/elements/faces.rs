//! The distinct faces among the sightings, numbered by their top node.

use std::hint::select_unpredictable;
use std::ops::Range;

use super::sightings::{Rim, Sighting};
use super::table::{Numbering, Table, UNNAMED};
use crate::base::buckets::Buckets;
use crate::base::error::Result;
use crate::base::memory;

/// The faces whose tops lie in one range.
pub struct Faces<const N: usize> {
    pub tops: Range<usize>,
    /// Keyed by the top's position in `tops`.
    pub rims: Buckets<Rim<N>>,
    /// False only if no element with these faces can be a repeat.
    pub may_repeat: bool,
}

/// A place in the hash table of the faces of one top.
#[derive(Clone, Copy)]
struct Slot<const N: usize> {
    rim: Rim<N>,
    name: u32,
    /// The element that saw the face first; `SHARED` once a second has.
    user: u32,
}

const SHARED: u32 = u32::MAX;

/// Numbers the faces with these tops, as part `part` of `table`. An element has `1 << shift` places.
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
    let empty = Slot { rim: Rim::default(), name: UNNAMED, user: SHARED };
    let mut finder = Finder {
        slots: memory::filled((4 * most).next_power_of_two().max(1024), empty)?,
        new_rims: memory::filled(most, Rim::default())?,
        length: 0,
        numbering: table.numbering(part),
        may_repeat: false,
    };
    rims.starts.push(0);
    for top in tops.clone() {
        finder.numbering.start_top();
        for seen in sightings {
            match shift as usize {
                0 => finder.visit::<0>(&seen.items[seen.span(top).start..], seen.span(top).len()),
                _ => finder.visit::<N>(&seen.items[seen.span(top).start..], seen.span(top).len()),
            }
        }
        rims.items.extend_from_slice(&finder.new_rims[..std::mem::take(&mut finder.length)]);
        rims.starts.push(rims.items.len() as u32);
    }
    Ok(Faces { tops, rims, may_repeat: finder.may_repeat })
}

struct Finder<'a, const N: usize> {
    slots: Vec<Slot<N>>,
    /// The top's faces are the first `length`.
    new_rims: Vec<Rim<N>>,
    length: usize,
    numbering: Numbering<'a>,
    may_repeat: bool,
}

impl<const N: usize> Finder<'_, N> {
    /// The first `count` of `sightings`. Whether a face is new cannot be predicted, so nothing branches on it.
    #[inline(never)]
    fn visit<const SHIFT: usize>(&mut self, sightings: &[Sighting<N>], count: usize) {
        let (slots, new_rims) = (&mut self.slots[..], &mut self.new_rims[..]);
        let (mut numbering, mut length, mut previous) = (self.numbering, self.length, u64::MAX);
        let mask = slots.len() - 1;
        sightings.iter().skip(64).take(count).for_each(|later| numbering.expect(later.place));
        for &Sighting { rim, place } in &sightings[..count] {
            let mut at = rim.hash() & mask;
            let slot = loop {
                let slot = &mut slots[at];
                if slot.rim.difference(rim) & numbering.fresh_mask(slot.name) == 0 {
                    break slot;
                }
                at = (at + 1) & mask;
            };
            let (is_new, element) = (numbering.is_stale(slot.name), (place.index() >> SHIFT) as u32);
            let name = numbering.renew(slot.name);
            let partner = select_unpredictable(is_new, !name, slot.user);
            *slot = Slot { rim, name, user: select_unpredictable(is_new, element, SHARED) };
            new_rims[length] = rim;
            length += usize::from(is_new);
            numbering.set(place, name);
            // Twin cells share several faces at their top, or some face has a third user.
            let pair = u64::from(element) << 32 | u64::from(partner);
            if pair == previous || partner == SHARED {
                self.may_repeat = true;
            }
            previous = pair;
        }
        (self.numbering, self.length) = (numbering, length);
    }
}
