//! Peeling by counting each face's unknown edges, in linear time whatever the order.

use super::peeler::Peeler;
use super::schedule::Step;
use crate::base::error::Result;
use crate::base::memory::{self, Grow};
use crate::containers::buckets::Buckets;
use crate::containers::signed::Signed;

/// The unknown edges of a face.
#[derive(Clone, Copy, Default)]
struct Unknowns {
    count: u32,
    /// Of the edges with their signs, and so the edge itself once it is the only one.
    exclusive_or: u32,
}

/// Positions in the order of their arrival. It has room for each once, and one more to spare a branch.
struct Queue {
    positions: Vec<u32>,
    head: usize,
    length: usize,
}

impl Queue {
    fn new(n_positions: usize) -> Result<Self> {
        Ok(Self { positions: memory::filled(n_positions + 1, 0)?, head: 0, length: 0 })
    }

    #[inline(always)]
    fn push_if(&mut self, condition: bool, position: usize) {
        self.positions[self.length] = position as u32;
        self.length += usize::from(condition);
    }

    #[inline(always)]
    fn peek(&self, ahead: usize) -> Option<usize> {
        self.positions[..self.length].get(self.head + ahead).map(|&position| position as usize)
    }
}

pub struct Front {
    /// A position is an index into this.
    faces: Vec<u32>,
    unknowns: Vec<Unknowns>,
    /// For each unknown edge, its faces' positions, with its sign in them.
    faces_at: Buckets<Signed>,
    /// The faces that have come down to one unknown edge, and to two.
    ready: Queue,
    near: Queue,
    /// Faces whose turn came while their one unknown edge had a coefficient that cannot be divided by.
    undivided: Vec<u32>,
}

impl Front {
    pub fn new(peeler: &Peeler, faces: Vec<u32>) -> Result<Self> {
        let (matrix, unknown) = (peeler.matrix, &peeler.unknown[..]);
        let unknowns = memory::collect(faces.iter().map(|&face| {
            matrix.row(face as usize).iter().fold(Unknowns::default(), |Unknowns { count, exclusive_or }, &edge| {
                let is_unknown = u32::from(unknown[edge.index()]);
                Unknowns { count: count + is_unknown, exclusive_or: exclusive_or ^ (u32::from(edge) * is_unknown) }
            })
        }))?;
        // The known edges are listed too, which is quicker than telling them apart.
        let faces_at = Buckets::new(unknown.len(), |sorter| {
            for (position, &face) in faces.iter().enumerate() {
                let row = matrix.row(face as usize);
                row.iter().for_each(|edge| sorter.put(edge.index(), Signed::new(position, edge.is_negative())));
            }
        })?;
        let (mut ready, mut near) = (Queue::new(faces.len())?, Queue::new(faces.len())?);
        for (position, unknowns) in unknowns.iter().enumerate() {
            ready.push_if(unknowns.count <= 1, position);
            near.push_if(unknowns.count == 2, position);
        }
        Ok(Self { faces, unknowns, faces_at, ready, near, undivided: Vec::new() })
    }

    /// The edge is now known, from a face or as a symbol.
    #[inline(always)]
    pub fn learn(&mut self, peeler: &mut Peeler, edge: usize) {
        peeler.unknown[edge] = 0;
        for place in self.faces_at.get(edge) {
            let unknowns = &mut self.unknowns[place.index()];
            unknowns.count -= 1;
            unknowns.exclusive_or ^= u32::from(Signed::new(edge, place.is_negative()));
            let count = unknowns.count;
            self.ready.push_if(count == 1, place.index());
            self.near.push_if(count == 2, place.index());
        }
    }

    /// Makes each ready face a step, or a check if its edge became known while it waited.
    pub fn advance(&mut self, peeler: &mut Peeler) -> Result<()> {
        let has_unit_entries = peeler.matrix.has_unit_entries();
        while let Some(position) = self.ready.peek(0) {
            self.look_ahead();
            self.ready.head += 1;
            peeler.monitor.tick(c"peeling", self.ready.head, self.faces.len())?;
            let (face, Unknowns { count, exclusive_or }) = (self.faces[position], self.unknowns[position]);
            let edge = Signed::from(exclusive_or);
            if count == 0 {
                peeler.schedule.checks.push(face);
            } else if has_unit_entries
                || peeler.matrix.terms(face as usize).any(|term| term == (edge.index(), edge.sign()))
            {
                peeler.schedule.steps.push(Step { face, edge });
                self.learn(peeler, edge.index());
            } else {
                self.undivided.try_push(face)?;
            }
        }
        Ok(())
    }

    /// Fetches, in stages, what the next faces will need: a front under a poor tree is scattered over the mesh.
    #[inline(always)]
    fn look_ahead(&self) {
        let edge = |position: usize| Signed::from(self.unknowns[position].exclusive_or).index();
        if let (Some(far), Some(middle), Some(near), Some(next)) =
            [24, 16, 8, 4].map(|ahead| self.ready.peek(ahead)).into()
        {
            memory::prefetch(&self.unknowns, far);
            memory::prefetch(&self.faces, far);
            memory::prefetch(&self.faces_at.starts, edge(middle));
            memory::prefetch(&self.faces_at.items, self.faces_at.span(edge(near)).start);
            if let Some(last) = self.faces_at.get(edge(next)).last() {
                memory::prefetch(&self.unknowns, last.index());
            }
        }
    }

    /// An edge of a face with two unknown ones, so that peeling can go on from it.
    pub fn best_symbol(&mut self, peeler: &Peeler) -> Option<usize> {
        while self.unknowns[self.near.peek(0)?].count != 2 {
            self.near.head += 1;
        }
        let row = peeler.matrix.row(self.faces[self.near.peek(0)?] as usize);
        row.iter().map(|edge| edge.index()).find(|&edge| peeler.unknown[edge] == 1)
    }

    /// The faces that are neither steps nor checks, once every edge is known.
    pub fn into_leftovers(self) -> Vec<u32> {
        self.undivided
    }
}
