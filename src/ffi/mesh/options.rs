//! Options that several jobs share.

use std::borrow::Cow;
use std::ffi::{c_char, c_void};
use std::sync::Arc;

use super::region::optional_region;
use crate::base::error::{fail, Result};
use crate::base::memory::Grow;
use crate::base::monitor::Monitor;
use crate::ffi::boundary::guard::guard;
use crate::ffi::boundary::handle::{self, handle};
use crate::ffi::boundary::{arrays, unmade};
use crate::ffi::{cotree_list, cotree_region, cotree_status};
use crate::options::{Options, Paired, Pairing, RemainderLimit, Tolerance, TreeChoice};

/// The default tree: whichever suits the job. Source fields and gauges take a breadth-first one.
pub const COTREE_TREE_AUTOMATIC: i32 = 0;
/// A breadth-first tree.
pub const COTREE_TREE_BREADTH_FIRST: i32 = 1;
/// A depth-first tree.
pub const COTREE_TREE_DEPTH_FIRST: i32 = 2;
/// A random tree, fixed by the seed.
pub const COTREE_TREE_RANDOM: i32 = 3;
/// A tree that is complete on the boundary of K: its edges there span each piece of that boundary.
pub const COTREE_TREE_BOUNDARY_FIRST: i32 = 4;
/// A breadth-first tree that the global numbers decide, so that a gauge is the same on any partition and on one rank.
pub const COTREE_TREE_REPRODUCIBLE: i32 = 500;

/// Settings for the calls that make a handle, which copy them. Null stands for the defaults: K is the whole
/// complex, S is empty, and one thread works.
pub struct cotree_options {
    options: Options,
    /// Whether a setter was given a handle whose own call had failed. What it was to set is then lacking.
    is_spoiled: bool,
}
handle!(cotree_options);

/// Told of a stage of long work and its fraction done, on the calling thread. Returns 0 to go on, and anything
/// else to cancel. It must return, and must not free or change the handles of the call.
pub type cotree_progress =
    Option<unsafe extern "C" fn(context: *mut c_void, stage: *const c_char, fraction: f64) -> i32>;

pub(in crate::ffi) unsafe fn options_of<'a>(options: *const cotree_options) -> Result<Cow<'a, Options>> {
    let borrowed = handle::optional(options, "options")?;
    if borrowed.is_some_and(|item| item.is_spoiled) {
        fail!(InvalidArgument, "the options lack a region or a list that a failed call did not make; check each call's status, and make new options");
    }
    Ok(borrowed.map_or_else(Cow::default, |item| Cow::Borrowed(&item.options)))
}

/// The whole of a setter. `change` must check before it writes.
pub(in crate::ffi) unsafe fn set(
    options: *mut cotree_options,
    change: impl FnOnce(&mut Options) -> Result<()>,
) -> cotree_status {
    guard(|| {
        let borrowed = handle::borrow_mut(options, "options")?;
        change(&mut borrowed.options).inspect_err(|error| borrowed.is_spoiled |= error.message.ends_with(unmade::CAUSE))
    })
}

/// Makes options that hold the defaults.
#[no_mangle]
pub unsafe extern "C" fn cotree_options_new(out: *mut *mut cotree_options) -> cotree_status {
    handle::create(out, || Ok(cotree_options { options: Options::default(), is_spoiled: false }))
}

/// Sets K. Inputs outside it are not read, and results there are zero. `region` may be null, for the whole complex.
#[no_mangle]
pub unsafe extern "C" fn cotree_options_set_domain(
    options: *mut cotree_options,
    region: *const cotree_region,
) -> cotree_status {
    set(options, |options| optional_region(region, "region").map(|region| options.domain = region))
}

/// Sets S, of which the part in K counts. Fields and cuts are zero on its edges, unless a call takes values for
/// them. A wall may be given by its faces or by its edges. `region` may be null, for none.
#[no_mangle]
pub unsafe extern "C" fn cotree_options_set_prescribed(
    options: *mut cotree_options,
    region: *const cotree_region,
) -> cotree_status {
    set(options, |options| optional_region(region, "region").map(|region| options.prescribed = region))
}

unsafe fn add_pairing(
    options: &mut Options,
    [first, second]: [*const cotree_list; 2],
    paired: Paired,
    sign: i32,
) -> Result<()> {
    let (first, second) = (handle::borrow(first, "first")?.0.clone(), handle::borrow(second, "second")?.0.clone());
    if first.len() != second.len() {
        fail!(Size, "the periodic lists differ in length: {} and {}", first.len(), second.len());
    }
    if let Paired::Edges(Some(directions)) = &paired {
        if directions.len() != first.len() {
            fail!(Size, "there are {} directions for {} periodic pairs", directions.len(), first.len());
        }
    }
    if !matches!(sign, 1 | -1) {
        fail!(InvalidArgument, "the sign is {sign}; it must be +1 (periodic) or -1 (antiperiodic)");
    }
    options.periodic.try_push(Pairing { first, second, paired, is_antiperiodic: sign < 0 })
}

/// Adds one periodic direction: each node of `second` is the image of that of `first`, and fields on the images
/// are `sign` (+1 or -1) times those on the originals. Pair a node on the axis of a rotation with itself. One call may
/// hold several directions of one sign, if the complex has D or is 2-D, and is three cells across.
#[no_mangle]
pub unsafe extern "C" fn cotree_options_add_periodic_nodes(
    options: *mut cotree_options,
    first: *const cotree_list,
    second: *const cotree_list,
    sign: i32,
) -> cotree_status {
    set(options, |options| add_pairing(options, [first, second], Paired::Nodes, sign))
}

/// cotree_options_add_periodic_nodes for pairs of edges. `directions` holds -1 where the image of the first edge
/// runs against the second, and otherwise +1. `directions` may be null, for all +1.
#[no_mangle]
pub unsafe extern "C" fn cotree_options_add_periodic_edges(
    options: *mut cotree_options,
    first: *const cotree_list,
    second: *const cotree_list,
    directions: *const cotree_list,
    sign: i32,
) -> cotree_status {
    set(options, |options| {
        let directions = handle::optional(directions, "directions")?.map(|directions| directions.0.clone());
        add_pairing(options, [first, second], Paired::Edges(directions), sign)
    })
}

/// Chooses the tree by one of the COTREE_TREE_ constants.
#[no_mangle]
pub unsafe extern "C" fn cotree_options_set_tree(options: *mut cotree_options, strategy: i32) -> cotree_status {
    set(options, |options| {
        options.tree = match strategy {
            COTREE_TREE_AUTOMATIC => TreeChoice::Automatic,
            COTREE_TREE_BREADTH_FIRST => TreeChoice::BreadthFirst,
            COTREE_TREE_DEPTH_FIRST => TreeChoice::DepthFirst,
            COTREE_TREE_RANDOM => TreeChoice::Random,
            COTREE_TREE_BOUNDARY_FIRST => TreeChoice::BoundaryFirst,
            COTREE_TREE_REPRODUCIBLE => TreeChoice::Reproducible,
            _ => fail!(InvalidArgument, "the tree strategy {strategy} is none of the COTREE_TREE_ constants"),
        };
        Ok(())
    })
}

/// Gives the tree by its edges, in place of a strategy. It must span K without a loop, all of S counting as one
/// node. Edges in S or outside K are passed over.
#[no_mangle]
pub unsafe extern "C" fn cotree_options_set_tree_edges(
    options: *mut cotree_options,
    edges: *const cotree_list,
) -> cotree_status {
    set(options, |options| {
        handle::borrow(edges, "edges").map(|edges| options.tree = TreeChoice::Given(edges.0.clone()))
    })
}

/// Sets the seed of the random tree. The default is 0.
#[no_mangle]
pub unsafe extern "C" fn cotree_options_set_seed(options: *mut cotree_options, seed: i64) -> cotree_status {
    set(options, |options| {
        options.seed = seed as u64;
        Ok(())
    })
}

/// Sets the largest residual that passes, relative to the largest value in the data. The default is 1e-10, or what
/// COTREE_COMPLEX_DIGITS says for rounded matrices. About 1e-4 suits data computed in single precision.
#[no_mangle]
pub unsafe extern "C" fn cotree_options_set_tolerance(options: *mut cotree_options, tolerance: f64) -> cotree_status {
    set(options, |options| {
        if !(tolerance.is_finite() && tolerance >= 0.0) {
            fail!(InvalidArgument, "the tolerance is {tolerance}; it must be finite and not negative");
        }
        (options.tolerance, options.is_tolerance_stated) = (Tolerance(tolerance), true);
        Ok(())
    })
}

/// Sets the most integer terms that exact elimination may store; it may take 8 times as many operations.
/// The default is 50,000,000, and a number above 2^30 counts as 2^30.
#[no_mangle]
pub unsafe extern "C" fn cotree_options_set_remainder_limit(options: *mut cotree_options, terms: i64) -> cotree_status {
    set(options, |options| {
        arrays::count(terms, "terms").map(|terms| options.remainder_limit = RemainderLimit(terms.min(1 << 30)))
    })
}

/// Lets a call use up to this many threads, which it joins before it returns. Results do not depend on the number.
/// The default is 1, or the environment variable COTREE_THREADS, which also serves the calls that take no options.
#[no_mangle]
pub unsafe extern "C" fn cotree_options_set_threads(options: *mut cotree_options, threads: i32) -> cotree_status {
    set(options, |options| {
        if threads < 1 {
            fail!(InvalidArgument, "the number of threads is {threads}; it must be at least 1");
        }
        options.threads = threads as usize;
        Ok(())
    })
}

/// Sets the progress callback. Handles made with these options keep it for their own long work, so `context` must
/// outlive them. `callback` may be null, for none. `context` may be null.
#[no_mangle]
pub unsafe extern "C" fn cotree_options_set_progress(
    options: *mut cotree_options,
    callback: cotree_progress,
    context: *mut c_void,
) -> cotree_status {
    let context = context as usize;
    set(options, |options| {
        options.monitor = callback.map_or_else(Monitor::default, |callback| {
            Monitor(Some(Arc::new(move |stage, fraction| {
                callback(context as *mut c_void, stage.as_ptr(), fraction) == 0
            })))
        });
        Ok(())
    })
}

/// Frees options.
#[no_mangle]
pub unsafe extern "C" fn cotree_options_free(options: *mut cotree_options) {
    handle::free(options);
}
