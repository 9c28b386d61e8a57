//! The cuts of a general complex: a real basis of the fields without curl that are no gradients.

use std::sync::Arc;

use super::lifting::{Lifting, Search};
use super::remainder::Remainder;
use super::{lifted, Whole};
use crate::algebra::matrix::Matrix;
use crate::algebra::sparse::RowBuilder;
use crate::base::error::{Error, Result, Status};
use crate::base::memory::{self, Grow};
use crate::complex::Dimension;
use crate::containers::chain::Chain;
use crate::domain::Domain;
use crate::elimination::real::combinations::Combinations;
use crate::elimination::real::Terms;
use crate::engine::mesh::in_reals;
use crate::options::{Options, RouteChoice};

/// Fields and sums are on the domain's edges, in the caller's scale.
pub struct Cuts {
    pub domain: Arc<Domain>,
    pub options: Options,
    fields: Vec<Terms>,
    /// For each cut, a sum that is 1 on it, and 0 on the others and on every gradient.
    cycles: Vec<Terms>,
    /// Of the symbols, and of their equations.
    counts: [usize; 2],
}

/// A mesh's cuts and their cycles, and `Cuts::counts`.
pub type OfMesh = ([Vec<Chain>; 2], [usize; 2]);

impl Whole {
    /// The cycle of the cut that is 1 on a free edge.
    fn cycle(&self, edge: u32) -> Result<Terms> {
        let charges = self.domain.gradient.real_terms(edge as usize).map(|(node, value)| (node, -value));
        let mut terms = self.gradient.drain_sparse(charges)?;
        terms.try_push((edge, 1.0)).map(|()| terms)
    }
}

impl Remainder {
    /// The cycle of each free symbol, from those of the mesh. None if a cut has no part in the mesh.
    fn cycles(&self, of_mesh: &[Terms]) -> Result<Option<Vec<Terms>>> {
        let (Lifting { domain, lines, loose, tree, .. }, free) = (&self.lifting, &self.whole.curl.free);
        let (complex, scale) = (&domain.complex, domain.complex.scale(Dimension::Edge));
        let mut entries = Vec::new();
        if !complex.anywhere(!lines.all.is_empty() || tree.count() > 0)? {
            let cycles = memory::try_collect(free.iter().map(|&symbol| self.whole.cycle(symbol)))?;
            let terms = (0..).zip(&cycles).flat_map(|(cut, terms)| terms.iter().map(move |term| (term.0, cut, term.1)));
            let shares = Combinations::of_entries(self.whole.domain.n_edges(), memory::collect(terms)?)?;
            for edge in loose.iter() {
                entries.try_extend(
                    shares.at(self.symbol_of(edge)).iter().map(|term| (edge as u32, term.0, term.1 / scale.at(edge))),
                )?;
            }
        } else if free.iter().all(|&symbol| (symbol as usize) < self.n_cuts) {
            let terms = (0..).zip(free).flat_map(|(cut, &mesh_cut)| {
                of_mesh[mesh_cut as usize].iter().map(move |term| (term.0 as usize, cut, term.1))
            });
            for (line, cut, value) in self.lifting.on_lines(terms)? {
                entries.try_extend(
                    lines.weights(&lines.all[line]).iter().map(|&(edge, weight)| (edge, cut, value * weight)),
                )?;
            }
        } else {
            return Ok(None);
        }
        let mut sums = Combinations::of_entries(complex.count(Dimension::Edge), entries)?;
        sums.share(&self.lifting.curl.links, |_| true)?;
        let mut cycles = memory::filled(free.len(), Terms::new())?;
        for edge in 0..domain.n_edges() {
            sums.at(domain.edges.origin(edge))
                .iter()
                .try_for_each(|&(cut, value)| cycles[cut as usize].try_push((edge as u32, value)))?;
        }
        Ok(Some(cycles))
    }
}

impl Cuts {
    /// `of_mesh` finds the cuts of a mesh.
    pub fn new(
        domain: Arc<Domain>,
        options: &Options,
        of_mesh: fn(Arc<Domain>, &Options) -> Result<OfMesh>,
    ) -> Result<Self> {
        if options.route == RouteChoice::Skeleton {
            domain.complex.check_serves_or("COTREE_ROUTE_SKELETON", "keep the default route")?;
        }
        let scale = |edge: u32| domain.complex.scale(Dimension::Edge).at(domain.edges.origin(edge as usize));
        let from_mesh = |lifting: Lifting| {
            let ([cuts, cycles], counts) = of_mesh(lifting.mesh.clone(), &Lifting::options(options))?;
            let Some(remainder) = Remainder::new(lifting, &in_reals(&cuts)?, options)? else { return Ok(None) };
            let Some(cycles) = remainder.cycles(&in_reals(&cycles)?)? else { return Ok(None) };
            let (mut fields, [n_symbols, n_equations, _]) = (remainder.cuts()?, remainder.whole.counts());
            fields.iter_mut().flatten().for_each(|term| term.1 *= scale(term.0));
            let counts = [counts[0] + n_symbols - remainder.n_cuts, counts[1] + n_equations];
            Ok(Some(Self { domain: domain.clone(), options: options.clone(), fields, cycles, counts }))
        };
        // Raw cuts on one rank are zero on the tree, and in the caller's scale 1 on one more edge.
        if !options.keeps_raw_cuts || domain.interfaces.is_some() {
            if let Some(cuts) = lifted(&domain, Search::Any, options, from_mesh)? {
                return Ok(cuts);
            }
        }
        let whole = Whole::new(domain.clone(), 0, options)?;
        let (mut cycles, [n_symbols, n_equations, _]) =
            (memory::try_collect(whole.curl.free.iter().map(|&edge| whole.cycle(edge)))?, whole.counts());
        let mut fields = whole.curl.kernel;
        for ((field, cycle), &free) in fields.iter_mut().zip(&mut cycles).zip(&whole.curl.free) {
            field.iter_mut().for_each(|term| term.1 *= scale(term.0) / scale(free));
            cycle.iter_mut().for_each(|term| term.1 *= scale(free) / scale(term.0));
            cycle.sort_unstable_by_key(|term| term.0);
        }
        Ok(Self { domain, options: options.clone(), fields, cycles, counts: [n_symbols, n_equations] })
    }

    /// Without the caller's scale.
    pub fn into_terms(mut self) -> Vec<Terms> {
        let (edges, scale) = (&self.domain.edges, self.domain.complex.scale(Dimension::Edge));
        self.fields.iter_mut().flatten().for_each(|term| term.1 /= scale.at(edges.origin(term.0 as usize)));
        self.fields
    }

    /// For a call that needs integers.
    pub fn refusal(&self, call: &str) -> Error {
        self.domain
            .complex
            .check_serves(call)
            .err()
            .unwrap_or_else(|| Error::new(Status::Internal, "real cuts on a mesh"))
    }

    /// Of the cuts, of the symbols and of their equations.
    pub fn counts(&self) -> [usize; 3] {
        [self.fields.len(), self.counts[0], self.counts[1]]
    }

    pub fn matrix(&self) -> Result<Matrix> {
        self.on_outer_edges(&self.fields)
    }

    pub fn cycle_matrix(&self) -> Result<Matrix> {
        self.on_outer_edges(&self.cycles)
    }

    fn on_outer_edges(&self, rows: &[Terms]) -> Result<Matrix> {
        let (complex, edges) = (&self.domain.complex, &self.domain.edges);
        let mut builder = RowBuilder::new(complex.count(Dimension::Edge));
        for terms in rows {
            builder.push_row(terms.iter().map(|&(edge, value)| (edges.origin(edge as usize) as u32, value)))?;
        }
        Ok(Matrix::new(complex.index_base, builder.finish()?))
    }
}
