//! The route to cuts by a skeleton, and cuts as surfaces.

use super::cuts_of;
use crate::base::error::fail;
use crate::cuts::skeleton::Taken;
use crate::ffi::boundary::guard::guard;
use crate::ffi::boundary::{arrays, handle};
use crate::ffi::mesh::options::set;
use crate::ffi::{cotree_cuts, cotree_list, cotree_options, cotree_region, cotree_status};
use crate::options::RouteChoice;

/// The default route to cuts: peeling with symbols and an exact remainder, which serves every domain.
pub const COTREE_ROUTE_EXACT: i32 = 0;
/// Collapse the domain to a skeleton, check that it is a graph, and spread a cut from each of its loops (GSTT).
pub const COTREE_ROUTE_SKELETON: i32 = 1;
/// Reported only: the skeleton was no graph, or crossed an antiperiodic boundary, and the exact route took over.
pub const COTREE_ROUTE_EXACT_AFTER_INVALID_SKELETON: i32 = 2;
/// Reported only: GSTT stalled, and the exact route took over.
pub const COTREE_ROUTE_EXACT_AFTER_STALL: i32 = 3;
/// For loop fields: propagate each section's current from a tree that spans the conductors' surfaces and the sections'
/// curves, as Henrotte and Hameyer do. Cuts then take the exact route.
pub const COTREE_ROUTE_CONSTRAINED_TREE: i32 = 4;

pub(in crate::ffi) fn route_code(taken: Taken) -> i32 {
    match taken {
        Taken::Exact => COTREE_ROUTE_EXACT,
        Taken::Skeleton => COTREE_ROUTE_SKELETON,
        Taken::ExactAfterInvalidSkeleton => COTREE_ROUTE_EXACT_AFTER_INVALID_SKELETON,
        Taken::ExactAfterStall => COTREE_ROUTE_EXACT_AFTER_STALL,
        Taken::ConstrainedTree => COTREE_ROUTE_CONSTRAINED_TREE,
    }
}

/// Sets the route to cuts and loop fields: COTREE_ROUTE_EXACT, COTREE_ROUTE_SKELETON or COTREE_ROUTE_CONSTRAINED_TREE.
#[no_mangle]
pub unsafe extern "C" fn cotree_options_set_route(options: *mut cotree_options, route: i32) -> cotree_status {
    set(options, |options| {
        options.route = match route {
            COTREE_ROUTE_EXACT => RouteChoice::Exact,
            COTREE_ROUTE_SKELETON => RouteChoice::Skeleton,
            COTREE_ROUTE_CONSTRAINED_TREE => RouteChoice::ConstrainedTree,
            _ => fail!(InvalidArgument, "the route {route} is none of COTREE_ROUTE_EXACT, COTREE_ROUTE_SKELETON and COTREE_ROUTE_CONSTRAINED_TREE"),
        };
        Ok(())
    })
}

/// The COTREE_ROUTE_ by which the cuts were found.
#[no_mangle]
pub unsafe extern "C" fn cotree_cuts_route(cuts: *const cotree_cuts, route: *mut i32) -> cotree_status {
    guard(|| arrays::put(route, "route", route_code(cuts_of(cuts, "cotree_cuts_route")?.route.taken)))
}

/// What the collapse of COTREE_ROUTE_SKELETON left of K outside S, valid or not.
#[no_mangle]
pub unsafe extern "C" fn cotree_cuts_skeleton(cuts: *const cotree_cuts, out: *mut *mut cotree_region) -> cotree_status {
    handle::create(out, || {
        let cuts = cuts_of(cuts, "cotree_cuts_skeleton")?;
        let Some(skeleton) = &cuts.route.skeleton else {
            fail!(Unsupported, "the cuts have no skeleton: their options did not ask for COTREE_ROUTE_SKELETON");
        };
        // The cuts of one conductor share their analysis with others.
        Ok(skeleton.intersection(&*cuts.domain.region()?)?.into())
    })
}

/// One cut as a surface of dual faces, in triangles sorted by edge. Triangle k runs from the middle of `edges[k]` to
/// that of `faces[k]` and that of `cells[k]`. A path that crosses it along its normal gains `weights[k]` from the
/// cut, if the cell has a positive volume. In 2-D `cells` is empty, and the path crosses a segment from left to right.
#[no_mangle]
pub unsafe extern "C" fn cotree_cuts_dual_faces(
    cuts: *const cotree_cuts,
    cut: i64,
    edges: *mut *mut cotree_list,
    faces: *mut *mut cotree_list,
    cells: *mut *mut cotree_list,
    weights: *mut *mut cotree_list,
) -> cotree_status {
    guard(|| {
        let cuts = cuts_of(cuts, "cotree_cuts_dual_faces")?;
        let base = cuts.domain.complex.index_base;
        let places = [
            arrays::place(edges, "edges")?,
            arrays::place(faces, "faces")?,
            arrays::place(cells, "cells")?,
            arrays::place(weights, "weights")?,
        ];
        let triangles = cuts.dual_faces(arrays::position(cut, base, cuts.count(), "cut")?)?;
        let lists = [
            cotree_list::of_indices(triangles.iter().map(|triangle| triangle.edge), base)?,
            cotree_list::of_indices(triangles.iter().map(|triangle| triangle.face), base)?,
            cotree_list::of_indices(triangles.iter().filter_map(|triangle| triangle.cell), base)?,
            cotree_list::of(triangles.iter().map(|triangle| triangle.weight))?,
        ];
        for (place, list) in places.into_iter().zip(lists) {
            place.write(handle::give(list));
        }
        Ok(())
    })
}
