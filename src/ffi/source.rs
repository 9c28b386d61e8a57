//! Source fields.

use num_complex::Complex64;

use super::boundary::arrays::{self, Block};
use super::boundary::guard::guard;
use super::boundary::handle::{self, handle};
use super::mesh::complex::complex_of;
use super::mesh::options::{options_of, set};
use super::{cotree_complex, cotree_list, cotree_options, cotree_status};
use crate::algebra::scalar::Scalar;
use crate::base::error::fail;
use crate::complex::Dimension;
use crate::options::Method;
use crate::source::Source;

/// The default method: STT, going on as ESTT if that stalls.
pub const COTREE_METHOD_CASCADE: i32 = 0;
/// The spanning tree technique alone, which can end in COTREE_ERROR_STALLED.
pub const COTREE_METHOD_STT: i32 = 1;
/// The extended technique, which makes an edge a symbol wherever propagation stalls. If the tree stalls early, a
/// better one drives the solve and the field is then moved to yours; see COTREE_SOURCE_REGAUGED. So does the cascade.
pub const COTREE_METHOD_ESTT: i32 = 2;
/// The extended technique on the tree as given, however many symbols that takes.
pub const COTREE_METHOD_ESTT_AS_GIVEN: i32 = 3;

/// The method used: COTREE_METHOD_STT or COTREE_METHOD_ESTT.
pub const COTREE_SOURCE_METHOD: i32 = 1;
/// The number of symbols, which are the columns of the remainder.
pub const COTREE_SOURCE_SYMBOLS: i32 = 2;
/// The number of distinct equations in the symbols, which are the rows of the remainder.
pub const COTREE_SOURCE_REMAINDER_ROWS: i32 = 3;
/// The rank of the remainder. The symbols exceed it by the first Betti number.
pub const COTREE_SOURCE_REMAINDER_RANK: i32 = 4;
/// 1 if the chosen tree stalled so early that another one drives the solve, and the symbols are that one's;
/// otherwise 0. Fields are zero on the chosen tree either way.
pub const COTREE_SOURCE_REGAUGED: i32 = 5;

/// The analysis of C h = i, ready for any number of currents.
pub struct cotree_source(pub(in crate::ffi) Source);
handle!(cotree_source);

/// Chooses the method for source fields by one of the COTREE_METHOD_ constants.
#[no_mangle]
pub unsafe extern "C" fn cotree_options_set_method(options: *mut cotree_options, method: i32) -> cotree_status {
    set(options, |options| {
        options.method = match method {
            COTREE_METHOD_CASCADE => Method::Cascade,
            COTREE_METHOD_STT => Method::Stt,
            COTREE_METHOD_ESTT => Method::Estt,
            COTREE_METHOD_ESTT_AS_GIVEN => Method::EsttAsGiven,
            _ => fail!(InvalidArgument, "the method {method} is none of the COTREE_METHOD_ constants"),
        };
        Ok(())
    })
}

/// Analyses C h = i on (K, S), on any topology. `options` may be null.
#[no_mangle]
pub unsafe extern "C" fn cotree_source_new(
    complex: *const cotree_complex,
    options: *const cotree_options,
    out: *mut *mut cotree_source,
) -> cotree_status {
    handle::create_together(
        out,
        || complex_of(complex),
        |complex| Source::new(complex, &*options_of(options)?).map(cotree_source),
    )
}

unsafe fn solve<T: Scalar>(
    source: *const cotree_source,
    n_rhs: i64,
    (current, ld_current): (*const T, i64),
    values: Option<(*const T, i64)>,
    (field, ld_field): (*mut T, i64),
) -> cotree_status {
    guard(|| {
        let source = &handle::borrow(source, "source")?.0;
        let [n_edges, n_faces] =
            [Dimension::Edge, Dimension::Face].map(|dimension| source.domain.complex.n_own(dimension));
        let (fields, mut columns) = source.domain.together(|| {
            let current_block = Block::new(current, n_faces, n_rhs, ld_current, "current")?;
            let field_block = Block::new(field, n_edges, n_rhs, ld_field, "field")?;
            let currents = current_block.input(current)?;
            let values = values
                .map(|(values, ld)| Block::new(values, n_edges, n_rhs, ld, "values")?.input(values))
                .transpose()?;
            let fields = source.solve_own(&currents, values.as_deref())?;
            drop((currents, values));
            Ok((fields, field_block.output(field)?))
        })?;
        fields.write(&mut columns);
        Ok(())
    })
}

/// For each column i of `current`, with a value for each face, writes a column h of `field`, with a value for each
/// edge, such that C h = i on K. It is zero on the tree, on S and outside K. Every face is checked, and a current
/// that has no field is refused with its cause.
#[no_mangle]
pub unsafe extern "C" fn cotree_source_solve(
    source: *const cotree_source,
    n_rhs: i64,
    current: *const f64,
    ld_current: i64,
    field: *mut f64,
    ld_field: i64,
) -> cotree_status {
    solve(source, n_rhs, (current, ld_current), None, (field, ld_field))
}

/// cotree_source_solve for complex currents.
#[no_mangle]
pub unsafe extern "C" fn cotree_source_solve_complex(
    source: *const cotree_source,
    n_rhs: i64,
    current: *const f64,
    ld_current: i64,
    field: *mut f64,
    ld_field: i64,
) -> cotree_status {
    solve::<Complex64>(source, n_rhs, (current.cast(), ld_current), None, (field.cast(), ld_field))
}

/// cotree_source_solve for fields that equal `values` on S. A column of `values` has a place for each edge, of
/// which only those in S are read.
#[no_mangle]
pub unsafe extern "C" fn cotree_source_solve_prescribed(
    source: *const cotree_source,
    n_rhs: i64,
    current: *const f64,
    ld_current: i64,
    values: *const f64,
    ld_values: i64,
    field: *mut f64,
    ld_field: i64,
) -> cotree_status {
    solve(source, n_rhs, (current, ld_current), Some((values, ld_values)), (field, ld_field))
}

/// cotree_source_solve_prescribed for complex currents and values.
#[no_mangle]
pub unsafe extern "C" fn cotree_source_solve_prescribed_complex(
    source: *const cotree_source,
    n_rhs: i64,
    current: *const f64,
    ld_current: i64,
    values: *const f64,
    ld_values: i64,
    field: *mut f64,
    ld_field: i64,
) -> cotree_status {
    solve::<Complex64>(
        source,
        n_rhs,
        (current.cast(), ld_current),
        Some((values.cast(), ld_values)),
        (field.cast(), ld_field),
    )
}

/// The edges of the tree, ascending. Of periodic twins, the lowest stands for all.
#[no_mangle]
pub unsafe extern "C" fn cotree_source_tree(source: *const cotree_source, out: *mut *mut cotree_list) -> cotree_status {
    handle::create(out, || {
        let Source { domain, tree, .. } = &handle::borrow(source, "source")?.0;
        domain.complex.check_serves("cotree_source_tree")?;
        cotree_list::of_indices(domain.edges.origins_of(tree)?.iter(), domain.complex.index_base)
    })
}

/// One of the COTREE_SOURCE_ figures.
#[no_mangle]
pub unsafe extern "C" fn cotree_source_statistic(
    source: *const cotree_source,
    which: i32,
    value: *mut i64,
) -> cotree_status {
    guard(|| {
        let source = &handle::borrow(source, "source")?.0;
        let figure = match which {
            COTREE_SOURCE_METHOD if source.method == Method::Stt => COTREE_METHOD_STT as usize,
            COTREE_SOURCE_METHOD => COTREE_METHOD_ESTT as usize,
            COTREE_SOURCE_SYMBOLS => source.solver.remainder()[0],
            COTREE_SOURCE_REMAINDER_ROWS => source.solver.remainder()[1],
            COTREE_SOURCE_REMAINDER_RANK => source.solver.remainder()[2],
            COTREE_SOURCE_REGAUGED => source.regauge.is_some().into(),
            _ => fail!(InvalidArgument, "the statistic {which} is none of the COTREE_SOURCE_ constants"),
        };
        arrays::put(value, "value", figure as i64)
    })
}

/// Frees a source analysis.
#[no_mangle]
pub unsafe extern "C" fn cotree_source_free(source: *mut cotree_source) {
    handle::free(source);
}
