//! The engine on a general complex. It is [lifted](lifting) from a mesh, on which the exact engine does the work.
//! A complex without that structure is eliminated [`Whole`], in floating point.

mod cuts;
mod lifting;
mod lines;
mod remainder;

use std::sync::Arc;

use super::CutBasis;
use super::{mesh, Span, Split};
use crate::algebra::scalar::Scalar;
use crate::base::error::{fail, Result, Status};
use crate::base::memory;
use crate::complex::Dimension;
use crate::containers::bits::Bits;
use crate::domain::Domain;
use crate::elimination::real::Factors;
use crate::elimination::real::Terms;
use crate::options::TreeChoice;
use crate::options::{Method, Options};
use crate::ranks::mail;
use crate::tree;
pub use cuts::Cuts;
use lifting::{Lifting, Search};
use remainder::Remainder;

/// The elimination of a domain that one rank holds.
pub struct Whole {
    domain: Arc<Domain>,
    gradient: Factors,
    tree: Bits,
    curl: Factors,
}

impl Whole {
    /// The first `n_symbols` edges stay free if they can.
    fn new(domain: Arc<Domain>, n_symbols: usize, options: &Options) -> Result<Self> {
        let gradient = Factors::of_gradient(&domain, &Bits::full(domain.n_edges())?, options)?;
        let tree = gradient.pivot_rows()?;
        Ok(Self { curl: Factors::of_curl(&domain, &tree, n_symbols, options)?, domain, gradient, tree })
    }

    /// From the complex's faces to its edges.
    fn solve<T: Scalar>(&self, current: &[T]) -> Result<Vec<T>> {
        let mut field = memory::filled(self.domain.complex.count(Dimension::Edge), T::zero())?;
        self.curl.solve(|face| current[face], &mut field, &mut self.curl.work()?);
        Ok(field)
    }

    fn counts(&self) -> [usize; 3] {
        [self.curl.symbols.len(), self.curl.n_equations, self.curl.remainder_rank()]
    }
}

/// What `job` makes of the domain's lifting. If that is nothing, the ranks try a lifting that leaves all to the
/// remainder; one rank alone gets none, and needs that copy only to find the same tree as they do.
fn lifted<T>(
    domain: &Arc<Domain>,
    search: Search,
    options: &Options,
    job: impl Fn(Lifting) -> Result<Option<T>>,
) -> Result<Option<T>> {
    tree::check_is_open(domain, options)?;
    let attempt = |search| Lifting::new(domain, search, options)?.map_or(Ok(None), &job);
    match (attempt(search), domain.interfaces.is_some() || matches!(options.tree, TreeChoice::Reproducible)) {
        (Err(error), false) if matches!(error.status, Status::Limit | Status::Overflow) => Ok(None),
        (Ok(None), true) => match attempt(Search::None)? {
            None => fail!(Internal, "the ranks found no way to eliminate the complex"),
            some => Ok(some),
        },
        (outcome, _) => outcome,
    }
}

fn search_for_tree(domain: &Domain, options: &Options) -> Search {
    if domain.interfaces.is_some() && !matches!(options.tree, TreeChoice::Reproducible) {
        Search::Any
    } else {
        Search::Simplices
    }
}

/// The mesh's split, its cuts, and the remainder with those, if they are zero on its forest.
fn split_mesh(lifting: Lifting, options: &Options) -> Result<Option<(Split, Vec<Terms>, Remainder)>> {
    let split = mesh::split(&lifting.mesh, true, &Lifting::options(options))?;
    let cuts = split.cuts.listed()?;
    if lifting.domain.complex.anywhere(cuts.iter().flatten().any(|term| split.forest.contains(term.0 as usize)))? {
        return Ok(None);
    }
    Ok(Remainder::new(lifting, &cuts, options)?.map(|remainder| (split, cuts, remainder)))
}

pub(super) fn split(domain: &Arc<Domain>, options: &Options) -> Result<Split> {
    let from_mesh = |lifting| {
        let Some((split, of_mesh, remainder)) = split_mesh(lifting, options)? else { return Ok(None) };
        let free = Bits::from_indices(
            remainder.whole.domain.n_edges(),
            remainder.whole.curl.free.iter().map(|&item| item as usize),
        )?;
        let is_extra =
            Bits::from_indices(remainder.lifting.mesh.n_edges(), split.extra.iter().map(|&edge| edge as usize))?;
        let of_free = free.iter().filter_map(|cut| of_mesh.get(cut)).flatten().map(|term| term.0 as usize);
        let extra =
            remainder.edges(&remainder.lifting.unknowns_of(of_free.filter(|&edge| is_extra.contains(edge)))?, &free)?;
        let (mut cuts, forest) = (remainder.cuts()?, remainder.forest(&split.forest)?);
        let own_term =
            |cut: &[(u32, f64)]| cut.iter().copied().find(|term| extra.contains(term.0 as usize)).unwrap_or((0, 1.0));
        let mut edges = memory::collect(extra.iter().map(|edge| edge as u32))?;
        for (cut, edge) in cuts.iter_mut().zip(&mut edges).filter(|_| domain.interfaces.is_none()) {
            let size;
            (*edge, size) = own_term(cut);
            cut.iter_mut().for_each(|term| term.1 /= size);
        }
        Ok(Some(Split { roots: Some(remainder.roots()?), ..Split::of_isolated(forest, edges, CutBasis::Listed(cuts)) }))
    };
    if let Some(split) = lifted(domain, search_for_tree(domain, options), options, from_mesh)? {
        return Ok(split);
    }
    let Whole { gradient, tree, curl: Factors { free, kernel, .. }, .. } = Whole::new(domain.clone(), 0, options)?;
    Ok(Split { span: Span::Pivots(gradient).into(), ..Split::of_isolated(tree, free, CutBasis::Listed(kernel)) })
}

pub enum Solver {
    Whole(Box<Whole>),
    Lifted(Box<Remainder>, Box<mesh::Solver>),
}

impl Solver {
    /// With the tree.
    pub fn new(domain: &Arc<Domain>, options: &Options) -> Result<(Self, Bits)> {
        if options.method == Method::Stt {
            domain.complex.check_serves_or("COTREE_METHOD_STT", "keep the default method")?;
        }
        let from_mesh = |lifting| {
            let Some((split, _, remainder)) = split_mesh(lifting, options)? else { return Ok(None) };
            // One rank promises a field that is zero on the tree, so no other tree may stand in.
            let method = if domain.interfaces.is_some() { Method::Cascade } else { Method::EsttAsGiven };
            let solver =
                mesh::Solver::new(&remainder.lifting.mesh, &Options { method, ..Lifting::options(options) })?.0;
            let tree = remainder.forest(&split.forest)?;
            Ok(Some((Self::Lifted(Box::new(remainder), Box::new(solver)), tree)))
        };
        if let Some(found) = lifted(domain, search_for_tree(domain, options), options, from_mesh)? {
            return Ok(found);
        }
        let whole = Whole::new(domain.clone(), 0, options)?;
        let tree = whole.tree.try_clone()?;
        Ok((Self::Whole(Box::new(whole)), tree))
    }

    pub fn remainder(&self) -> [usize; 3] {
        match self {
            Self::Whole(whole) => whole.counts(),
            Self::Lifted(remainder, solver) => {
                // The mesh's cuts are symbols in both.
                let (own, mut all) = (remainder.whole.counts(), solver.remainder());
                all.iter_mut().zip([own[0] - remainder.n_cuts, own[1], own[2]]).for_each(|(all, own)| *all += own);
                all
            }
        }
    }

    pub fn solve<T: Scalar>(&self, domain: &Domain, current: &[T]) -> Result<Vec<T>> {
        let (remainder, solver) = match self {
            Self::Whole(whole) => return domain.edges.restricted(&whole.solve(current)?),
            Self::Lifted(remainder, solver) => (remainder, solver),
        };
        let (complex, Lifting { curl, faces, lines, mesh, .. }) = (&domain.complex, &remainder.lifting);
        let mut field = memory::filled(complex.count(Dimension::Edge), T::zero())?;
        curl.sweep(current, &mut field)?;
        let left =
            |&(row, size): &(u32, f64)| (current[row as usize] - complex.curl.dot(row as usize, &field)) * size.recip();
        let left = memory::collect(faces.iter().map(left))?;
        let circulations = solver.solve(mesh, &[&mesh.complex.completed(Dimension::Face, &left)?])?.values;
        let mut set = |line: usize, circulation: T| {
            let (edge, unit) = lines.unit(complex, line);
            field[edge] = circulation * unit;
        };
        let led = (0..mesh.n_edges())
            .filter(|&edge| mesh.counts_edge(edge))
            .map(|edge| (mesh.edges.origin(edge), circulations[edge]));
        match mesh.complex.numbers(Dimension::Edge) {
            Some(numbers) => {
                let inbox = numbers.deliver(led.map(|(edge, value)| (edge, mail::of_scalar(value))))?;
                inbox.messages().for_each(|message| set(message.address as usize, message.scalar()));
            }
            None => led.for_each(|(line, value)| set(line, value)),
        }
        let mains = Bits::from_indices(field.len(), lines.all.iter().map(|line| lines.main_row(line).0))?;
        let inbox = curl.links.tell(|edge| mains.contains(edge).then(|| mail::of_scalar(field[edge])))?;
        inbox.messages().for_each(|message| field[message.entity().index()] = message.scalar());
        curl.sweep(current, &mut field)?;
        remainder.correct(current, &mut field)?;
        domain.edges.restricted(&field)
    }
}
