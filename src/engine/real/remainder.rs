//! What a [lifting](super::lifting) leaves: a small real complex, of which every rank eliminates the whole.
//!
//! Its nodes are the pieces of the mesh that do not reach S. Its edges, the *symbols*, are the mesh's cuts and then the
//! loose edge unknowns. Its faces are the rows of C that the symbols' fields do not meet. On a conforming mesh there
//! are neither loose edges nor such rows.

use std::ops::Range;
use std::sync::Arc;

use super::lifting::Lifting;
use super::Whole;
use crate::algebra::scalar::{self, Scalar};
use crate::base::error::{fail, Result, Status};
use crate::base::memory::{self, Grow};
use crate::complex::incidence::Incidence;
use crate::complex::{Complex, Dimension};
use crate::containers::bits::Bits;
use crate::containers::buckets::Buckets;
use crate::containers::signed::Signed;
use crate::containers::union_find::UnionFind;
use crate::domain::Domain;
use crate::elimination::real::combinations::{Combinations, Sum};
use crate::elimination::real::Terms;
use crate::options::Options;
use crate::ranks::mail::{self, Outbox};
use crate::ranks::pieces::Classes;
use crate::ranks::Ranks;

/// An equation that has cancelled further than this has too few digits left.
const LEAST_EQUATION: f64 = 1e-4;

pub struct Remainder {
    pub lifting: Lifting,
    pub whole: Whole,
    /// Of the mesh.
    pub n_cuts: usize,
    /// The symbols' fields on the edge unknowns.
    pub fields: Combinations,
    /// The rows of C that this rank has given, and their places among the faces.
    equations: (Vec<u32>, Range<usize>),
    /// The global number of each piece's lowest node.
    lowest_nodes: Vec<i64>,
}

/// The rows of all ranks, after some empty ones.
fn gathered(ranks: &Ranks, n_empty: usize, own: Outbox, n_columns: usize) -> Result<Incidence> {
    let (mut starts, mut items, mut reals) = (memory::filled(n_empty + 1, 0)?, Vec::new(), Vec::new());
    for row in ranks.gather(own)?.messages() {
        items.try_extend(row.reals().map(|term| Signed::positive(term.0 as usize)))?;
        reals.try_extend(row.reals().map(|term| term.1))?;
        starts.try_push(items.len() as u32)?;
    }
    Ok(Incidence::real(n_columns, Buckets { starts, items }, reals))
}

impl Lifting {
    /// For each piece that does not reach S, the potential that is 1 on it, and its lowest node.
    fn pieces(&self) -> Result<(Combinations, Vec<i64>)> {
        let (complex, links) = (&self.domain.complex, &self.gradient.links);
        let (ground, used) = (complex.count(Dimension::Node), self.domain.gradient.used_columns()?);
        let (mut sets, mut members) = (UnionFind::new(ground + 1)?, Bits::from_indices(ground + 1, [ground])?);
        let is_used = |node: usize| self.domain.nodes.inner(node).is_some_and(|item| used.contains(item.index()));
        self.kept_nodes.iter().for_each(|node| members.insert_if(is_used(node), node));
        for line in &self.lines.all {
            let [tail, head] =
                line.ends.map(|end| if self.kept_nodes.contains(end as usize) { end as usize } else { ground });
            sets.join(tail, head);
        }
        let key = |node: usize| if node == ground { -1 } else { complex.number(Dimension::Node, node).into() };
        let mut classes = Classes::new(&links.ranks, (sets, ground + 1), &members, key)?;
        classes.equate_copies(links)?;
        let first = links.ranks.of_each(classes.labels[ground].index() as i64)?[0];
        classes.equate(classes.labels[ground], Signed::positive(first as usize))?;
        let (mut pieces, mut potentials) = (classes.into_pieces()?, Combinations::zero(ground)?);
        for node in members.iter().filter(|&node| pieces.labels[node].index() > 0) {
            potentials.set(
                node,
                [(pieces.labels[node].index() as u32 - 1, complex.scale(Dimension::Node).at(node).recip())],
            )?;
        }
        pieces.keys.remove(0);
        Ok((potentials, pieces.keys))
    }
}

impl Remainder {
    /// `cuts` are on the edges of the mesh's domain. None if the lifting has cost too many digits.
    pub fn new(lifting: Lifting, cuts: &[Terms], options: &Options) -> Result<Option<Self>> {
        let (domain, limits, ranks) = (&lifting.domain, lifting.limits, &*lifting.curl.links.ranks);
        let (complex, n_cuts) = (&*domain.complex, cuts.len());
        let loose =
            memory::collect(lifting.loose.iter().filter(|edge| complex.owned_range(Dimension::Edge).contains(edge)))?;
        let (own_loose, n_loose) = ranks.number(loose.len())?;
        let entries = (0..)
            .zip(cuts)
            .flat_map(|(cut, terms)| terms.iter().map(move |&(edge, value)| (edge as usize, cut, value)));
        let mut entries = memory::collect(lifting.on_lines(entries)?.into_iter().map(|(line, cut, value)| {
            let (edge, unit) = lifting.lines.unit(complex, line);
            (edge as u32, cut, value * unit)
        }))?;
        entries.try_extend(
            loose.iter().zip(own_loose).map(|(&edge, number)| (edge as u32, (n_cuts + number) as u32, 1.0)),
        )?;
        let mut fields = Combinations::of_entries(complex.count(Dimension::Edge), entries)?;
        let (mut rows, mut curl, mut sum, mut is_doubtful) = (Vec::new(), Outbox::default(), Sum::default(), false);
        if n_cuts + n_loose > 0 {
            lifting.curl.extend(&mut fields, limits.dropped)?;
            let n_edges = complex.count(Dimension::Edge);
            let support = Bits::from_indices(n_edges, (0..n_edges).filter(|&edge| !fields.at(edge).is_empty()))?;
            let is_reached = |&row: &usize| complex.curl.row(row).iter().any(|edge| support.contains(edge.index()));
            for row in
                complex.owned_range(Dimension::Face).filter(is_reached).filter(|&row| domain.faces.inner(row).is_some())
            {
                fields.times_row(&complex.curl, row, &mut sum)?;
                sum.finish(limits.dropped);
                let size = sum.size.max(scalar::largest(complex.curl.real_row(row).1.iter().copied()));
                let left = scalar::largest(sum.terms.iter().map(|term| term.1)) / size;
                if left > limits.zero {
                    is_doubtful |= left < LEAST_EQUATION;
                    rows.try_push(row as u32)?;
                    curl.push(0u32, mail::of_reals(sum.terms.iter().copied()))?;
                }
            }
        }
        let ((mut potentials, lowest_nodes), mut gradient) = (lifting.pieces()?, Outbox::default());
        if n_loose > 0 {
            lifting.gradient.extend(&mut potentials, limits.dropped)?;
        }
        for &edge in &loose {
            potentials.times_row(&complex.gradient, edge, &mut sum)?;
            sum.finish(limits.zero);
            gradient.push(0u32, mail::of_reals(sum.terms.iter().copied()))?;
        }
        let is_lifted = ranks.any(!lifting.lines.all.is_empty() || lifting.tree.count() > 0)?;
        if ranks.any(is_lifted && (is_doubtful || potentials.largest() > super::lifting::MOST_GROWTH))? {
            return Ok(None);
        }
        let (gradient, curl) =
            (gathered(ranks, n_cuts, gradient, lowest_nodes.len())?, gathered(ranks, 0, curl, n_cuts + n_loose)?);
        let (cells, places) = (Incidence::uniform(curl.n_rows(), 1, Vec::new()), ranks.number(rows.len())?.0);
        let mut small = Complex::new(0, [gradient, curl, cells]);
        (small.kind, small.noise) = (complex.kind, complex.noise * if is_lifted { 10.0 } else { 1.0 });
        let options = Lifting::options(options);
        match Whole::new(Arc::new(Domain::new(&Arc::new(small), &options)?), n_cuts, &options) {
            Err(error) if is_lifted && matches!(error.status, Status::Precision | Status::Limit) => Ok(None),
            Err(error) if error.status == Status::Precision => {
                fail!(Precision, "the rank of G or C is in doubt. Give the matrices in full double precision, in a basis whose functions are not nearly dependent");
            }
            whole => Ok(Some(Self { lifting, whole: whole?, n_cuts, fields, equations: (rows, places), lowest_nodes })),
        }
    }

    /// The symbol of a loose edge unknown.
    pub fn symbol_of(&self, edge: usize) -> usize {
        self.fields.at(edge)[0].0 as usize
    }

    /// The domain's edges in a set of the complex's, and the loose ones whose symbols are `chosen`.
    pub fn edges(&self, unknowns: &Bits, chosen: &Bits) -> Result<Bits> {
        let Lifting { domain, loose, .. } = &self.lifting;
        let all = unknowns.iter().chain(loose.iter().filter(|&edge| chosen.contains(self.symbol_of(edge))));
        Bits::from_indices(domain.n_edges(), all.filter_map(|edge| domain.edges.inner(edge)).map(Signed::index))
    }

    /// The domain's tree, of which `forest` is the mesh's part.
    pub fn forest(&self, forest: &Bits) -> Result<Bits> {
        let known = self.lifting.unknowns_of(forest.iter())?.combine(&self.lifting.tree, |mesh, local| mesh | local)?;
        self.edges(&known, &self.whole.tree)
    }

    /// See `Split::roots`.
    pub fn roots(&self) -> Result<Bits> {
        let domain = &self.lifting.domain;
        let mut roots =
            memory::collect(self.whole.gradient.free.iter().map(|&piece| self.lowest_nodes[piece as usize]))?;
        roots.sort_unstable();
        let number = |node: usize| i64::from(domain.complex.number(Dimension::Node, domain.nodes.origin(node)));
        Bits::from_indices(
            domain.n_nodes(),
            (0..domain.n_nodes()).filter(|&node| roots.binary_search(&number(node)).is_ok()),
        )
    }

    /// The domain's cuts, one for each free symbol.
    pub fn cuts(&self) -> Result<Vec<Terms>> {
        let (domain, kernel, mut sum) = (&self.lifting.domain, &self.whole.curl.kernel, Sum::default());
        let entries =
            (0..).zip(kernel).flat_map(|(cut, terms)| terms.iter().map(move |&(symbol, value)| (symbol, cut, value)));
        let shares = Combinations::of_entries(self.whole.domain.n_edges(), memory::collect(entries)?)?;
        let mut cuts = memory::filled(kernel.len(), Terms::new())?;
        for edge in (0..domain.n_edges()).filter(|_| !kernel.is_empty()) {
            sum.clear();
            self.fields
                .at(domain.edges.origin(edge))
                .iter()
                .try_for_each(|&(symbol, value)| sum.add(value, shares.at(symbol as usize)))?;
            sum.finish(self.lifting.limits.dropped);
            sum.terms.iter().try_for_each(|&(cut, value)| cuts[cut as usize].try_push((edge as u32, value)))?;
        }
        Ok(cuts)
    }

    /// Adds the symbols' fields to one on the complex's edges, so that it meets the remainder's rows too.
    pub fn correct<T: Scalar>(&self, current: &[T], field: &mut [T]) -> Result<()> {
        let (complex, (rows, places)) = (&self.lifting.domain.complex, &self.equations);
        let mut right = memory::filled(self.whole.domain.n_faces(), T::zero())?;
        if right.is_empty() {
            return Ok(());
        }
        for (place, row) in right[places.clone()].iter_mut().zip(rows.iter().map(|&row| row as usize)) {
            *place = current[row] - complex.curl.dot(row, field);
        }
        complex.add_up(&mut right)?;
        let symbols = self.whole.solve(&right)?;
        for (edge, value) in field.iter_mut().enumerate() {
            *value += self.fields.at(edge).iter().map(|&(symbol, share)| symbols[symbol as usize] * share).sum();
        }
        Ok(())
    }
}
