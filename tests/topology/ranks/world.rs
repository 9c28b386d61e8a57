//! The collective operations over channels. A rank that waits in vain gets an error, so that no test hangs.

use std::ffi::c_void;
use std::sync::mpsc::{self, Receiver, Sender};
use std::time::Duration;
use std::{slice, thread};

use cotree::ffi::*;

use crate::library::{make, Job, Outcome};

type Letter = (i32, Vec<i64>);

pub struct Rank {
    pub own: usize,
    to: Vec<Sender<Letter>>,
    from: Vec<Receiver<Letter>>,
}

unsafe extern "C" fn collective(
    context: *mut c_void,
    operation: i32,
    sent: *const i64,
    sent_counts: *const i32,
    sent_starts: *const i32,
    received: *mut i64,
    received_counts: *const i32,
    received_starts: *const i32,
) -> i32 {
    if operation == COTREE_COLLECTIVE_RELEASE {
        return 0;
    }
    let rank = &*context.cast::<Rank>();
    for (other, to) in rank.to.iter().enumerate() {
        let at = if operation == COTREE_COLLECTIVE_EXCHANGE { other } else { 0 };
        let words = slice::from_raw_parts(sent.add(*sent_starts.add(at) as usize), *sent_counts.add(at) as usize);
        if to.send((operation, words.to_vec())).is_err() {
            return 1;
        }
    }
    for (other, from) in rank.from.iter().enumerate() {
        let (is_minimum, Ok((theirs, words))) =
            (operation == COTREE_COLLECTIVE_MINIMUM, from.recv_timeout(Duration::from_secs(120)))
        else {
            return 2;
        };
        let at = if is_minimum { 0 } else { other };
        let room = slice::from_raw_parts_mut(
            received.add(*received_starts.add(at) as usize),
            *received_counts.add(at) as usize,
        );
        if (theirs, words.len()) != (operation, room.len()) {
            return 3;
        }
        for (place, word) in room.iter_mut().zip(words) {
            *place = if is_minimum && other > 0 { word.min(*place) } else { word };
        }
    }
    0
}

impl Rank {
    pub fn distribute(&self, part: &Job, global_nodes: &[i64]) -> Outcome<Job> {
        let (numbers, context) = (global_nodes.as_ptr(), std::ptr::from_ref(self).cast_mut().cast());
        let (own, count, n_nodes) = (self.own as i32, self.to.len() as i32, global_nodes.len() as i64);
        part.dialect.job(make(cotree_complex_free, |out| unsafe {
            cotree_complex_distribute_with(part.complex.0, numbers, n_nodes, own, count, Some(collective), context, out)
        })?)
    }
}

/// What `work` returns on each of `count` ranks.
pub fn on_ranks<T: Send>(count: usize, work: impl Fn(&Rank) -> T + Sync) -> Vec<T> {
    let mut ranks = Vec::from_iter((0..count).map(|own| Rank { own, to: Vec::new(), from: Vec::new() }));
    for (sender, receiver) in (0..count * count).map(|pair| (pair / count, pair % count)) {
        let (to, from) = mpsc::channel();
        ranks[sender].to.push(to);
        ranks[receiver].from.push(from);
    }
    thread::scope(|scope| {
        let work = &work;
        let threads = Vec::from_iter(ranks.into_iter().map(|rank| scope.spawn(move || work(&rank))));
        threads.into_iter().map(|thread| thread.join().unwrap()).collect()
    })
}
