//! Thick cuts.

pub(in crate::ffi) mod basis;

pub(in crate::ffi) mod thin;

pub(in crate::ffi) mod skeleton;

pub(in crate::ffi) mod homology;

pub use basis::*;
pub use homology::*;
pub use skeleton::*;
pub use thin::*;

use super::boundary::arrays;
use super::boundary::guard::guard;
use super::boundary::handle::{self, handle};
use super::boundary::sized::sized_input;
use super::mesh::complex::complex_of;
use super::mesh::options::{options_of, set};
use super::{cotree_complex, cotree_matrix, cotree_options, cotree_status};
use crate::base::error::{fail, Result};
use crate::complex::Dimension;
use crate::cuts::{any::AnyCuts, Cuts};

/// The number of cuts.
pub const COTREE_CUTS_COUNT: i32 = 1;
/// The number of symbols that the analysis took.
pub const COTREE_CUTS_SYMBOLS: i32 = 2;
/// The number of distinct equations in those symbols.
pub const COTREE_CUTS_REMAINDER_ROWS: i32 = 3;

/// The sum of the sizes of a cut's coefficients: its L1 norm.
pub const COTREE_CUT_NORM: i32 = 1;
/// The size of a cut's largest coefficient.
pub const COTREE_CUT_LARGEST_COEFFICIENT: i32 = 2;
/// The number of edges on which a cut is not zero.
pub const COTREE_CUT_EDGES: i32 = 3;

/// Thick cuts: fields on edges, without curl and zero on S, of which no combination is a gradient. On a mesh they are
/// integers times the scale of each edge; on a general complex they are real.
pub struct cotree_cuts(AnyCuts);
handle!(cotree_cuts);

impl From<Cuts> for cotree_cuts {
    fn from(cuts: Cuts) -> Self {
        Self(AnyCuts::Exact(cuts))
    }
}

pub(super) unsafe fn any_cuts<'a>(cuts: *const cotree_cuts) -> Result<&'a AnyCuts> {
    Ok(&handle::borrow(cuts, "cuts")?.0)
}

/// The integer cuts that `call` needs.
pub(in crate::ffi) unsafe fn cuts_of<'a>(cuts: *const cotree_cuts, call: &str) -> Result<&'a Cuts> {
    let cuts = any_cuts(cuts)?.exact(call)?;
    cuts.domain.complex.check_serves(call).map(|()| cuts)
}

pub(in crate::ffi) unsafe fn cuts_to_change<'a>(cuts: *mut cotree_cuts, call: &str) -> Result<&'a mut Cuts> {
    let cuts = handle::borrow_mut(cuts, "cuts")?.0.exact_mut(call)?;
    cuts.domain.complex.check_serves(call).map(|()| cuts)
}

/// Sets whether new cuts are made small (1, the default) or left as elimination gives them (0), which is quicker.
#[no_mangle]
pub unsafe extern "C" fn cotree_options_set_small_cuts(options: *mut cotree_options, small: i32) -> cotree_status {
    set(options, |options| {
        if !matches!(small, 0 | 1) {
            fail!(InvalidArgument, "small is {small}; it must be 0 or 1");
        }
        options.keeps_raw_cuts = small == 0;
        Ok(())
    })
}

/// Finds a basis of H^1(K, S) over the integers, in exact arithmetic, and makes it small. On a general complex the
/// basis is real, and as small as the mesh's cuts are when interpolated. `options` may be null.
#[no_mangle]
pub unsafe extern "C" fn cotree_cuts_new(
    complex: *const cotree_complex,
    options: *const cotree_options,
    out: *mut *mut cotree_cuts,
) -> cotree_status {
    handle::create_together(
        out,
        || complex_of(complex),
        |complex| AnyCuts::new(complex, &*options_of(options)?).map(cotree_cuts),
    )
}

/// Replaces each cut c by a c + G p, for integer p, of the least L1 norm. Classes, order and dual cycles stay.
/// Antiperiodicity allows p to be all halves too, and can make the problem hard: a cut that cannot be proved
/// least is COTREE_ERROR_UNSUPPORTED.
#[no_mangle]
pub unsafe extern "C" fn cotree_cuts_minimize(cuts: *mut cotree_cuts) -> cotree_status {
    guard(|| cuts_to_change(cuts, "cotree_cuts_minimize")?.minimize(None))
}

/// cotree_cuts_minimize with a weight, not negative, for each edge. Weights are rounded to 2^-59 of their sum.
#[no_mangle]
pub unsafe extern "C" fn cotree_cuts_minimize_weighted(
    cuts: *mut cotree_cuts,
    weights: *const f64,
    n_weights: i64,
) -> cotree_status {
    guard(|| {
        let cuts = cuts_to_change(cuts, "cotree_cuts_minimize_weighted")?;
        let n_edges = cuts.domain.complex.count(Dimension::Edge);
        cuts.minimize(Some(sized_input(weights, n_weights, n_edges, "weights")?))
    })
}

/// The cuts as a matrix, cuts x edges.
#[no_mangle]
pub unsafe extern "C" fn cotree_cuts_matrix(cuts: *const cotree_cuts, out: *mut *mut cotree_matrix) -> cotree_status {
    handle::create(out, || Ok(any_cuts(cuts)?.matrix()?.into()))
}

/// The dual cycles, cuts x edges: cut k sums to 1 along cycle k and to 0 along the others. A cycle is closed, or
/// ends on S or on periodic twins.
#[no_mangle]
pub unsafe extern "C" fn cotree_cuts_cycles(cuts: *const cotree_cuts, out: *mut *mut cotree_matrix) -> cotree_status {
    handle::create(out, || Ok(any_cuts(cuts)?.cycle_matrix()?.into()))
}

/// One of the COTREE_CUTS_ figures.
#[no_mangle]
pub unsafe extern "C" fn cotree_cuts_statistic(cuts: *const cotree_cuts, which: i32, value: *mut i64) -> cotree_status {
    guard(|| {
        let [count, n_symbols, n_equations] = any_cuts(cuts)?.counts();
        let figure = match which {
            COTREE_CUTS_COUNT => count,
            COTREE_CUTS_SYMBOLS => n_symbols,
            COTREE_CUTS_REMAINDER_ROWS => n_equations,
            _ => fail!(InvalidArgument, "the statistic {which} is none of the COTREE_CUTS_ constants"),
        };
        arrays::put(value, "value", figure as i64)
    })
}

/// One of the COTREE_CUT_ figures of one cut, as its row of cotree_cuts_matrix has it but for any scale.
#[no_mangle]
pub unsafe extern "C" fn cotree_cuts_measure(
    cuts: *const cotree_cuts,
    cut: i64,
    which: i32,
    value: *mut i64,
) -> cotree_status {
    guard(|| {
        let cuts = any_cuts(cuts)?.exact("cotree_cuts_measure")?;
        let cut = arrays::position(cut, cuts.domain.complex.index_base, cuts.count(), "cut")?;
        let row = cuts.domain.edges.outer_cochain(&cuts.cochains[cut])?;
        let own = cuts.domain.complex.owned_range(Dimension::Edge);
        let row = row.iter().filter(|term| own.contains(&(term.0 as usize)));
        let mut sizes = row.clone().map(|term| term.1.abs());
        let figure = match which {
            COTREE_CUT_NORM => sizes.try_fold(0, |sum, size| crate::containers::chain::multiply_add(sum, 1, size))?,
            COTREE_CUT_LARGEST_COEFFICIENT => sizes.max().unwrap_or(0),
            COTREE_CUT_EDGES => row.count() as i64,
            _ => fail!(InvalidArgument, "the measure {which} is none of the COTREE_CUT_ constants"),
        };
        arrays::put(value, "value", figure)
    })
}

/// Frees cuts.
#[no_mangle]
pub unsafe extern "C" fn cotree_cuts_free(cuts: *mut cotree_cuts) {
    handle::free(cuts);
}
