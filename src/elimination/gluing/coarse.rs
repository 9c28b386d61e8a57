//! The coarse complex, of which every rank holds and eliminates the whole.

use std::sync::Arc;

use crate::base::error::Result;
use crate::base::memory::{self, Grow};
use crate::complex::incidence::Incidence;
use crate::complex::Complex;
use crate::containers::bits::Bits;
use crate::containers::chain::Chain;
use crate::containers::signed::Signed;
use crate::domain::interfaces::Interfaces;
use crate::domain::Domain;
use crate::elimination::Analysis;
use crate::options::Options;
use crate::ranks::mail::{self, Outbox};
use crate::ranks::Ranks;
use crate::tree::{self, forest::Forest};

/// Its nodes are the pieces of the parts that do not reach S, its edges the symbols, and its faces the equations.
pub struct Coarse {
    pub domain: Domain,
    pub tree: Bits,
    pub analysis: Analysis,
    /// The number of this rank's first equation.
    pub(super) first_equation: usize,
}

impl Coarse {
    /// The first `n_inner` symbols are those of the parts' own eliminations. `roots` are those of this rank's patches.
    pub(super) fn new(
        (domain, interfaces): (&Domain, &Interfaces),
        forest: &Forest,
        (n_inner, roots): (usize, &[u32]),
        equations: &[Chain],
        options: &Options,
    ) -> Result<Self> {
        let (pieces, n_pieces) = pieces(domain, interfaces.ranks(), forest)?;
        let mut of_leaders = memory::filled(domain.n_nodes(), Signed::NONE)?;
        let told = |node: usize| pieces[node].some().filter(|_| interfaces.nodes.leads(node));
        for message in interfaces.nodes.tell(|node| told(node).map(|piece| [piece.index() as i64]))?.messages() {
            let node = message.entity();
            of_leaders[node.index()] = Signed::new(message.words[0] as usize, !node.is_negative());
        }
        // A constant on a piece raises the jumps there, and lowers those against it.
        let ends = memory::try_collect(roots.iter().map(|&root| {
            let ends = [&pieces, &of_leaders].into_iter().filter_map(|pieces| pieces[root as usize].some());
            memory::collect(ends.map(|piece| (piece.index() as u32, piece.sign())))
        }))?;
        let gradient = gathered(interfaces.ranks(), n_inner, &ends, n_pieces)?.0;
        let (curl, first_equation) = gathered(interfaces.ranks(), 0, equations, gradient.n_rows())?;
        let divergence = Incidence::uniform(curl.n_rows(), 1, Vec::new());

        let (remainder_limit, monitor) = (options.remainder_limit, options.monitor.clone());
        let options = Options { remainder_limit, monitor, ..Options::default() };
        let domain = Domain::new(&Arc::new(Complex::new(0, [gradient, curl, divergence])), &options)?;
        let tree = tree::breadth_first(&domain)?;
        Ok(Self { analysis: Analysis::new(&domain.curl, &tree, &options)?, domain, tree, first_equation })
    }
}

/// Each node's piece, numbered over all ranks, or `Signed::NONE` if that reaches S; and how many there are.
fn pieces(domain: &Domain, ranks: &Ranks, forest: &Forest) -> Result<(Vec<Signed>, usize)> {
    let used = domain.complex.gradient.used_columns()?;
    let is_root = |&node: &usize| forest.branch_of(node).is_none() && used.contains(domain.nodes.origin(node));
    let roots = memory::collect((0..domain.n_nodes()).filter(is_root))?;
    let (own, count) = ranks.number(roots.len())?;
    let mut pieces = memory::filled(domain.ground() + 1, Signed::NONE)?;
    roots.into_iter().zip(own).for_each(|(root, piece)| pieces[root] = Signed::positive(piece));
    forest.branches.iter().for_each(|branch| pieces[branch.node.index()] = pieces[branch.parent.index()]);
    Ok((pieces, count))
}

/// The matrix of some empty rows and then those of all ranks, and the position of the own ones among the latter.
fn gathered(ranks: &Ranks, n_empty: usize, rows: &[Chain], n_columns: usize) -> Result<(Incidence, usize)> {
    let mut outbox = Outbox::default();
    rows.iter().try_for_each(|row| outbox.push(0u32, mail::of_terms(row.iter().copied())))?;
    let inbox = ranks.gather(outbox)?;
    let rows = memory::collect(inbox.messages())?;
    let matrix = Incidence::from_rows((n_empty + rows.len(), n_columns), 0, |row, terms| {
        terms.try_extend(row.checked_sub(n_empty).into_iter().flat_map(|row| rows[row].terms()))
    })?;
    Ok((matrix, rows.partition_point(|row| row.rank < ranks.rank)))
}
