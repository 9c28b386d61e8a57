//! Betti numbers, torsion and generators.

use crate::base::error::fail;
use crate::cuts::generators::Side;
use crate::engine::homology::Homology;
use crate::ffi::boundary::arrays;
use crate::ffi::boundary::guard::guard;
use crate::ffi::boundary::handle::{self, handle};
use crate::ffi::mesh::complex::{complex_of, dimension_of};
use crate::ffi::mesh::options::options_of;
use crate::ffi::{cotree_complex, cotree_list, cotree_matrix, cotree_options, cotree_status};

/// Generators of homology, to sum a field over: points, loops, surfaces and volumes that are closed or end on S.
pub const COTREE_HOMOLOGY_CYCLES: i32 = 1;
/// Generators of cohomology: fields that are zero on S, have no derivative, and are not one.
pub const COTREE_HOMOLOGY_COCYCLES: i32 = 2;
/// Another basis of the cycles of dimension 1, which is not dual to the cocycles: short loops that pass no node twice.
pub const COTREE_HOMOLOGY_LOOPS: i32 = 400;

/// The homology groups of (K, S) over the integers.
pub struct cotree_homology(Homology);
handle!(cotree_homology);

/// Computes the homology of (K, S). Without D, the complex counts as having no cells. `options` may be null.
#[no_mangle]
pub unsafe extern "C" fn cotree_homology_new(
    complex: *const cotree_complex,
    options: *const cotree_options,
    out: *mut *mut cotree_homology,
) -> cotree_status {
    handle::create_together(
        out,
        || complex_of(complex),
        |complex| Homology::new(complex, &*options_of(options)?).map(cotree_homology),
    )
}

/// The Betti number of a dimension, from 0 to 3. A node that no edge of the complex uses does not count.
#[no_mangle]
pub unsafe extern "C" fn cotree_homology_betti(
    homology: *const cotree_homology,
    dimension: i32,
    betti: *mut i64,
) -> cotree_status {
    guard(|| {
        arrays::put(
            betti,
            "betti",
            handle::borrow(homology, "homology")?.0.betti[dimension_of(dimension)? as usize] as i64,
        )
    })
}

/// The torsion coefficients of the homology group of a dimension, each dividing the next: for dimension 1 of a
/// Klein bottle, just 2. They are also those of the cohomology group of the next dimension.
#[no_mangle]
pub unsafe extern "C" fn cotree_homology_torsion(
    homology: *const cotree_homology,
    dimension: i32,
    out: *mut *mut cotree_list,
) -> cotree_status {
    handle::create(out, || {
        let Homology { domain, torsion, .. } = &handle::borrow(homology, "homology")?.0;
        domain.complex.check_serves("cotree_homology_torsion")?;
        cotree_list::of(torsion[dimension_of(dimension)? as usize].iter().copied())
    })
}

/// An integer basis without torsion, as a matrix of the Betti number by the entities of a dimension from 0 to 3. `which`
/// is COTREE_HOMOLOGY_CYCLES or COTREE_HOMOLOGY_COCYCLES. Cocycle k sums to 1 over cycle k, and to 0 over the others.
/// Those of dimension 1 are the cuts and their cycles. There `which` may also be COTREE_HOMOLOGY_LOOPS.
#[no_mangle]
pub unsafe extern "C" fn cotree_homology_generators(
    homology: *const cotree_homology,
    dimension: i32,
    which: i32,
    out: *mut *mut cotree_matrix,
) -> cotree_status {
    handle::create(out, || {
        let side = match which {
            COTREE_HOMOLOGY_CYCLES => Side::Cycles,
            COTREE_HOMOLOGY_COCYCLES => Side::Cocycles,
            COTREE_HOMOLOGY_LOOPS => Side::Loops,
            _ => fail!(InvalidArgument, "{which} is none of the COTREE_HOMOLOGY_ constants"),
        };
        let homology = &handle::borrow(homology, "homology")?.0;
        homology.domain.complex.check_serves("cotree_homology_generators")?;
        Ok(homology.generators(dimension_of(dimension)?, side)?.into())
    })
}

/// Frees a homology.
#[no_mangle]
pub unsafe extern "C" fn cotree_homology_free(homology: *mut cotree_homology) {
    handle::free(homology);
}
