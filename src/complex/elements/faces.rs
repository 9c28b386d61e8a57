//! The distinct faces among the sightings, numbered by their top node.

use std::ops::Range;
use std::sync::atomic::AtomicU32;

use super::sightings::{Rim, Sighting, Sightings};
use super::table::{Numbering, Table, UNNAMED};
use super::tetrahedra::Tip;
use crate::base::buckets::Buckets;
use crate::base::error::Result;
use crate::base::memory;

/// The faces whose tops lie in one range.
pub struct Faces<const N: usize> {
    pub tops: Range<usize>,
    /// Keyed by the top's position in `tops`.
    pub rims: Buckets<Rim<N>>,
    /// False only if no tetrahedron with these tops can be a repeat.
    pub may_repeat: bool,
    /// Their numbers in the table.
    pub columns: Range<usize>,
}

/// A place in the hash table of the faces of one top.
#[derive(Clone, Copy)]
struct Slot<const N: usize> {
    rim: Rim<N>,
    name: u32,
    /// The name of the second face of the latest tip that has this one first; odd if that was not the only such tip.
    next_face: u32,
}

/// How many sightings early their places in the table are asked for.
const AHEAD: usize = 24;

/// Numbers the faces with these tops in `table`.
#[inline(never)]
pub fn distinct<const N: usize>(sightings: &[Sightings<N>], tops: Range<usize>, table: &Table) -> Result<Faces<N>> {
    let with_tips = if sightings.iter().any(|seen| seen.tips.n_keys() > 0) { sightings } else { &[] };
    let below = |top: usize| sightings.iter().map(|seen| seen.count_below(top)).sum::<usize>();
    let (first, mut starts) = (below(tops.start), memory::with_capacity(tops.len() + 1)?);
    let (mut rims, mut slots) = (memory::with_capacity(below(tops.end) - first)?, Vec::new());
    let (mut numbering, mut n_seen, mut may_repeat) = (Numbering::new(first), first, false);
    starts.push(0);
    for top in tops.clone() {
        let most = below(top + 1) - n_seen;
        n_seen += most;
        if slots.len() <= 4 * most {
            let empty = Slot { rim: Rim::default(), name: UNNAMED, next_face: UNNAMED };
            slots = memory::filled((4 * most + 1).next_power_of_two().max(1024), empty)?;
        }
        if rims.len() < numbering.count + most {
            rims.resize((numbering.count + most + 1024).min(rims.capacity()), Rim::default());
        }
        numbering.start_top();
        let mut finder = Finder { slots: &mut slots, rims: &mut rims, numbering };
        for Sightings { tips, .. } in with_tips {
            may_repeat |= finder.visit_tips(&tips.items, tips.span(top), &table.places);
        }
        for Sightings { others, .. } in sightings {
            finder.visit_others(&others.items, others.span(top), &table.places);
        }
        numbering = finder.numbering;
        starts.push(numbering.count as u32);
    }
    rims.truncate(numbering.count);
    Ok(Faces { tops, columns: first..first + rims.len(), rims: Buckets { starts, items: rims }, may_repeat })
}

struct Finder<'a, const N: usize> {
    /// As many as a power of two.
    slots: &'a mut [Slot<N>],
    rims: &'a mut [Rim<N>],
    numbering: Numbering,
}

impl<const N: usize> Finder<'_, N> {
    /// Returns the face's slot and its name.
    #[inline(always)]
    fn visit(&mut self, rim: Rim<N>) -> (usize, u32) {
        let mask = self.slots.len().checked_sub(1).expect("there are slots");
        let mut at = rim.hash() & mask;
        while self.slots[at].rim.difference(rim) & self.numbering.fresh_mask(self.slots[at].name) != 0 {
            at = (at + 1) & mask;
        }
        self.rims[self.numbering.count] = rim;
        let name = self.numbering.renew(self.slots[at].name, false);
        (self.slots[at].rim, self.slots[at].name) = (rim, name);
        (at, name)
    }

    /// Returns whether two of them may be twins, which have the same first two faces.
    #[inline(always)]
    fn visit_tips(&mut self, tips: &[Tip], span: Range<usize>, places: &[AtomicU32]) -> bool {
        let mut may_repeat = false;
        for position in span {
            if let Some(later) = tips.get(position + AHEAD) {
                memory::prefetch_to_write(places, later.place());
            }
            let tip = &tips[position];
            let row = &places[tip.place()..][..3];
            let (slot, name) = self.visit(tip.rim(0));
            self.numbering.set(&row[0], name, tip.runs_against(0));
            let next_face = self.visit(tip.rim(1)).1;
            self.numbering.set(&row[1], next_face, tip.runs_against(1));
            let earlier = self.slots[slot].next_face;
            let is_shared = u32::from(!self.numbering.is_stale(earlier));
            self.slots[slot].next_face = next_face | is_shared;
            may_repeat |= (earlier == next_face) | (earlier & is_shared == 1);
            let name = self.visit(tip.rim(2)).1;
            self.numbering.set(&row[2], name, tip.runs_against(2));
        }
        may_repeat
    }

    #[inline(always)]
    fn visit_others(&mut self, sightings: &[Sighting<N>], span: Range<usize>, places: &[AtomicU32]) {
        for position in span {
            if let Some(later) = sightings.get(position + AHEAD) {
                memory::prefetch_to_write(places, later.place.index());
            }
            let Sighting { rim, place } = sightings[position];
            let name = self.visit(rim).1;
            self.numbering.set(&places[place.index()], name, place.is_negative());
        }
    }
}
