//! That a system is regular once its tree is fixed, and that fixing the tree loses none of its equations.

use std::sync::Arc;

use super::survey::Survey;
use crate::algebra::matrix::{with_values, Values};
use crate::algebra::scalar::Scalar;
use crate::algebra::sparse::{self, Sparse};
use crate::base::error::{fail, Result};
use crate::base::memory::{self, Grow};
use crate::complex::Dimension;
use crate::containers::bits::Bits;
use crate::containers::union_find::UnionFind;
use crate::engine;
use crate::gauge::probe::{self, Claim};
use crate::gauge::reduction::absorbing::Absorbing;
use crate::gauge::reduction::kernel::{self, ROUNDING};
use crate::gauge::rows::{Parts, Rows};
use crate::gauge::Gauge;
use crate::ranks::links::Links;
use crate::ranks::pieces::Classes;
use crate::ranks::pieces::Pieces;
use crate::ranks::Ranks;

/// Further unknowns to which a constant can be added, as to the potential of a conductor that touches no terminal.
pub struct Floating {
    /// This rank's members of each such set of all ranks.
    bodies: Vec<Vec<u32>>,
    /// One of each set.
    pub held: Bits,
}

impl Gauge {
    pub(super) fn check_system<I: Copy + Sync + Into<i64>, T: Scalar>(
        &self,
        rows: &Rows<I, T>,
        survey: &Survey<T>,
    ) -> Result<(Option<Absorbing>, Floating)>
    where
        Values: From<Sparse<T>>,
    {
        let (layout, claim) = (rows.layout, if rows.is_half { Claim::TriangleVanishes } else { Claim::Vanishes });
        let is_plain = layout.parts == Parts::Whole && !self.has_further_unknowns;
        let (mut absorbing, mut floating) = (None, Floating { bodies: Vec::new(), held: Bits::empty(self.n_given())? });
        if survey.sample.is_some() {
            if !self.proves(Claim::VanishesAndHasDiagonal, rows.index_base, rows.runs())? {
                fail!(Singular, "a row outside the sample is fixed or at fault");
            }
        } else if !(is_plain && self.proves(claim, rows.index_base, rows.runs())?) {
            // The columns of the real parts come last: they are the complex matrix, where the blocks are those of one.
            for part in (0..layout.n_parts()).rev() {
                let matrix = rows.copy(part)?;
                absorbing = kernel::check(self, &matrix)?;
                floating = with_values!(&matrix.values, values => self.floating(values))?;
            }
        }
        let is_empty = |&slot: &usize| layout.rows_of(self.slots.origin(slot)).any(|row| survey.is_empty(row));
        let is_alone = |&slot: &usize| self.slots.outers(slot).count() == 1 && self.edge_of(slot).is_some();
        let may_have_twins = self.domain.interfaces.is_some() && !self.options.periodic.is_empty();
        let n_unproved = if survey.sample.is_some() || may_have_twins { 0 } else { self.n_slots() };
        let mut empty = (0..n_unproved).filter(is_empty).filter(is_alone).peekable();
        // An edge without faces has a zero row by right, and is in the tree.
        let is_mesh = engine::is_exact(&self.domain);
        let with_faces = (is_mesh && empty.peek().is_some()).then(|| self.domain.curl.used_columns()).transpose()?;
        let has_faces = |slot| {
            let edge = self.edge_of(slot).and_then(|edge| self.domain.edges.inner(edge));
            with_faces.as_ref().zip(edge).is_some_and(|(all, edge)| all.contains(edge.index()))
        };
        if let Some(slot) = empty.find(|&slot| slot < self.n_cotree || has_faces(slot)) {
            let edge = self.slot_name(slot);
            fail!(Singular at edge, "the row of {edge} is zero, so the matrix covers only a part of the mesh or of the conducting region; make the complex of that part, or a gauge with cotree_options_set_domain, or put the edge on the wall");
        }
        if self.has_conductors {
            self.check_conducts(rows)?;
        }
        Ok((absorbing, floating))
    }

    /// Fails if the matrix vanishes on gradients all round a node of the conducting region, which then stay in its kernel.
    fn check_conducts<I: Copy + Sync + Into<i64>, T: Scalar>(&self, rows: &Rows<I, T>) -> Result<()> {
        let (domain, layout) = (&self.domain, rows.layout);
        let unknown = |edge: usize| self.unknowns.edges.origin(domain.edges.origin(edge));
        let potential = probe::random_potential(domain, probe::noise)?;
        let mut field = memory::filled(layout.n_rows(), T::zero())?;
        for edge in 0..domain.n_edges() {
            let gradient = domain.gradient.dot(edge, &potential);
            for twin in domain.edges.outers(edge) {
                let value = gradient * twin.factor() * self.edge_scale(twin.index());
                field[layout.row(self.unknowns.edges.origin(twin.index()), 0)] = value.into();
            }
        }
        layout.each_part(&mut field, |part| self.unknowns.fill_remote(part))?;
        let (image, sizes) = rows.times(&field)?;
        let mut conducts = Bits::empty(domain.n_nodes())?;
        for edge in 0..domain.n_edges() {
            let twins = self.slots.outers(self.reduced_row(unknown(edge)));
            if twins.flat_map(|twin| layout.rows_of(twin.index())).any(|row| image[row].size() > ROUNDING * sizes[row])
            {
                domain.gradient.row(edge).iter().for_each(|end| conducts.insert_if(true, end.index()));
            }
        }
        domain.interfaces.iter().try_for_each(|interfaces| interfaces.nodes.unite(&mut conducts))?;
        let is_flagged = |edge: usize| self.air.edges.inner(domain.edges.origin(edge)).is_none();
        let mut ends =
            (0..domain.n_edges()).filter(|&edge| is_flagged(edge)).flat_map(|edge| domain.gradient.row(edge));
        if let Some(end) = ends.find(|end| !conducts.contains(end.index())) {
            let node = domain.complex.name(Dimension::Node, domain.nodes.origin(end.index()));
            fail!(Singular at node, "{node} is in the conducting region, but the matrix has no conductivity round it, or less than its rounding, and would stay singular; leave such edges out of that region");
        }
        Ok(())
    }

    /// The connected sets of free further unknowns whose columns add up to zero, each from its lowest.
    fn floating<T: Scalar>(&self, matrix: &Sparse<T>) -> Result<Floating> {
        let is_further = |unknown| self.is_free_and_further(unknown);
        let (n_rows, complex) = (if self.has_further_unknowns { self.n_given() } else { 0 }, &self.domain.complex);
        let (mut sets, mut is_held) = (UnionFind::new(n_rows)?, Bits::empty(n_rows)?);
        let further_terms = |row| sparse::row(matrix, row).filter(|term| is_further(term.0) && !term.1.is_zero());
        for row in (0..n_rows).filter(|&row| is_further(row)) {
            further_terms(row).for_each(|(column, _)| _ = sets.join(row, column));
        }
        let mut terms = Vec::new();
        for row in (0..n_rows).filter(|&row| self.slots.inner(row).is_some()) {
            terms.clear();
            terms.try_extend(further_terms(row).map(|(column, value)| (sets.find(column).index(), value)))?;
            terms.sort_unstable_by_key(|term| term.0);
            for body in terms.chunk_by(|left, right| left.0 == right.0) {
                let size: f64 = body.iter().map(|term| term.1.size()).sum();
                let sum: T = body.iter().map(|term| term.1).sum();
                // An edge's row may hold nothing but rounding for a body that is square to it.
                let on_diagonal = matrix.get(row, row).map_or(0.0, |entry| entry.size());
                let allowed = self.options.tolerance.0.max(ROUNDING) * size + ROUNDING * on_diagonal;
                is_held.insert_if(sum.size() > allowed, body[0].0);
            }
        }
        let alone = || Links::new(&Ranks::alone(), n_rows, Vec::new()).map(Arc::new);
        let links = self.unknowns.links.clone().filter(|_| self.has_further_unknowns).map_or_else(alone, Ok)?;
        let members = Bits::from_indices(n_rows, (0..n_rows).filter(|&row| is_further(row)))?;
        let key = |row: usize| (links.ranks.rank as i64) << 32 | row as i64;
        let mut classes = Classes::new(&links.ranks, (sets, n_rows), &members, key)?;
        classes.equate_copies(&links)?;
        let Pieces { labels, count, keys, .. } = classes.into_pieces()?;
        let (mut holds, mut bodies) = (memory::filled(count, 0.0)?, memory::filled(count, Vec::new())?);
        is_held.iter().for_each(|row| holds[labels[row].index()] = 1.0);
        complex.add_up(&mut holds)?;
        let floating = members.iter().filter(|&row| holds[labels[row].index()] == 0.0);
        floating.clone().try_for_each(|row| bodies[labels[row].index()].try_push(row as u32))?;
        let mut held =
            Bits::from_indices(self.n_given(), floating.filter(|&row| keys[labels[row].index()] == key(row)))?;
        links.unite(&mut held)?;
        Ok(Floating { bodies, held })
    }

    /// Fails unless the system has a solution for this load. Returns the size that the load was judged against.
    pub(super) fn check_whole_load<T: Scalar>(
        &self,
        load: &[T],
        least_size: f64,
        absorbing: Option<&Absorbing>,
        floating: &Floating,
    ) -> Result<f64> {
        let (complex, bodies) = (&self.domain.complex, &floating.bodies);
        let size = complex.largest(self.size_of_rhs(load)?.max(least_size))?;
        let terms = |body: usize| bodies[body].iter().map(|&unknown| load[unknown as usize]);
        let mut nets = memory::collect((0..bodies.len()).map(|body| terms(body).sum::<T>()))?;
        let mut totals = memory::collect((0..bodies.len()).map(|body| terms(body).map(T::size).sum::<f64>()))?;
        complex.add_up(&mut nets)?;
        complex.add_up(&mut totals)?;
        for (body, (net, total)) in bodies.iter().zip(nets.into_iter().map(T::size).zip(totals)) {
            if let Some(row) = body.first().filter(|_| net > self.options.tolerance.0 * total.max(size)) {
                let row = self.name(*row as usize);
                fail!(Incompatible at row, "the unknown of {row} floats, with all that it is coupled to, but their loads sum to {net:.3e}; let that current leave again, or list one of them as fixed in cotree_options_set_system");
            }
        }
        self.check_condensed(load, size, absorbing).map(|()| size)
    }
}
