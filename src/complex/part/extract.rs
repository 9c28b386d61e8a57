//! A small part of a distributed mesh, of which every rank gets the whole as an ordinary complex.

use std::sync::Arc;

use crate::base::error::{Error, Result, Status};
use crate::base::memory::{self, Grow};
use crate::complex::incidence::Incidence;
use crate::complex::region::Region;
use crate::complex::{Complex, Dimension};
use crate::containers::bits::Bits;
use crate::containers::signed::Signed;
use crate::ranks::mail::Outbox;

/// One rank's copy of an entity of the extract.
#[derive(Clone, Copy)]
pub struct Sighting {
    /// Negative if the copy runs against it.
    pub entity: Signed,
    pub rank: u32,
    pub index: u32,
    pub marks: i64,
}

pub struct Extract {
    /// Its nodes ascend by their global numbers. Its index base is 0.
    pub complex: Arc<Complex>,
    /// For each dimension.
    pub sightings: [Vec<Sighting>; 4],
}

impl Extract {
    /// The closure of the entities that some rank has marked so.
    pub fn marked(&self, mark: i64) -> Result<Region> {
        let copies = Dimension::ALL.into_iter().zip(&self.sightings).flat_map(|(dimension, copies)| {
            copies.iter().filter(move |copy| copy.marks & mark != 0).map(move |copy| (dimension, copy.entity.index()))
        });
        Region::from_entities(&self.complex, copies)
    }

    /// `members` are this rank's nodes, edges, faces and perhaps cells, with all their sides. `marks` travel with each copy.
    pub fn gather(part: &Complex, members: &[&Bits], marks: impl Fn(Dimension, usize) -> i64) -> Result<Self> {
        let ranks = part.ranks().ok_or_else(|| Error::new(Status::Internal, "an extract of an undivided complex"))?;
        let (mut sightings, mut global_nodes, mut matrices) = (<[Vec<Sighting>; 4]>::default(), Vec::new(), Vec::new());
        // This rank's entities of the dimension below, as those of the extract.
        let (mut known, mut n_sides, mut row) = (Vec::<(u32, Signed)>::new(), 0, Vec::new());
        for (dimension, members) in Dimension::ALL.into_iter().zip(members) {
            let mut outbox = Outbox::default();
            for entity in members.iter() {
                row.clear();
                for side in part.boundaries(dimension).map_or(&[][..], |sides| sides.row(entity)) {
                    let place = known.partition_point(|pair| (pair.0 as usize) < side.index());
                    row.try_push(known[place].1.flipped_if(side.is_negative()))?;
                }
                row.sort_unstable();
                let is_against = row.first().is_some_and(|side| side.is_negative());
                let sides = row.iter().map(|side| u32::from(side.flipped_if(is_against)).into());
                let number = (dimension == Dimension::Node).then(|| part.global_nodes[entity]);
                let words = [marks(dimension, entity)].into_iter().chain(number).chain(sides);
                outbox.push(Signed::new(entity, is_against), words)?;
            }
            let inbox = ranks.gather(outbox)?;
            let mut arrived = memory::collect(inbox.messages())?;
            arrived.sort_unstable_by_key(|message| (&message.words[1..], message.rank, message.address));
            let distinct = memory::collect(arrived.chunk_by(|left, right| left.words[1..] == right.words[1..]))?;
            let of_dimension = &mut sightings[dimension as usize];
            for (entity, copies) in distinct.iter().enumerate() {
                of_dimension.try_extend(copies.iter().map(|copy| Sighting {
                    entity: Signed::new(entity, copy.entity().is_negative()),
                    rank: copy.rank as u32,
                    index: copy.entity().index() as u32,
                    marks: copy.words[0],
                }))?;
            }
            if dimension == Dimension::Node {
                global_nodes = memory::collect(distinct.iter().map(|copies| copies[0].words[1]))?;
            } else {
                matrices.try_push(Incidence::from_rows((distinct.len(), n_sides), 0, |entity, terms| {
                    let sides = distinct[entity][0].words[1..].iter().map(|&side| Signed::from(side as u32));
                    terms.try_extend(sides.map(|side| (side.index() as u32, side.sign())))
                })?)?;
            }
            let here = of_dimension.iter().filter(|copy| copy.rank as usize == ranks.rank);
            (known, n_sides) = (memory::collect(here.map(|copy| (copy.index, copy.entity)))?, distinct.len());
            known.sort_unstable();
        }
        let mut matrices = matrices.into_iter();
        let matrices = std::array::from_fn(|_| matrices.next().unwrap_or(Incidence::uniform(n_sides, 1, Vec::new())));
        Ok(Self { complex: Arc::new(Complex { global_nodes, ..Complex::new(0, matrices) }), sightings })
    }
}
