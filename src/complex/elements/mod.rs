//! A complex from elements: finding the distinct faces and edges is a bucket sort by node, and then a small hash table
//! for each node.
//!
//! 1. The nodes are ordered breadth-first, as by Cuthill and McKee. A node's position there is its *rank*.
//! 2. Each element lists its faces. Such a half-face, one element's view of a face, is a *sighting*. It is filed under
//!    the face's node of highest rank, its *top*, and holds the other nodes, its *base* (`sightings`, `tetrahedra`).
//! 3. Node by node, equal bases are one face, and get the next number (`faces`). That fills D.
//! 4. The faces' sides are filed and numbered in the same way, each under its higher end (`edges`). That fills C and G.
//!
//! Threads take ranges of tops, and write to one `table` whose gaps are closed afterwards. The numbers follow a front
//! that crosses the mesh, which gives every later stage its locality, and do not depend on the threads. The command
//! line's files hold them, so they must not change; `c_tests/complex_numbering.c` pins them.

mod edges;
mod faces;
pub mod list;
mod shapes;
mod sightings;
mod table;
mod tetrahedra;

use std::sync::Arc;

use super::incidence::Incidence;
use super::{locality, Complex, Index, LocalOrder};
use crate::base::error::Result;
use crate::base::memory::{self, Grow};
use crate::base::monitor::Monitor;
use crate::containers::bits::Bits;
use crate::containers::buckets::Buckets;
use crate::containers::signed::Signed;
use crate::runtime::parallel;
use crate::runtime::team::Team;
use edges::Edges;
use faces::Faces;
use list::{Elements, Layout};
use shapes::Shape;
use table::Table;

impl Complex {
    /// `nodes` holds `layout.n_corners()` numbers.
    pub fn from_elements<I: Index>(
        layout: &Layout,
        n_nodes: usize,
        nodes: &[I],
        threads: usize,
        monitor: &Monitor,
    ) -> Result<Self> {
        let elements = Elements::new(layout, n_nodes, nodes);
        Team::during(parallel::useful_threads(threads, layout.n_elements), |team| {
            if layout.all(|shape| shape.faces().quadrangles.is_empty()) {
                build::<I, 2>(&elements, team, monitor)
            } else {
                build::<I, 3>(&elements, team, monitor)
            }
        })
    }
}

/// Checks the elements, orders their nodes and makes a table with these `lengths`.
fn prepare<I: Index>(elements: &Elements<I>, lengths: Vec<usize>, team: &Team) -> Result<(Vec<u32>, Table)> {
    let order = || locality::breadth_first_order(elements.n_nodes, elements.sample_links());
    let check = || {
        elements
            .check_all()
            .and_then(|()| Table::new(lengths, !elements.layout.all(|shape| shape == Shape::Tetrahedron)))
    };
    // A bad element is the better explanation of a failure.
    let (order, table) = team.both(|| Ok(order()), check)?;
    Ok((order?, table))
}

/// Faces have up to `N + 1` nodes.
fn build<I: Index, const N: usize>(elements: &Elements<I>, team: &Team, monitor: &Monitor) -> Result<Complex> {
    let (layout, n_nodes) = (elements.layout, elements.n_nodes);
    let report = |step| monitor.report(c"complex", step, 4);
    report(0)?;
    let shift = if layout.all(Shape::is_surface) { 0 } else { N as u32 };
    let ranges = parallel::ranges(layout.n_elements, team.size());
    let (order, table) = prepare(elements, ranges.clone().map(|range| range.len() << shift).collect(), team)?;
    let ranks = locality::ranks(&order, n_nodes)?;

    report(1)?;
    let sightings = team.map(ranges, |range| match layout.all(|shape| shape == Shape::Tetrahedron) {
        true => tetrahedra::sightings::<I, N>(elements, &ranks, range),
        false => sightings::of_elements(elements, &ranks, range, shift),
    })?;

    report(2)?;
    let tops = sightings::fair_ranges(&sightings, n_nodes);
    let faces = team.map(tops, |tops| faces::distinct(&sightings, tops, &table))?;
    drop((sightings, ranks));
    let counts: Vec<_> = faces.iter().map(|faces| faces.bases.items.len()).collect();
    let n_faces = counts.iter().sum::<usize>();
    let element_faces = table.finish(team, faces.iter().map(|faces| faces.columns.clone()).collect())?;
    if may_repeat(layout, &faces, &element_faces, shift)? {
        elements.check_repeats()?;
    }

    report(3)?;
    let table = Table::new(counts.iter().map(|count| count * (N + 1)).collect(), N > 2)?;
    let part = |part: usize| (&faces[part], counts[..part].iter().sum());
    let far_edges = team.map(0..faces.len(), |item| edges::far_edges(part(item)))?;
    let mut edges = team.map(0..faces.len(), |item| edges::distinct(part(item), &far_edges[item..], &order, &table))?;
    drop((far_edges, faces));
    let curl = table.finish(team, edges.iter().map(|edges| edges.columns.clone()).collect())?;
    let gradient = team.concatenate(edges.iter_mut().map(|edges| edges.direct(&order)))?;
    let gradient = Incidence::uniform(n_nodes, 2, gradient.into_flattened());
    let curl = rows(gradient.n_rows(), N + 1, curl, N == 2)?;

    let (curl, divergence) = if layout.all(|shape| !shape.is_surface()) {
        (curl, rows(n_faces, 1 << shift, element_faces, N == 2)?)
    } else {
        put_surfaces_first(layout, &curl, &element_faces, shift)?
    };
    let is_local = layout.n_elements - divergence.n_rows() <= n_faces / 4;
    let local = is_local.then(|| local_order(order, edges).map(Arc::new)).transpose()?;
    Ok(Complex { local, ..Complex::new(layout.index_base, [gradient, curl, divergence]) })
}

/// False only if no two elements have the same nodes, which spares sorting them all.
fn may_repeat<const N: usize>(
    layout: &Layout,
    faces: &[Faces<N>],
    element_faces: &[Signed],
    shift: u32,
) -> Result<bool> {
    // With its corners in another order, only a simplex is sure to have the same faces.
    if N > 2 || shift > 0 && faces.iter().any(|faces| faces.may_repeat) {
        return Ok(true);
    }
    let count = if layout.all(|shape| !shape.is_surface()) { 0 } else { element_faces.len() };
    let mut seen = Bits::empty(count)?;
    let mut triangles = (0..count >> shift).filter(|&element| layout.shape(element).is_surface());
    Ok(triangles.any(|element| !seen.insert(element_faces[element << shift].index())))
}

fn local_order(nodes: Vec<u32>, mut parts: Vec<Edges>) -> Result<LocalOrder> {
    let mut rows = parts.remove(0).ends;
    rows.try_reserve_exact(parts.iter().map(|part| part.ends.len()).sum())?;
    parts.into_iter().for_each(|part| rows.extend_from_slice(&part.ends));
    Ok(LocalOrder { gradient: Arc::new(Incidence::uniform(nodes.len(), 2, rows.into_flattened())), nodes })
}

/// Rows of `width` places each, some of which may be empty unless `are_full`.
fn rows(n_columns: usize, width: usize, mut places: Vec<Signed>, are_full: bool) -> Result<Incidence> {
    if are_full {
        return Ok(Incidence::uniform(n_columns, width, places));
    }
    let mut starts = memory::with_capacity(places.len() / width + 1)?;
    starts.push(0);
    for row in places.chunks_exact(width) {
        starts.push(starts[starts.len() - 1] + row.iter().filter_map(|place| place.some()).count() as u32);
    }
    places.retain(|&place| place != Signed::NONE);
    Ok(Incidence::ragged(n_columns, Buckets { starts, items: places }))
}

/// C and D, with the k-th surface element as face k, in its own direction.
fn put_surfaces_first(
    layout: &Layout,
    curl: &Incidence,
    element_faces: &[Signed],
    shift: u32,
) -> Result<(Incidence, Incidence)> {
    let n_faces = curl.n_rows();
    let (mut old, mut new) = (memory::with_capacity(n_faces)?, memory::filled(n_faces, Signed::NONE)?);
    let is_surface = |element: &usize| layout.shape(*element).is_surface();
    let surfaces = (0..layout.n_elements).filter(is_surface).map(|element| element_faces[element << shift]);
    for face in surfaces.chain((0..n_faces).map(Signed::positive)) {
        if new[face.index()] == Signed::NONE {
            new[face.index()] = Signed::new(old.len(), face.is_negative());
            old.push(face);
        }
    }
    let renumbered = Incidence::from_rows((n_faces, curl.n_columns()), curl.entries().len(), |face, terms| {
        terms.try_extend(curl.terms(old[face].index()).map(|(edge, value)| (edge as u32, value * old[face].sign())))
    })?;
    let cells = memory::collect((0..layout.n_elements).filter(|element| !is_surface(element)))?;
    let divergence = Incidence::from_rows((cells.len(), n_faces), 4 * cells.len(), |cell, terms| {
        let faces = element_faces[cells[cell] << shift..][..1 << shift].iter().filter_map(|face| face.some());
        terms.try_extend(faces.map(|face| (new[face.index()].index() as u32, new[face.index()].sign() * face.sign())))
    })?;
    Ok((renumbered, divergence))
}
