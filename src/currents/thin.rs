//! Wires of edges and sheets of faces. Their current runs along edges, and is moved into the cells around those.
//!
//! Halfway along an edge, its current is spread evenly over the cells there. Within the cells at each node, the least
//! current joins what arrives to what leaves. So it stays within one cell of the conductor, and links what that links.

use std::sync::Arc;

use super::balance::ACCURATE;
use super::paths::Paths;
use crate::algebra::dense::Symmetric;
use crate::algebra::scalar;
use crate::algebra::vector::Vector;
use crate::base::error::{fail, Result};
use crate::base::memory::{self, Grow};
use crate::complex::arrow::Arrow;
use crate::complex::geometry::{self, Cell};
use crate::complex::incidence::Incidence;
use crate::complex::region::Region;
use crate::complex::Dimension;
use crate::containers::bits::Bits;
use crate::containers::buckets::Buckets;
use crate::containers::chain::Chain;
use crate::containers::signed::Signed;
use crate::containers::union_find::UnionFind;
use crate::cuts::Cuts;
use crate::domain::{periodic, Domain};
use crate::gauge::Gauge;
use crate::options::{Options, TreeChoice};
use crate::tree::forest::Forest;

pub struct Thin {
    /// K, without S.
    pub around: Domain,
    /// Of the conductor, modulo its terminals.
    cuts: Cuts,
    /// For each node, the lowest of its periodic twins.
    classes: Vec<u32>,
}

impl Thin {
    pub fn new(conductor: Region, terminals: Option<&Region>, options: &Options) -> Result<Self> {
        let (complex, conductor) = (conductor.complex.clone(), Arc::new(conductor));
        let prescribed = terminals.map(|terminals| terminals.intersection(&conductor).map(Arc::new)).transpose()?;
        let of_conductor =
            Options { domain: Some(conductor.clone()), prescribed, tree: TreeChoice::Automatic, ..options.clone() };
        let (cuts, around) = (Cuts::new(&complex, &of_conductor)?, Domain::new(&complex, options)?);
        if cuts.count() == 0 {
            let uses = conductor.uses_of_sides(Dimension::Edge)?;
            let free =
                conductor.members(Dimension::Node).iter().filter(|&node| cuts.domain.nodes.inner(node).is_some());
            let end = complex.name(Dimension::Node, free.min_by_key(|&node| uses[node]).unwrap_or(0));
            fail!(Conductor at end, "the wire or sheet ends in the air, as at {end}: it is not closed, and joins no two terminals");
        }
        let mut classes = UnionFind::new(complex.count(Dimension::Node))?;
        for &(node, image) in &periodic::pairs(&*around.region()?, &options.periodic)?[0] {
            classes.join(node as usize, image.index());
        }
        let classes =
            memory::collect((0..complex.count(Dimension::Node)).map(|node| classes.find(node).index() as u32))?;
        Ok(Self { around, cuts, classes })
    }

    /// The edges, the nodes and then the cuts, joined into pieces that meet only at terminals.
    fn joined_edges(&self, cycles: &[Chain]) -> Result<(UnionFind, usize)> {
        let (domain, n_edges) = (&self.cuts.domain, self.cuts.domain.n_edges());
        let first_cut = n_edges + domain.n_nodes();
        let mut sets = UnionFind::new(first_cut + cycles.len())?;
        for edge in 0..n_edges {
            domain.gradient.row(edge).iter().for_each(|end| _ = sets.join(edge, n_edges + end.index()));
        }
        for pair in (0..domain.n_faces()).flat_map(|face| domain.curl.row(face).windows(2)) {
            sets.join(pair[0].index(), pair[1].index());
        }
        for (cut, (cochain, cycle)) in (first_cut..).zip(self.cuts.cochains.iter().zip(cycles)) {
            cochain.iter().chain(cycle).for_each(|term| _ = sets.join(cut, term.0 as usize));
        }
        Ok((sets, first_cut + cycles.len()))
    }

    /// One ampere-turn, on the faces of `around`.
    pub fn winding(&self, arrow: Option<Arrow>, points: &[f64]) -> Result<Vec<f64>> {
        let (domain, complex) = (&self.cuts.domain, &*self.around.complex);
        let ends = (0..domain.n_edges()).map(|edge| geometry::edge(complex, points, domain.edges.origin(edge)));
        let ends = memory::try_collect(ends)?;
        let (widths, tangent) = (self.widths(&ends, points)?, |edge: usize| ends[edge][1] - ends[edge][0]);
        let conductances =
            memory::collect(widths.iter().enumerate().map(|(edge, width)| width / tangent(edge).length()))?;
        let (gauge, cycles) = (Gauge::of_domain(domain.clone(), &self.cuts.options)?, self.cuts.cycles()?);
        let prepared = gauge.conducting(&conductances)?;
        // The current of least loss that sends so much through each cut.
        let flow = |nets: &[f64]| {
            let terms = cycles
                .iter()
                .zip(nets)
                .flat_map(|(cycle, net)| cycle.iter().map(move |term| (term.0, term.1 as f64 * net)));
            let voltages = prepared.projector(&gauge)?.voltages(terms, ACCURATE)?;
            memory::collect(voltages.iter().zip(&conductances).map(|(voltage, conductance)| voltage * conductance))
        };
        let strip =
            |edge: usize| Cell { centre: Vector::mean(ends[edge]), volume: widths[edge] * tangent(edge).length() };
        let strips = memory::collect((0..ends.len()).map(strip))?;
        let paths = Paths::new(self.joined_edges(&cycles)?, (&strips, cycles.len()), |nets| {
            memory::collect(
                flow(nets)?.iter().enumerate().map(|(edge, current)| tangent(edge) * (current / strips[edge].volume)),
            )
        })?;
        let mut along = flow(&paths.of_winding(&self.cuts.options.monitor)?)?;
        if let Some(arrow) = arrow {
            let origins = (0..ends.len()).map(|edge| domain.edges.origin(edge));
            let nearest = arrow.nearest((complex, points), Dimension::Edge, origins.clone())?;
            let nodes = |edge: usize| complex.gradient.row(edge).iter().map(|end| end.index());
            let near =
                origins.enumerate().filter(|edge| nodes(edge.1).any(|node| nodes(nearest).any(|end| end == node)));
            let density = near.map(|(edge, _)| tangent(edge) * along[edge]).sum();
            let sense = arrow.sense(density, complex.name(Dimension::Edge, nearest))?;
            along.iter_mut().for_each(|current| *current *= sense);
        }
        self.through_faces(&self.closed(along)?, points)
    }

    /// 1 for an edge of a wire; in a sheet, the distance between the centres of its faces.
    fn widths(&self, ends: &[[Vector; 2]], points: &[f64]) -> Result<Vec<f64>> {
        let (domain, mut widths) = (&self.cuts.domain, memory::filled(ends.len(), 0.0)?);
        for face in (0..domain.n_faces()).map(|face| domain.faces.origin(face)) {
            let centre = geometry::face(&domain.complex, points, face)?.centre;
            for side in domain.complex.curl.row(face) {
                let middle = Vector::mean(geometry::edge(&domain.complex, points, side.index())?);
                domain
                    .edges
                    .inner(side.index())
                    .iter()
                    .for_each(|edge| widths[edge.index()] += (centre - middle).length());
            }
        }
        widths.iter_mut().filter(|width| **width == 0.0).for_each(|width| *width = 1.0);
        Ok(widths)
    }

    /// Drains, along the tree, the charges that the iteration left.
    fn closed(&self, mut along: Vec<f64>) -> Result<Vec<f64>> {
        let (domain, tree) = (&self.cuts.domain, &self.cuts.tree);
        let mut charges = memory::filled(domain.n_nodes() + 1, 0.0)?;
        for (edge, current) in along.iter().enumerate() {
            domain.ends(edge).iter().for_each(|end| charges[end.index()] += end.factor() * current);
        }
        for branch in Forest::new(domain, tree)?.branches.iter().rev() {
            let flow = -charges[branch.node.index()] * branch.node.factor();
            along[branch.edge as usize] += flow;
            charges[branch.parent.index()] += flow * branch.parent.factor();
        }
        Ok(along)
    }

    fn through_faces(&self, along: &[f64], points: &[f64]) -> Result<Vec<f64>> {
        let (wire, around, complex) = (&self.cuts.domain, &self.around, &*self.around.complex);
        let (cells, divergence) = (around.cells()?, around.divergence()?);
        let (rows_at, n_nodes) = (divergence.transposed()?, self.classes.len());
        let ends =
            |edge: usize| complex.gradient.row(edge).iter().map(|end| (self.classes[end.index()] as usize, *end));
        let arrivals = (0..wire.n_edges())
            .flat_map(|edge| ends(wire.edges.origin(edge)).map(move |(node, end)| (node, (edge as u32, end))));
        let edges_at = Buckets::<(u32, Signed)>::from_pairs(n_nodes, arrivals.clone())?;
        let used = Bits::from_indices(n_nodes, arrivals.map(|arrival| arrival.0))?;
        let sides = |face: usize| complex.curl.row(around.faces.origin(face)).iter().map(|edge| edge.index());
        let corners =
            (0..around.n_faces()).flat_map(|face| sides(face).flat_map(ends).map(move |end| (end.0, face as u32)));
        let faces_at = Buckets::from_pairs(n_nodes, corners.filter(|corner| used.contains(corner.0)))?;

        let (mut current, largest) = (memory::filled(around.n_faces(), 0.0)?, scalar::largest(along.iter().copied()));
        for node in used.iter() {
            self.cuts.options.monitor.tick(c"wire", node, n_nodes)?;
            let mut faces = memory::collect(faces_at.get(node).iter().map(|&face| face as usize))?;
            faces.dedup();
            let mut sources = Vec::new();
            for &(edge, end) in edges_at.get(node) {
                let beside =
                    faces.iter().filter(|&&face| sides(face).any(|side| side == wire.edges.origin(edge as usize)));
                let mut ring = memory::collect(beside.flat_map(|&face| rows_at.row(face)).map(|row| row.index()))?;
                ring.retain(|&row| row < cells.len());
                ring.sort_unstable();
                ring.dedup();
                if ring.is_empty() {
                    let edge = wire.edge_name(edge as usize);
                    fail!(Conductor at edge, "{edge} of the wire or sheet has no cell of the domain around it in which a current could flow");
                }
                for &row in &ring {
                    let outwards = geometry::cell(complex, points, cells[row])?.volume.signum();
                    sources.try_push((row, outwards * end.factor() * along[edge as usize] / ring.len() as f64))?;
                }
            }
            let is_terminal = edges_at.get(node).iter().any(|arrival| wire.nodes.inner(arrival.1.index()).is_none());
            faces.retain(|&face| is_terminal || rows_at.row(face).len() > 1);
            if join(&rows_at, &faces, &sources, &mut current)? > 1e-9 * largest {
                let node = complex.name(Dimension::Node, node);
                fail!(Conductor at node, "the current cannot go on from {node}: a terminal of a wire or sheet must lie on the boundary of the domain, outside the prescribed region");
            }
        }
        Ok(current)
    }
}

/// Adds the least current on `faces` that has these sources in the rows of D. Returns what is left of them.
fn join(rows_at: &Incidence, faces: &[usize], sources: &[(usize, f64)], current: &mut [f64]) -> Result<f64> {
    let rows = faces.iter().flat_map(|&face| rows_at.row(face)).map(|row| row.index());
    let mut rows = memory::collect(rows.chain(sources.iter().map(|source| source.0)))?;
    rows.sort_unstable();
    rows.dedup();
    let (count, place) = (rows.len(), |row: usize| rows.partition_point(|&other| other < row));
    let terms = |face: usize| rows_at.real_terms(face).map(|(row, value)| (place(row), value));
    let (mut matrix, mut left) = (memory::filled(count.saturating_mul(count), 0.0)?, memory::filled(count, 0.0)?);
    for (face, (row, coefficient)) in faces.iter().flat_map(|&face| terms(face).map(move |term| (face, term))) {
        terms(face).for_each(|(column, value)| matrix[row * count + column] += coefficient * value);
    }
    sources.iter().for_each(|&(row, value)| left[place(row)] += value);
    let mut potential = memory::copied(&left)?;
    Symmetric::new(count, |row, column| matrix[row * count + column])?.solve(&mut potential);
    for &face in faces {
        let flow: f64 = terms(face).map(|(row, value)| value * potential[row]).sum();
        terms(face).for_each(|(row, value)| left[row] -= value * flow);
        current[face] += flow;
    }
    Ok(scalar::largest(left))
}
