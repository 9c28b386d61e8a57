//! A general complex as a mesh, and unknowns that carry no topology.
//!
//! The ends of the [lines](super::lines) are the vertices. Every other nodal unknown is fixed by a row of G on its own
//! edge, face or cell, and those rows join the tree. Each line then has one row left, which is an edge of the mesh.
//! Every other edge unknown is fixed by a row of C. What the other rows of C then say of the mesh's edges is, for each
//! face, that its circulation is zero. All these steps are exact eliminations, so a wrong guess at the structure costs
//! only time: the unknowns that stay `loose`, and the equations that are no faces, go to the
//! [remainder](super::remainder).

use std::sync::Arc;

use super::lines::Lines;
use crate::algebra::scalar;
use crate::algebra::sparse::{RowBuilder, Sparse};
use crate::base::error::Result;
use crate::base::memory::{self, Grow};
use crate::complex::incidence::Incidence;
use crate::complex::part::{rows::Edges, Part};
use crate::complex::{Complex, Dimension};
use crate::containers::bits::Bits;
use crate::containers::buckets::Buckets;
use crate::containers::signed::Signed;
use crate::domain::{map::Map, Domain};
use crate::elimination::real::combinations::{Combinations, Sum};
use crate::elimination::real::groups::Footprint;
use crate::elimination::real::rounds::{Columns, Rounds};
use crate::elimination::real::Thresholds;
use crate::options::Options;
use crate::ranks::numbers::Runs;

/// How much of a mesh to look for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Search {
    Any,
    /// Only conforming simplices. On other cells a whole elimination gives a better condition number, and a tree that
    /// does not depend on the partition.
    Simplices,
    /// All is left to the remainder.
    None,
}

/// The most by which the fixed unknowns may exceed those that they follow from.
pub(super) const MOST_GROWTH: f64 = 1e3;

/// Nodes, edges and faces are those of the domain's complex. Of the mesh's edges and faces, each is on one rank.
pub struct Lifting {
    pub domain: Arc<Domain>,
    pub limits: Thresholds,
    /// One for each of this rank's edges of the mesh.
    pub lines: Lines,
    /// The free nodes that no row fixes.
    pub kept_nodes: Bits,
    pub gradient: Rounds,
    pub curl: Rounds,
    /// The rows of G that fix nodes, on any rank.
    pub tree: Bits,
    /// The edges that are neither fixed nor the mesh's.
    pub loose: Bits,
    /// The row of C for each of this rank's faces of the mesh, and its size there.
    pub faces: Vec<(u32, f64)>,
    pub mesh: Arc<Domain>,
}

impl Lines {
    /// A line's edge unknown, and its value for a unit of circulation.
    pub(super) fn unit(&self, complex: &Complex, line: usize) -> (usize, f64) {
        let (edge, weight) = self.main_row(&self.all[line]);
        (edge, (weight * complex.scale(Dimension::Edge).at(edge)).recip())
    }
}

fn free(map: &Map, count: usize) -> Result<Bits> {
    Bits::from_indices(count, (0..map.count()).map(|entity| map.origin(entity)))
}

impl Lifting {
    /// None if that would leave most of the work to the remainder.
    pub fn new(domain: &Arc<Domain>, search: Search, options: &Options) -> Result<Option<Self>> {
        let seeks_mesh = search != Search::None;
        let (complex, monitor) = (&*domain.complex, &options.monitor);
        let (limits, gradient_rows) = (Thresholds::new(complex.noise), (complex, Dimension::Edge));
        let [n_nodes, n_edges, n_faces, _] = Dimension::ALL.map(|dimension| complex.count(dimension));
        let (free_nodes, free_edges) = (free(&domain.nodes, n_nodes)?, free(&domain.edges, n_edges)?);
        let mut lines = if seeks_mesh { Lines::new(complex, limits.zero)? } else { Lines::default() };

        if search == Search::Simplices && lines.have_others {
            return Ok(None);
        }
        let mut nodes = vertices(complex, &mut lines, [&free_nodes, &free_edges])?;
        let mut gradient = Rounds::new(complex, Dimension::Edge, &nodes)?;
        let mut kept_nodes = free_nodes.combine(&nodes.unknown, |free, unknown| free & !unknown)?;
        let mut mains = Bits::from_indices(n_edges, lines.all.iter().map(|line| lines.main_row(line).0))?;
        if seeks_mesh {
            let rows = lines.all.iter().flat_map(|line| lines.weights(line)).map(|term| term.0 as usize);
            // A line's rows may lie on two ranks.
            let mut others = Bits::from_indices(n_edges, rows.filter(|&row| !mains.contains(row)))?;
            complex.unite(Dimension::Edge, &mut others)?;
            gradient.peel(gradient_rows, &others, &mut nodes, monitor)?;
            // Rows that reach over a hanging node are longer, and would extrapolate.
            let longest =
                complex.largest(lines.all.iter().map(|line| lines.weights(line).len() + 1).max().unwrap_or(0) as f64)?;
            if lines.have_others {
                let short = free_edges.iter().filter(|&row| complex.gradient.row(row).len() as f64 <= longest);
                gradient.peel(gradient_rows, &Bits::from_indices(n_edges, short)?, &mut nodes, monitor)?;
            }
            gradient.peel(gradient_rows, &free_edges, &mut nodes, monitor)?;
        }
        kept_nodes = kept_nodes.combine(&nodes.unknown, |vertices, unknown| vertices | unknown)?;
        let mut tree = gradient.pivot_rows()?;
        complex.unite(Dimension::Edge, &mut tree)?;
        let mut all = std::mem::take(&mut lines.all);
        all.retain(|line| {
            let main = lines.main_row(line).0;
            lines.weights(line).iter().all(|term| tree.contains(term.0 as usize) != (term.0 as usize == main))
        });
        lines.all = all;
        mains = Bits::from_indices(n_edges, lines.all.iter().map(|line| lines.main_row(line).0))?;
        complex.unite(Dimension::Edge, &mut mains)?;

        let under = |edge| Footprint::of_row(&complex.gradient, edge, |node| nodes.footprints[node]);
        let unknown =
            free_edges.combine(&tree.combine(&mains, |tree, mains| tree | mains)?, |free, known| free & !known)?;
        let mut edges = Columns { footprints: memory::collect((0..n_edges).map(under))?, unknown };
        drop(nodes);
        let (mut curl, free_faces) = (Rounds::new(complex, Dimension::Face, &edges)?, free(&domain.faces, n_faces)?);
        if seeks_mesh {
            curl.peel((complex, Dimension::Face), &free_faces, &mut edges, monitor)?;
        }
        let Columns { unknown: loose, footprints } = edges;
        drop(footprints);
        if search == Search::Simplices && complex.anywhere(loose.count() > 0)? {
            return Ok(None);
        }

        let runs = Runs::new(&curl.links.ranks, lines.all.len())?;
        let Some((faces, mesh_curl)) = faces(complex, (&lines, &runs), (&curl, &loose), &free_faces, limits)? else {
            return Ok(None);
        };
        let led = |members: &Bits, dimension| members.iter().filter(|&entity| complex.leads(dimension, entity)).count();
        let counts = [
            led(&free_edges, Dimension::Edge),
            led(&loose, Dimension::Edge),
            led(&kept_nodes, Dimension::Node) + faces.len(),
        ];
        let mut counts = counts.map(|count| count as f64);
        complex.add_up(&mut counts)?;
        // Too few faces would leave the mesh with a cut for most of its edges.
        if seeks_mesh && (counts[1] > 0.75 * counts[0] || counts[2] + 16.0 < 0.75 * runs.total() as f64) {
            return Ok(None);
        }
        let mesh = Arc::new(mesh(complex, (&lines, &runs), &free_nodes, mesh_curl)?);
        let mesh = Arc::new(Domain::new(&mesh, &Self::options(options))?);
        Ok(Some(Self { domain: domain.clone(), limits, lines, kept_nodes, gradient, curl, tree, loose, faces, mesh }))
    }

    /// The caller's options for a job on the mesh.
    pub fn options(options: &Options) -> Options {
        let Options { tree, keeps_raw_cuts, remainder_limit, threads, monitor, .. } = options.clone();
        Options { tree, keeps_raw_cuts, remainder_limit, threads, monitor, ..Options::default() }
    }

    /// Values on the edges of the mesh's domain, as `(line, key, value)` on the ranks that have their lines.
    pub fn on_lines(&self, entries: impl Iterator<Item = (usize, u32, f64)>) -> Result<Vec<(usize, u32, f64)>> {
        let mesh = &self.mesh;
        let entries = entries
            .filter(|entry| mesh.counts_edge(entry.0))
            .map(|(edge, key, value)| (mesh.edges.origin(edge), key, value));
        let Some(numbers) = mesh.complex.numbers(Dimension::Edge) else { return memory::collect(entries) };
        let inbox =
            numbers.deliver(entries.map(|(edge, key, value)| (edge, crate::ranks::mail::of_reals([(key, value)]))))?;
        memory::collect(
            inbox.messages().flat_map(|at| at.reals().map(move |(key, value)| (at.address as usize, key, value))),
        )
    }

    /// The edge unknowns that stand for some edges of the mesh's domain, on all ranks that have them.
    pub fn unknowns_of(&self, edges: impl Iterator<Item = usize>) -> Result<Bits> {
        let (complex, lines) = (&self.domain.complex, self.on_lines(edges.map(|edge| (edge, 0, 0.0)))?);
        let mut unknowns = Bits::from_indices(
            complex.count(Dimension::Edge),
            lines.iter().map(|line| self.lines.unit(complex, line.0).0),
        )?;
        complex.unite(Dimension::Edge, &mut unknowns).map(|()| unknowns)
    }
}

/// Keeps the lines that are free, and returns the nodes with the ends of those known.
fn vertices(complex: &Complex, lines: &mut Lines, [free_nodes, free_edges]: [&Bits; 2]) -> Result<Columns> {
    let mut footprints = memory::filled(complex.count(Dimension::Node), Footprint::default())?;
    let (mut all, mut ends) = (std::mem::take(&mut lines.all), Bits::empty(footprints.len())?);
    all.retain(|line| {
        let row = lines.weights(line)[0].0 as usize;
        let (nodes, is_end) = (complex.gradient.row(row), |node: usize| line.ends.contains(&(node as u32)));
        let of_end = |node| {
            if is_end(node) {
                Footprint::of_node(complex.number(Dimension::Node, node) as usize)
            } else {
                Footprint::default()
            }
        };
        let whole = Footprint::of_row(&complex.gradient, row, of_end);
        nodes
            .iter()
            .map(|node| node.index())
            .for_each(|node| footprints[node] = if is_end(node) { of_end(node) } else { whole });
        let is_free = lines.weights(line).iter().all(|term| free_edges.contains(term.0 as usize))
            && nodes.iter().all(|node| is_end(node.index()) || free_nodes.contains(node.index()));
        line.ends.iter().for_each(|&end| ends.insert_if(is_free, end as usize));
        is_free
    });
    lines.all = all;
    complex.unite(Dimension::Node, &mut ends)?;
    if let Some(links) = complex.links(Dimension::Node) {
        let told = |node: usize| (footprints[node] != Footprint::default()).then(|| footprints[node].to_words());
        links.tell(told)?.messages().for_each(|at| footprints[at.entity().index()] = Footprint::from_words(at.words));
    }
    Ok(Columns { unknown: free_nodes.combine(&ends, |free, ends| free & !ends)?, footprints })
}

/// Rows of C with their sizes, and the signs of the mesh's edges in them.
type Faces = (Vec<(u32, f64)>, Buckets<Signed>);

/// This rank's rows of C that say of the mesh's edges what a face would. None if errors would grow too much.
fn faces(
    complex: &Complex,
    (lines, runs): (&Lines, &Runs),
    (curl, loose): (&Rounds, &Bits),
    free: &Bits,
    limits: Thresholds,
) -> Result<Option<Faces>> {
    /// The symbols of the loose edges start here.
    const LOOSE: u32 = 1 << 31;
    let mut unknowns = Combinations::zero(complex.count(Dimension::Edge))?;
    for (line, number) in runs.owned().enumerate() {
        let (edge, unit) = lines.unit(complex, line);
        unknowns.set(edge, [(number as u32, unit)])?;
    }
    let unit = complex.largest(unknowns.largest())?.max(1.0);
    loose.iter().try_for_each(|edge| unknowns.set(edge, [(LOOSE + complex.number(Dimension::Edge, edge), 1.0)]))?;
    curl.extend(&mut unknowns, limits.dropped)?;
    if complex.anywhere(unknowns.largest() > MOST_GROWTH * unit)? {
        return Ok(None);
    }
    let (mut pivots, mut sum) = (curl.pivot_rows()?, Sum::default());
    complex.unite(Dimension::Face, &mut pivots)?;
    let (mut faces, mut sides) = (Vec::new(), Buckets { starts: memory::filled(1, 0)?, items: Vec::new() });
    for row in complex.owned_range(Dimension::Face).filter(|&row| free.contains(row) && !pivots.contains(row)) {
        unknowns.times_row(&complex.curl, row, &mut sum)?;
        sum.finish(limits.zero);
        let size = scalar::largest(sum.terms.iter().map(|term| term.1));
        if size > 1e-3 * sum.size
            && sum.terms.iter().all(|term| term.0 < LOOSE && size - term.1.abs() <= limits.zero * size)
        {
            faces.try_push((row as u32, size))?;
            sum.terms.sort_unstable_by_key(|term| term.0);
            sides.items.try_extend(sum.terms.iter().map(|term| Signed::new(term.0 as usize, term.1 < 0.0)))?;
            sides.starts.try_push(sides.items.len() as u32)?;
        }
    }
    Ok(Some((faces, sides)))
}

/// The mesh, without the nodes that are not free. Each node keeps its place in the order of the numbers.
fn mesh(
    complex: &Complex,
    (lines, runs): (&Lines, &Runs),
    free_nodes: &Bits,
    curl: Buckets<Signed>,
) -> Result<Complex> {
    let is_free = |end: &Signed| free_nodes.contains(end.index());
    let ends = |line: usize| {
        [0, 1].map(|end| Signed::new(lines.all[line].ends[end] as usize, end == 0)).into_iter().filter(is_free)
    };
    let Some(nodes) = complex.numbers(Dimension::Node) else {
        let used =
            Bits::from_indices(complex.count(Dimension::Node), (0..lines.all.len()).flat_map(ends).map(Signed::index))?;
        let vertices =
            Map::new(complex.count(Dimension::Node), memory::collect(used.iter().map(|node| node as u32))?, &[])?;
        let gradient =
            Incidence::from_rows((lines.all.len(), vertices.count()), 2 * lines.all.len(), |line, terms| {
                terms.try_extend(vertices.inner_terms(ends(line).map(|end| (end.index(), end.sign()))))
            })?;
        let cells = Incidence::uniform(curl.n_keys(), 1, Vec::new());
        return Ok(Complex::new(0, [gradient, Incidence::ragged(lines.all.len(), curl), cells]));
    };
    let (mut g, mut c) = (RowBuilder::new(nodes.runs.total()), RowBuilder::new(runs.total()));
    (0..lines.all.len())
        .try_for_each(|line| g.push_row(ends(line).map(|end| (nodes.global[end.index()], end.factor()))))?;
    (0..curl.n_keys())
        .try_for_each(|face| c.push_row(curl.get(face).iter().map(|edge| (edge.index() as u32, edge.factor()))))?;
    let runs = [nodes.runs.clone(), runs.clone(), Runs::new(&runs.ranks, curl.n_keys())?, Runs::new(&runs.ranks, 0)?];
    let (part, local) = Part::of_rows(
        &runs,
        [&g.finish()?, &c.finish()?, &RowBuilder::new(runs[2].total()).finish()?],
        Edges::OfFaces,
    )?;
    let [g, c, d] = local.map(|matrix: Sparse<f64>| {
        Incidence::from_rows(matrix.shape(), matrix.nnz(), |row, terms| {
            terms.try_extend(
                crate::algebra::sparse::row(&matrix, row).map(|(column, value)| (column as u32, value as i64)),
            )
        })
    });
    Complex::new(0, [g?, c?, d?]).into_part(part)
}
