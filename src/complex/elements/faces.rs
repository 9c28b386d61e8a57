//! The distinct faces among the sightings, numbered by their top node.

use std::hint::select_unpredictable;
use std::ops::Range;
use std::sync::atomic::AtomicU32;

use super::sightings::{Base, Sighting};
use super::table::{Numbering, Table, UNNAMED};
use crate::base::error::Result;
use crate::base::memory;
use crate::containers::buckets::{count_below, Buckets};

/// The faces whose tops lie in one range.
pub struct Faces<const N: usize> {
    pub tops: Range<usize>,
    /// Keyed by the top's position in `tops`.
    pub bases: Buckets<Base<N>>,
    /// False only if no two tetrahedra with these tops can have the same nodes.
    pub may_repeat: bool,
    /// Their numbers in the table.
    pub columns: Range<usize>,
}

/// A place in the hash table of the faces of one top.
#[derive(Clone, Copy)]
struct Slot<const N: usize> {
    base: Base<N>,
    name: u32,
    /// Stands for the element that saw the face first; `SHARED` once a second has.
    user: u32,
}

const SHARED: u32 = u32::MAX;
/// How many sightings early their places in the table are asked for.
const AHEAD: usize = 96;

/// Numbers the faces with these tops in `table`.
#[inline(never)]
pub fn distinct<const N: usize>(
    sightings: &[Buckets<Sighting<N>>],
    tops: Range<usize>,
    table: &Table,
) -> Result<Faces<N>> {
    let (first, end) = (count_below(sightings, tops.start), count_below(sightings, tops.end));
    let (mut starts, mut bases) = (memory::with_capacity(tops.len() + 1)?, memory::with_capacity(end - first)?);
    let (mut numbering, mut slots, mut n_seen, mut may_repeat) = (Numbering::new(first), Vec::new(), first, false);
    starts.push(0);
    for top in tops.clone() {
        let most = count_below(sightings, top + 1) - n_seen;
        n_seen += most;
        if slots.len() <= 4 * most {
            let empty = Slot { base: Base::default(), name: UNNAMED, user: SHARED };
            slots = memory::filled((4 * most + 1).next_power_of_two().max(1024), empty)?;
        }
        if bases.len() < numbering.count + most {
            bases.resize((numbering.count + most + 1024).min(bases.capacity()), Base::default());
        }
        numbering.start_top();
        for seen in sightings {
            let (later, count) = (&seen.items[seen.span(top).start..], seen.span(top).len());
            may_repeat |= visit(later, count, &mut slots, &mut bases, &mut numbering, &table.places);
        }
        starts.push(numbering.count as u32);
    }
    bases.truncate(numbering.count);
    Ok(Faces { tops, columns: first..first + bases.len(), bases: Buckets { starts, items: bases }, may_repeat })
}

/// Names the faces of the first `count` of `sightings`, and returns whether two tetrahedra may be twins. Whether a
/// face is new cannot be predicted, so nothing branches on it.
#[inline(always)]
fn visit<const N: usize>(
    sightings: &[Sighting<N>],
    count: usize,
    slots: &mut [Slot<N>],
    bases: &mut [Base<N>],
    numbering: &mut Numbering,
    places: &[AtomicU32],
) -> bool {
    let mask = slots.len().checked_sub(1).expect("there are slots");
    let (mut previous, mut may_repeat) = (u64::MAX, false);
    let later = sightings.get(AHEAD..AHEAD + count).unwrap_or(sightings);
    for (&Sighting { base, place }, later) in sightings[..count].iter().zip(later) {
        memory::prefetch_to_write(places, later.place.index());
        let mut at = base.hash() & mask;
        while slots[at].base.difference(base) & numbering.fresh_mask(slots[at].name) != 0 {
            at = (at + 1) & mask;
        }
        let slot = &mut slots[at];
        let is_new = numbering.is_stale(slot.name);
        bases[numbering.count] = base;
        (slot.base, slot.name) = (base, numbering.renew(slot.name, false));
        numbering.set(&places[place.index()], slot.name, place.is_negative());
        if N == 2 {
            // Twins share several faces at their top, or some face has a third user.
            let element = (place.index() >> 2) as u32;
            let partner = select_unpredictable(is_new, slot.name | 1 << 31, slot.user);
            slot.user = select_unpredictable(is_new, element, SHARED);
            let pair = u64::from(element) << 32 | u64::from(partner);
            may_repeat |= (pair == previous) | (partner == SHARED);
            previous = pair;
        }
    }
    may_repeat
}
