//! Partitioned meshes: a complex as one rank's part.

use std::ffi::c_void;
use std::ptr;
use std::sync::Arc;

use crate::base::error::{fail, Result};
use crate::complex::checked_count;
use crate::complex::Complex;
use crate::complex::Dimension;
use crate::ffi::boundary::guard::guard;
use crate::ffi::boundary::sized::sized_input;
use crate::ffi::boundary::{arrays, handle};
use crate::ffi::cotree_list;
use crate::ffi::cotree_matrix;
use crate::ffi::data::matrix::matrix_of;
use crate::ffi::mesh::complex::complex_of;
use crate::ffi::mesh::complex::dimension_of;
use crate::ffi::{cotree_complex, cotree_status};
use crate::ranks::{Ranks, Spans, Transport};

/// As MPI_Allreduce with MPI_MIN, of `sent_counts[0]` words.
pub const COTREE_COLLECTIVE_MINIMUM: i32 = 1;
/// As MPI_Alltoallv.
pub const COTREE_COLLECTIVE_EXCHANGE: i32 = 2;
/// As MPI_Allgatherv, to which this rank gives `sent_counts[0]` words.
pub const COTREE_COLLECTIVE_GATHER: i32 = 3;
/// The last use of the context, once no handle needs it. The arrays hold nothing.
pub const COTREE_COLLECTIVE_RELEASE: i32 = 4;

/// Does one of the COTREE_COLLECTIVE_ operations together with the other ranks, on the calling thread, and returns 0
/// or an error code. Counts and starts are in words, with an entry for each rank where MPI has one.
pub type cotree_collective = Option<
    unsafe extern "C" fn(
        context: *mut c_void,
        operation: i32,
        sent: *const i64,
        sent_counts: *const i32,
        sent_starts: *const i32,
        received: *mut i64,
        received_counts: *const i32,
        received_starts: *const i32,
    ) -> i32,
>;

struct Host {
    callback: cotree_collective,
    context: usize,
}

/// Words with their counts and starts.
type Side<'a, Words> = (Words, &'a [i32], &'a [i32]);

impl Host {
    fn call(&self, operation: i32, sent: Side<&[i64]>, received: Side<&mut [i64]>) -> i32 {
        // MPI refuses two buffers at one address, which is what two empty vectors have.
        let (nothing, mut nowhere) = (0, 0);
        let from = if sent.0.is_empty() { ptr::from_ref(&nothing) } else { sent.0.as_ptr() };
        let to = if received.0.is_empty() { ptr::from_mut(&mut nowhere) } else { received.0.as_mut_ptr() };
        let [from_counts, from_starts, to_counts, to_starts] =
            [sent.1, sent.2, received.1, received.2].map(<[i32]>::as_ptr);
        // SAFETY: the arrays are as long as their counts and starts say.
        self.callback.map_or(0, |callback| unsafe {
            callback(self.context as *mut c_void, operation, from, from_counts, from_starts, to, to_counts, to_starts)
        })
    }
}

impl Transport for Host {
    fn minimum(&self, own: &[i64], least: &mut [i64]) -> i32 {
        let count = [own.len() as i32];
        self.call(COTREE_COLLECTIVE_MINIMUM, (own, &count, &[0]), (least, &count, &[0]))
    }

    fn exchange(&self, (sent, from): (&[i64], &Spans), (received, to): (&mut [i64], &Spans)) -> i32 {
        self.call(COTREE_COLLECTIVE_EXCHANGE, (sent, &from.counts, &from.starts), (received, &to.counts, &to.starts))
    }

    fn gather(&self, own: &[i64], (all, spans): (&mut [i64], &Spans)) -> i32 {
        self.call(COTREE_COLLECTIVE_GATHER, (own, &[own.len() as i32], &[0]), (all, &spans.counts, &spans.starts))
    }
}

impl Drop for Host {
    fn drop(&mut self) {
        self.call(COTREE_COLLECTIVE_RELEASE, (&[], &[0], &[0]), (&mut [], &[0], &[0]));
    }
}

/// The whole of a call that makes a distributed complex.
unsafe fn join(
    (rank, n_ranks): (i32, i32),
    (callback, context): (cotree_collective, *mut c_void),
    out: *mut *mut cotree_complex,
    make: impl FnOnce(&Arc<Ranks>) -> Result<Complex>,
) -> cotree_status {
    guard(|| {
        if n_ranks < 1 {
            fail!(
                InvalidArgument,
                "there are no ranks: MPI is not running, or the communicator is null or an intercommunicator"
            );
        }
        let host = Box::new(Host { callback, context: context as usize });
        if callback.is_none() {
            fail!(NullPointer, "callback is null");
        }
        if !(0..n_ranks).contains(&rank) {
            fail!(InvalidArgument, "the rank is {rank} of {n_ranks}; ranks count from 0");
        }
        let ranks = Arc::new(Ranks::new(rank as usize, n_ranks as usize, host));
        let work = || Ok((arrays::place(out, "out")?, Arc::new(make(&ranks)?)));
        let (out, complex) = ranks.together(work, |error| error)?;
        out.write(handle::give(cotree_complex(complex)));
        Ok(())
    })
}

/// Joins the ranks' parts into one distributed complex, on which the calls that docs/mpi.md lists are collective.
/// `global_nodes` has a number for each node of `part`, by which all ranks know it. `rank` counts from 0. The library
/// releases `context` through the callback, also if this call fails, unless `n_ranks` is 0. With MPI, call cotree_complex_distribute of
/// cotree_mpi.h, which supplies the last four inputs.
#[no_mangle]
pub unsafe extern "C" fn cotree_complex_distribute_with(
    part: *const cotree_complex,
    global_nodes: *const i64,
    n_global_nodes: i64,
    rank: i32,
    n_ranks: i32,
    callback: cotree_collective,
    context: *mut c_void,
    out: *mut *mut cotree_complex,
) -> cotree_status {
    join((rank, n_ranks), (callback, context), out, |ranks| {
        let part = &handle::borrow(part, "part")?.0;
        part.distributed(sized_input(global_nodes, n_global_nodes, part.count(Dimension::Node), "global_nodes")?, ranks)
    })
}

/// Makes a distributed complex from G, C and D as PETSc and hypre hold them, of any order: each rank gives a run of
/// consecutive rows of each, in the order of the ranks, with global columns. `d` may be null, on all ranks.
///
/// A rank owns the edges, faces and cells of its rows. Its lists and vectors are of those, numbered from the index
/// base, and its matrices are their rows with global columns. It owns a run of `n_own_nodes` nodes, or with -1 an even
/// share. Messages name entities by their global numbers. The last four inputs are as in
/// cotree_complex_distribute_with. With MPI, call cotree_complex_from_rows of cotree_mpi.h.
#[no_mangle]
pub unsafe extern "C" fn cotree_complex_from_rows_with(
    g: *const cotree_matrix,
    c: *const cotree_matrix,
    d: *const cotree_matrix,
    n_own_nodes: i64,
    rank: i32,
    n_ranks: i32,
    callback: cotree_collective,
    context: *mut c_void,
    out: *mut *mut cotree_complex,
) -> cotree_status {
    join((rank, n_ranks), (callback, context), out, |ranks| {
        let (g, c, d) =
            (matrix_of(g, "g")?, matrix_of(c, "c")?, (!d.is_null()).then(|| matrix_of(d, "d")).transpose()?);
        let n_own_nodes = (n_own_nodes != -1).then(|| checked_count(n_own_nodes, "n_own_nodes")).transpose()?;
        Complex::from_rows((&g, &c, d.as_deref()), n_own_nodes, ranks)
    })
}

/// The entities of a dimension whose copies on this rank are those that count in a sum over the ranks, ascending.
#[no_mangle]
pub unsafe extern "C" fn cotree_complex_owned(
    complex: *const cotree_complex,
    dimension: i32,
    out: *mut *mut cotree_list,
) -> cotree_status {
    handle::create(out, || {
        let (complex, dimension) = (complex_of(complex)?, dimension_of(dimension)?);
        let is_owned = |&entity: &usize| complex.numbers(dimension).is_some() || complex.leads(dimension, entity);
        cotree_list::of_indices((0..complex.n_own(dimension)).filter(is_owned), complex.index_base)
    })
}
