//! Tree-cotree gauges: the split of the edges, and its matrices.

// In the order of the header.
pub(in crate::ffi) mod system;

mod vectors;

mod iterative;

mod order;

mod numbering;

mod reduction;
mod reduction_vectors;

mod in_place;

pub use in_place::*;
pub use iterative::*;
pub use numbering::*;
pub use order::*;
pub use reduction::*;
pub use reduction_vectors::*;
pub use system::*;
pub use vectors::*;

use std::sync::Arc;

use super::boundary::arrays;
use super::boundary::guard::guard;
use super::boundary::handle::{self, handle};
use super::mesh::complex::complex_of;
use super::mesh::options::{options_of, set};
use super::mesh::region::optional_region;
use super::{cotree_complex, cotree_list, cotree_matrix, cotree_options, cotree_region, cotree_status};
use crate::base::error::{fail, Result};
use crate::complex::checked_count;
use crate::gauge::{matrices::Operator, Gauge};
use crate::options::System;

/// L = [I | -F]: cotree edges x edges, with L G = 0 and C = C_c L. Of periodic twins, only the lowest has a column.
pub const COTREE_GAUGE_L: i32 = 1;
/// The essential incidence matrix F: cotree edges x tree edges.
pub const COTREE_GAUGE_F: i32 = 2;
/// The cutset matrix G' = [F; I]: edges x tree edges. Its columns are a basis of the fields that the gauge removes.
pub const COTREE_GAUGE_CUTSETS: i32 = 3;
/// An orthonormal basis of the solenoidal fields: edges x cotree edges. It is dense, exists only assembled, and
/// is refused with COTREE_ERROR_LIMIT above 4096 free edges.
pub const COTREE_GAUGE_ORTHONORMAL: i32 = 4;
/// A sparse basis Z of the fields that the gauge removes: edges x fields. It has the gradient of each free node off the
/// conductors, but for one in each piece that nothing grounds, and then a small cut for each hole, further wall and
/// floating conductor. On a distributed complex the columns are global. It exists only assembled.
pub const COTREE_GAUGE_KERNEL: i32 = 600;
/// G without entries on S or outside K, as hypre's AMS takes it: edges x nodes. The lowest of some periodic twins has
/// the column of all. It exists only assembled.
pub const COTREE_GAUGE_GRADIENT: i32 = 601;

/// The number of cotree edges, which are the unknowns.
pub const COTREE_GAUGE_COTREE_SIZE: i32 = 1;
/// The number of tree edges, the extra ones included.
pub const COTREE_GAUGE_TREE_SIZE: i32 = 2;
/// The number of extra edges: the first Betti number of K modulo S and the conducting region.
pub const COTREE_GAUGE_EXTRA_SIZE: i32 = 3;
/// The rows of the caller's matrix: all edges, or the unknowns of cotree_options_set_system.
pub const COTREE_GAUGE_SYSTEM_SIZE: i32 = 4;
/// The number of unknowns of all ranks together, each counted once.
pub const COTREE_GAUGE_GLOBAL_SIZE: i32 = 5;
/// How many of those this rank owns.
pub const COTREE_GAUGE_OWNED_SIZE: i32 = 6;

/// A split of the free edges into a tree, on which the potential can be set to zero, and a cotree.
pub struct cotree_gauge(pub(in crate::ffi) Arc<Gauge>);
handle!(cotree_gauge);

unsafe fn gauge_of<'a>(gauge: *const cotree_gauge) -> Result<&'a Arc<Gauge>> {
    Ok(&handle::borrow(gauge, "gauge")?.0)
}

/// The gauge, if its complex is of a kind that serves `call`.
unsafe fn serving<'a>(gauge: *const cotree_gauge, call: &str) -> Result<&'a Arc<Gauge>> {
    let gauge = gauge_of(gauge)?;
    gauge.domain.complex.check_serves(call).map(|()| gauge)
}

fn operator_of(which: i32) -> Result<Operator> {
    Ok(match which {
        COTREE_GAUGE_L => Operator::L,
        COTREE_GAUGE_F => Operator::F,
        COTREE_GAUGE_CUTSETS => Operator::Cutsets,
        _ => fail!(
            InvalidArgument,
            "the matrix {which} is none of COTREE_GAUGE_L, COTREE_GAUGE_F and COTREE_GAUGE_CUTSETS; the others exist only assembled"
        ),
    })
}

/// Sets the conducting region of an eddy-current system. A gauge keeps all of its free edges as unknowns, and
/// removes only the curl-free fields that are zero on it. `region` may be null, for none.
#[no_mangle]
pub unsafe extern "C" fn cotree_options_set_conducting(
    options: *mut cotree_options,
    region: *const cotree_region,
) -> cotree_status {
    set(options, |options| optional_region(region, "region").map(|region| options.conducting = region))
}

/// Makes a gauge serve a system of `n_unknowns`, of which only some are edges. The others, such as a nodal potential,
/// circuit rows or higher functions, stay in the cotree. `edges` has the unknown of each edge, which periodic twins may
/// share. For an edge that is minus its unknown k, it has -k, or -1 - k from index base 0. `fixed` lists unknowns whose
/// values are given; edges among them join S. Wherever the gauge and its reductions speak of edges, in lists, vectors
/// and matrices, they then mean the system's unknowns. `edges` may be null, if the edges come first.
/// `fixed` may be null, for none. `n_unknowns` 0 goes back to the edges alone.
#[no_mangle]
pub unsafe extern "C" fn cotree_options_set_system(
    options: *mut cotree_options,
    n_unknowns: i64,
    edges: *const cotree_list,
    fixed: *const cotree_list,
) -> cotree_status {
    set(options, |options| {
        let list =
            |list, name| Result::<_>::Ok(handle::optional::<cotree_list>(list, name)?.map(|list| list.0.clone()));
        let (n_unknowns, edges, fixed) =
            (checked_count(n_unknowns, "n_unknowns")?, list(edges, "edges")?, list(fixed, "fixed")?);
        options.system = (n_unknowns > 0).then_some(System { n_unknowns, edges, fixed });
        Ok(())
    })
}

/// On a mesh that is distributed by its parts, gives each unknown of cotree_options_set_system the number by which all
/// ranks know it. Those of the edges are not read. `numbers` may be null, for none.
#[no_mangle]
pub unsafe extern "C" fn cotree_options_set_global_unknowns(
    options: *mut cotree_options,
    numbers: *const cotree_list,
) -> cotree_status {
    set(options, |options| {
        handle::optional(numbers, "numbers").map(|list| options.global_unknowns = list.map(|list| list.0.clone()))
    })
}

/// Sets the most entries, in both triangles, of a matrix that a gauge or its reductions assemble. The default is
/// 250,000,000.
#[no_mangle]
pub unsafe extern "C" fn cotree_options_set_fill_limit(options: *mut cotree_options, entries: i64) -> cotree_status {
    set(options, |options| arrays::count(entries, "entries").map(|entries| options.fill_limit = Some(entries)))
}

/// Splits the edges of K outside S, on any topology. The tree is a spanning forest and one extra edge for each
/// cut, so that the cotree's columns of C are independent. `options` may be null.
#[no_mangle]
pub unsafe extern "C" fn cotree_gauge_new(
    complex: *const cotree_complex,
    options: *const cotree_options,
    out: *mut *mut cotree_gauge,
) -> cotree_status {
    handle::create_together(
        out,
        || complex_of(complex),
        |complex| Ok(cotree_gauge(Arc::new(Gauge::new(complex, &*options_of(options)?)?))),
    )
}

/// Those of the rank's unknowns that are the caller's.
fn own_list(gauge: &Gauge, unknowns: impl Iterator<Item = usize>) -> Result<cotree_list> {
    let own = gauge.unknowns.owned();
    cotree_list::of_indices(
        unknowns.filter(|unknown| own.contains(unknown)).map(|unknown| unknown - own.start),
        gauge.index_base(),
    )
}

unsafe fn edges_of_slots(
    gauge: *const cotree_gauge,
    out: *mut *mut cotree_list,
    slots: fn(&Gauge) -> std::ops::Range<usize>,
) -> cotree_status {
    handle::create(out, || {
        let gauge = gauge_of(gauge)?;
        own_list(gauge, slots(gauge).map(|slot| gauge.slots.origin(slot)))
    })
}

/// The cotree edges, ascending: the rows of L and F. Of periodic twins, the lowest stands for all.
#[no_mangle]
pub unsafe extern "C" fn cotree_gauge_cotree(gauge: *const cotree_gauge, out: *mut *mut cotree_list) -> cotree_status {
    edges_of_slots(gauge, out, |gauge| 0..gauge.n_cotree)
}

/// The tree edges with the extra ones, ascending: the columns of F. A solver that fixes them to zero itself must pass
/// its load to cotree_gauge_check_rhs or cotree_gauge_repair_rhs first, or the tree carries away its divergence.
#[no_mangle]
pub unsafe extern "C" fn cotree_gauge_tree(gauge: *const cotree_gauge, out: *mut *mut cotree_list) -> cotree_status {
    edges_of_slots(gauge, out, |gauge| gauge.n_cotree..gauge.n_slots())
}

/// The cotree edges and then the tree edges: the order of columns in which L is [I | -F].
#[no_mangle]
pub unsafe extern "C" fn cotree_gauge_permutation(
    gauge: *const cotree_gauge,
    out: *mut *mut cotree_list,
) -> cotree_status {
    edges_of_slots(gauge, out, |gauge| 0..gauge.n_slots())
}

/// The tree edges beyond a spanning forest, ascending.
#[no_mangle]
pub unsafe extern "C" fn cotree_gauge_extra_edges(
    gauge: *const cotree_gauge,
    out: *mut *mut cotree_list,
) -> cotree_status {
    handle::create(out, || {
        let gauge = gauge_of(gauge)?;
        own_list(gauge, gauge.extra_edges()?.iter())
    })
}

/// Assembles one of the COTREE_GAUGE_ matrices. A distributed complex has COTREE_GAUGE_KERNEL and COTREE_GAUGE_GRADIENT
/// alone, and all ranks make the call.
#[no_mangle]
pub unsafe extern "C" fn cotree_gauge_matrix(
    gauge: *const cotree_gauge,
    which: i32,
    out: *mut *mut cotree_matrix,
) -> cotree_status {
    if !matches!(which, COTREE_GAUGE_KERNEL | COTREE_GAUGE_GRADIENT) {
        return handle::create(out, || {
            let gauge = serving(gauge, "cotree_gauge_matrix of L, F, the cutsets or the orthonormal basis")?;
            let is_dense = which == COTREE_GAUGE_ORTHONORMAL;
            if is_dense { gauge.orthonormal_basis() } else { gauge.matrix(operator_of(which)?) }
                .map(cotree_matrix::from)
        });
    }
    handle::create_together(
        out,
        || Ok(&gauge_of(gauge)?.domain.complex),
        |complex| {
            let gauge = gauge_of(gauge)?;
            gauge.domain.check_is_shared()?;
            complex.check_same(which.into(), "the choice of a matrix")?;
            if which == COTREE_GAUGE_KERNEL { gauge.kernel_matrix() } else { gauge.gradient_matrix() }
                .map(cotree_matrix::from)
        },
    )
}

/// Predicts the entries of COTREE_GAUGE_L, COTREE_GAUGE_F or COTREE_GAUGE_CUTSETS from a sample of its rows.
#[no_mangle]
pub unsafe extern "C" fn cotree_gauge_fill(gauge: *const cotree_gauge, which: i32, entries: *mut i64) -> cotree_status {
    guard(|| {
        arrays::put(
            entries,
            "entries",
            serving(gauge, "cotree_gauge_fill")?.predicted_entries(operator_of(which)?)? as i64,
        )
    })
}

/// COTREE_GAUGE_COTREE_SIZE, COTREE_GAUGE_TREE_SIZE or COTREE_GAUGE_EXTRA_SIZE.
#[no_mangle]
pub unsafe extern "C" fn cotree_gauge_statistic(
    gauge: *const cotree_gauge,
    which: i32,
    value: *mut i64,
) -> cotree_status {
    guard(|| {
        let gauge = gauge_of(gauge)?;
        let is_own = |unknown: &usize| gauge.unknowns.owned().contains(unknown);
        if matches!(which, COTREE_GAUGE_GLOBAL_SIZE | COTREE_GAUGE_OWNED_SIZE) {
            gauge.check_knows_further()?;
        }
        let figure = match which {
            COTREE_GAUGE_COTREE_SIZE => gauge.own_cotree().len(),
            COTREE_GAUGE_SYSTEM_SIZE => gauge.unknowns.owned().len(),
            COTREE_GAUGE_GLOBAL_SIZE => gauge.numbering.as_ref().map_or(gauge.n_cotree, |all| all.n_global),
            COTREE_GAUGE_OWNED_SIZE => gauge.numbering.as_ref().map_or(gauge.n_cotree, |all| all.n_owned),
            COTREE_GAUGE_TREE_SIZE => {
                (gauge.n_cotree..gauge.n_slots()).map(|slot| gauge.slots.origin(slot)).filter(is_own).count()
            }
            COTREE_GAUGE_EXTRA_SIZE => gauge.extra_edges()?.iter().filter(is_own).count(),
            _ => fail!(InvalidArgument, "the statistic {which} is none of the COTREE_GAUGE_ sizes"),
        };
        arrays::put(value, "value", figure as i64)
    })
}

/// Frees a gauge.
#[no_mangle]
pub unsafe extern "C" fn cotree_gauge_free(gauge: *mut cotree_gauge) {
    handle::free(gauge);
}
