//! The load on the edges that currents through the faces make, on cells of any shape.
//!
//! The integral of an edge function times a face function does not depend on a cell's size or shape. It is the flow
//! along the cell's edges, of least norm, that carries each face's current to that face's corners in equal shares.
//! Two cells give a common face the same shares, so the load has no divergence wherever the current has none.

use num_complex::Complex64;

use crate::algebra::dense::Symmetric;
use crate::algebra::scalar::Scalar;
use crate::base::error::{fail, Result};
use crate::base::memory::{self, Grow};
use crate::complex::{geometry, Complex, Dimension};

/// The work on a cell goes with the cube of its corners.
const MOST_CORNERS: usize = 256;

/// `points` has three coordinates for each node, and tells which way each cell is oriented.
pub fn from_current<T: Scalar>(complex: &Complex, points: &[f64], current: &[T]) -> Result<Vec<T>> {
    complex.check_serves("cotree_load_from_current")?;
    if !complex.has_cells() {
        fail!(
            Unsupported,
            "a load from currents needs the cells of a volume; make the complex with D, or from its elements"
        );
    }
    let current = complex.scale(Dimension::Face).removed(current)?;
    let mut load = memory::filled(complex.count(Dimension::Edge), T::zero())?;
    let (mut nodes, mut edges) = (Vec::new(), Vec::new());
    for cell in (0..complex.count(Dimension::Cell)).filter(|&cell| complex.leads(Dimension::Cell, cell)) {
        let faces = complex.divergence.row(cell);
        for face in faces.iter().map(|face| face.index()) {
            super::check_finite(&current[face..=face], "the current", complex.name(Dimension::Face, face))?;
        }
        if faces.iter().all(|face| current[face.index()].is_zero()) {
            continue;
        }
        let outwards = geometry::cell(complex, points, cell)?.volume.signum();
        complex.nodes_of(Dimension::Cell, cell, &mut nodes)?;
        if nodes.len() > MOST_CORNERS {
            let cell = complex.name(Dimension::Cell, cell);
            fail!(Limit at cell, "{cell} has {} corners; the limit for a load is {MOST_CORNERS}", nodes.len());
        }
        let (count, corner) = (nodes.len(), |node: usize| nodes.partition_point(|&item| (item as usize) < node));
        let mut outflows = memory::filled(count, T::zero())?;
        edges.clear();
        for face in faces {
            // Each corner is an end of two of the face's edges.
            let sides = complex.curl.row(face.index());
            let share = current[face.index()] * (outwards * face.factor() / (2 * sides.len()) as f64);
            complex.corners(face.index()).for_each(|node| outflows[corner(node)] += share);
            edges.try_extend(sides.iter().map(|edge| edge.index()))?;
        }
        edges.sort_unstable();
        edges.dedup();

        let ends = |edge: usize| complex.ends(edge).unwrap_or_default().map(corner);
        // The ones make the graph's Laplacian regular, and spread a net outflow evenly.
        let mut laplacian = memory::filled(count * count, 1.0)?;
        for [tail, head] in edges.iter().map(|&edge| ends(edge)) {
            for (row, column, value) in [(tail, tail, 1.0), (head, head, 1.0), (tail, head, -1.0), (head, tail, -1.0)] {
                laplacian[row * count + column] += value;
            }
        }
        let laplacian = Symmetric::new(count, |row, column| laplacian[row * count + column])?;
        for unit in [Complex64::ONE, Complex64::I].into_iter().take(1 + usize::from(T::IS_COMPLEX)) {
            let mut potential = memory::collect(outflows.iter().map(|value| (value.to_complex() * unit.conj()).re))?;
            laplacian.solve(&mut potential);
            for (&edge, [tail, head]) in edges.iter().map(|edge| (edge, ends(*edge))) {
                load[edge] += T::from_complex(unit * (potential[head] - potential[tail]));
            }
        }
    }
    let scales = complex.scale(Dimension::Edge);
    load.iter_mut().zip(scales.0).for_each(|(value, scale)| *value = *value * scale.recip());
    Ok(load)
}
