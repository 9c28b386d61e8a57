//! A complex from elements. Edges and faces are numbered along a front that crosses the mesh, for locality.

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
use crate::base::buckets::Buckets;
use crate::base::error::Result;
use crate::base::memory::{self, Grow};
use crate::base::monitor::Monitor;
use crate::base::parallel;
use crate::base::signed::Signed;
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
        let threads = parallel::useful_threads(threads, layout.n_elements);
        let elements = Elements::new(layout, n_nodes, nodes, threads)?;
        if layout.all(|shape| shape.faces().quadrangles.is_empty()) {
            build::<I, 2>(&elements, threads, monitor)
        } else {
            build::<I, 3>(&elements, threads, monitor)
        }
    }
}

/// Faces have up to `N + 1` nodes.
fn build<I: Index, const N: usize>(elements: &Elements<I>, threads: usize, monitor: &Monitor) -> Result<Complex> {
    let (layout, n_nodes) = (elements.layout, elements.n_nodes);
    let report = |step| monitor.report(c"complex", step, 4);
    report(0)?;
    let shift = if layout.all(Shape::is_surface) { 0 } else { N as u32 };
    let (order, table) = parallel::both(
        threads,
        || locality::breadth_first_order(n_nodes, elements.sample_links()),
        || Table::new(layout.n_elements << shift, threads),
    )?;
    let ranks = locality::ranks(&order, n_nodes)?;

    report(1)?;
    let ranges = parallel::ranges(layout.n_elements, threads);
    let sightings = parallel::map(ranges, |range| sightings::of_elements::<I, N>(elements, &ranks, range, shift))?;

    report(2)?;
    let tops = parallel::ranges(n_nodes, threads).enumerate();
    let faces = parallel::map(tops, |part| faces::distinct(&sightings, part, &table, shift))?;
    drop(sightings);
    let counts: Vec<_> = faces.iter().map(|faces| faces.rims.items.len()).collect();
    let n_faces = counts.iter().sum::<usize>();
    let (table, element_faces) =
        parallel::both(threads, || Table::new(n_faces * (N + 1), threads), || table.finish(&counts))?;
    let has_surfaces = !layout.all(|shape| !shape.is_surface());
    // With its corners in another order, only a simplex is sure to have the same faces.
    if N > 2 || faces.iter().any(|faces| faces.may_repeat) {
        elements.check_repeats()?;
    }

    report(3)?;
    let parts = || faces.iter().enumerate().map(|(part, faces)| (part, faces, counts[..part].iter().sum()));
    let far_edges = parallel::map(parts(), |(_, faces, first)| edges::far_edges(faces, first))?;
    let gradients = parallel::map(parts(), |part| edges::distinct(part, &far_edges, &order, &table))?;
    drop((far_edges, faces));
    let counts: Vec<_> = gradients.iter().map(|gradient| gradient.len() / 2).collect();
    let ([ranked, gradient], curl) = parallel::both(threads, || joined(gradients, &order), || table.finish(&counts))?;
    let mut curl = rows(gradient.n_rows(), N + 1, curl, N == 2)?;

    let divergence = if has_surfaces {
        let divergence;
        (curl, divergence) = put_surfaces_first(elements, &curl, &element_faces, shift)?;
        divergence
    } else {
        rows(n_faces, 1 << shift, element_faces, N == 2)?
    };
    let is_local = layout.n_elements - divergence.n_rows() <= n_faces / 4;
    let local = is_local.then(|| LocalOrder { nodes: order, gradient: Arc::new(ranked) });
    let [gradient, curl, divergence] = [gradient, curl, divergence].map(Arc::new);
    Ok(Complex { index_base: layout.index_base, gradient, curl, divergence, local })
}

/// G from its parts: with the nodes by rank, and by the caller's numbers.
fn joined(mut parts: Vec<Vec<Signed>>, order: &[u32]) -> Result<[Incidence; 2]> {
    let mut ranked = parts.remove(0);
    ranked.try_reserve_exact(parts.iter().map(Vec::len).sum())?;
    parts.into_iter().for_each(|part| ranked.extend_from_slice(&part));
    let numbered =
        memory::collect(ranked.iter().map(|end| Signed::new(order[end.index()] as usize, end.is_negative())))?;
    Ok([ranked, numbered].map(|entries| Incidence::uniform(order.len(), 2, entries)))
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
fn put_surfaces_first<I: Index>(
    elements: &Elements<I>,
    curl: &Incidence,
    element_faces: &[Signed],
    shift: u32,
) -> Result<(Incidence, Incidence)> {
    let (layout, n_faces) = (elements.layout, curl.n_rows());
    let (mut old, mut new) = (memory::with_capacity(n_faces)?, memory::filled(n_faces, Signed::NONE)?);
    let is_surface = |element: &usize| layout.shape(*element).is_surface();
    let surfaces = (0..layout.n_elements).filter(is_surface).map(|element| element_faces[element << shift]);
    let n_surfaces = surfaces.clone().count();
    for (position, face) in surfaces.chain((0..n_faces).map(Signed::positive)).enumerate() {
        if new[face.index()] == Signed::NONE {
            new[face.index()] = Signed::new(old.len(), face.is_negative());
            old.push(face);
        } else if position < n_surfaces {
            elements.check_repeats()?;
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
