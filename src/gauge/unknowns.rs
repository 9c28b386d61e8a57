//! The unknowns of the caller's system: its edges, and in a coupled system others, which the gauge leaves alone.
//!
//! If the ranks hold the system by rows, each has copies of other ranks' unknowns beside its own: those of the edges
//! of its part, and those in the columns of a matrix. Its rows are then its share of the sum over the ranks.

use std::ops::Range;
use std::sync::Arc;

use crate::algebra::scalar::Scalar;
use crate::base::error::{fail, Entity, EntityKind, Result};
use crate::base::memory::{self, Grow};
use crate::complex::region::Region;
use crate::complex::{zero_based, Complex, Dimension};
use crate::containers::bits::Bits;
use crate::containers::signed::Signed;
use crate::domain::{map::Map, Domain};
use crate::options::{Options, Paired, Pairing, System};
use crate::ranks::links::Links;
use crate::ranks::numbers::{Numbers, Runs};

pub struct Unknowns {
    pub count: usize,
    /// `inner` is the edge of an unknown, and `origin` the unknown of an edge.
    /// Periodic twins may share an unknown, whose `inner` is then the lowest of them.
    pub edges: Map,
    /// The edges that run against their unknown.
    reversed: Bits,
    fixed: Bits,
    pub are_coupled: bool,
    /// Each one's value over the integral along its edge, and 1 for a further one; empty if all ranks have only ones.
    pub scales: Vec<f64>,
    /// Between the copies on different ranks.
    pub links: Option<Arc<Links>>,
    /// There if the ranks hold the system by rows.
    pub numbers: Option<Numbers>,
    /// The edges that only other ranks' parts have.
    pub remote: Bits,
}

/// The unknown of each of the caller's edges, and the fixed ones.
fn listed(complex: &Complex, &System { n_unknowns: count, ref edges, ref fixed }: &System) -> Result<[Vec<Signed>; 2]> {
    let (n_edges, base) = (complex.n_own(Dimension::Edge), complex.index_base);
    let n_given = edges.as_ref().map_or(n_edges.min(count), |edges| edges.len());
    if n_given != n_edges {
        fail!(Size, "the system has unknowns for {n_given} edges, but the complex has {n_edges}");
    }
    let positions = |numbers: &[i64], name: &str, is_signed: bool| {
        memory::try_collect(numbers.iter().enumerate().map(|(position, &number)| {
            let plain = if is_signed && number < 0 { i64::from(base) - 1 - number.max(-i64::MAX) } else { number };
            let Some(unknown) = zero_based(plain, base, count) else {
                let item = Entity::new(EntityKind::Item, position, base);
                fail!(IndexRange at item, "{item} of the system's {name} is {number}, but it has {count} unknowns, numbered from {base}");
            };
            Ok(Signed::new(unknown, number < 0))
        }))
    };
    let edges = edges
        .as_ref()
        .map_or_else(|| memory::collect((0..n_edges).map(Signed::positive)), |edges| positions(edges, "edges", true))?;
    Ok([edges, positions(fixed.as_ref().map_or(&[], |fixed| fixed), "fixed unknowns", false)?])
}

impl Unknowns {
    /// `columns` are those of a matrix that is held by rows.
    pub fn new(complex: &Complex, options: &Options, columns: &[u32]) -> Result<Self> {
        let (n_edges, by_rows) = (complex.count(Dimension::Edge), complex.numbers(Dimension::Edge));
        let are_coupled = complex.anywhere(options.system.is_some())?;
        let (mut count, mut numbers, mut lists) = (n_edges, None, None);
        if are_coupled || by_rows.is_some() {
            let plain = System { n_unknowns: complex.n_own(Dimension::Edge), edges: None, fixed: None };
            let system = options.system.as_ref().unwrap_or(&plain);
            (count, lists) = (system.n_unknowns, Some(listed(complex, system)?));
        }
        if let (Some(by_rows), Some([edges, fixed])) = (by_rows, &mut lists) {
            let runs = Runs::new(&by_rows.runs.ranks, count)?;
            let global = |item: Signed| Signed::new(runs.owned().start + item.index(), item.is_negative());
            let all = by_rows.fetch(|edge| f64::from(u32::from(global(edges[edge]))))?;
            let all = all.iter().map(|&bits| Signed::from(bits as u32));
            let held = numbers.insert(Numbers::with_own(
                &runs,
                all.clone().map(|item| item.index() as u32).chain(columns.iter().copied()),
            )?);
            *edges =
                memory::collect(all.map(|item| Signed::new(held.position(item.index() as u32), item.is_negative())))?;
            fixed.iter_mut().for_each(|item| *item = Signed::positive(held.owned.start + item.index()));
            count = held.count();
        }
        let (mut edges, mut reversed, mut fixed) = (Map::identity(count), Bits::empty(n_edges)?, Bits::empty(count)?);
        if let Some([of_edges, listed]) = lists {
            edges = Map::new(count, memory::collect(of_edges.iter().map(|of_edge| of_edge.index() as u32))?, &[])?;
            of_edges.iter().enumerate().for_each(|(edge, unknown)| reversed.insert_if(unknown.is_negative(), edge));
            listed.iter().for_each(|item| _ = fixed.insert(item.index()));
        }
        let (scales, remote) = (Vec::new(), Bits::empty(count)?);
        let mut unknowns = Self { count, edges, reversed, fixed, are_coupled, scales, links: None, numbers, remote };
        unknowns.link(complex, options)?;
        if complex.anywhere(!complex.scale(Dimension::Edge).is_one() || unknowns.reversed.count() > 0)? {
            let scale =
                |unknown| unknowns.edges.inner(unknown).map_or(1.0, |edge| unknowns.edge_scale(complex, edge.index()));
            let mut scales = memory::collect((0..count).map(scale))?;
            unknowns.fill_remote(&mut scales)?;
            unknowns.scales = scales;
        }
        Ok(unknowns)
    }

    fn link(&mut self, complex: &Complex, options: &Options) -> Result<()> {
        let Some(of_edges) = complex.links(Dimension::Edge) else { return Ok(()) };
        let links = match &self.numbers {
            Some(numbers) => Arc::new(numbers.links()?),
            None if !self.are_coupled => of_edges.clone(),
            None => {
                let (mut all, numbers) =
                    (of_edges.moved(|edge| Some(self.of_edge(edge)))?, options.global_unknowns.as_ref());
                complex.check_same(numbers.is_some().into(), "the use of cotree_options_set_global_unknowns")?;
                if let Some(length) = numbers.map(|item| item.len()).filter(|&length| length != self.count) {
                    fail!(Size, "there are {length} global numbers for the system's {} unknowns", self.count);
                }
                let numbered = numbers.into_iter().flat_map(|number| number.iter().copied().enumerate());
                all.try_extend(Links::by_numbers(&of_edges.ranks, numbered.filter(|pair| self.is_further(pair.0)))?)?;
                Arc::new(Links::new(&of_edges.ranks, self.count, all)?)
            }
        };
        let held = Bits::from_indices(self.count, (0..self.edges.count()).map(|edge| self.edges.origin(edge)))?;
        let mut anywhere = held.try_clone()?;
        links.unite(&mut anywhere)?;
        links.unite(&mut self.fixed)?;
        (self.remote, self.links) = (anywhere.combine(&held, |anywhere, held| anywhere & !held)?, Some(links));
        Ok(())
    }

    /// Gives the remote unknowns the values that their owners have.
    #[track_caller]
    pub fn fill_remote<T: Scalar>(&self, values: &mut [T]) -> Result<()> {
        match self.links.as_ref().filter(|_| self.numbers.is_some()) {
            Some(links) => links.spread(|unknown| !self.remote.contains(unknown), values),
            None => Ok(()),
        }
    }

    /// The caller's.
    #[inline]
    pub fn owned(&self) -> Range<usize> {
        self.numbers.as_ref().map_or(0..self.count, |numbers| numbers.owned.clone())
    }

    pub fn is_further(&self, unknown: usize) -> bool {
        self.edges.inner(unknown).is_none() && !self.remote.contains(unknown)
    }

    /// An edge's unknown, negative if the two run opposite ways.
    pub fn of_edge(&self, edge: usize) -> Signed {
        Signed::new(self.edges.origin(edge), self.reversed.contains(edge))
    }

    /// The value of an edge's unknown, over the integral along the edge.
    pub fn edge_scale(&self, complex: &Complex, edge: usize) -> f64 {
        complex.scale(Dimension::Edge).at(edge) * self.of_edge(edge).factor()
    }

    /// The edges that share an unknown, as periodic twins of the lowest of them.
    pub fn shared_rows(&self, complex: &Complex) -> Result<Option<Pairing>> {
        let lowest = |edge: usize| self.edges.inner(self.edges.origin(edge)).map_or(edge, Signed::index);
        let later = (0..if self.are_coupled { self.edges.count() } else { 0 }).filter(|&edge| lowest(edge) != edge);
        let list = |item: &dyn Fn(usize) -> i64| memory::collect(later.clone().map(item)).map(Arc::new);
        let number = |edge: usize| edge as i64 + i64::from(complex.index_base);
        let sign = |edge| if self.reversed.contains(edge) == self.reversed.contains(lowest(edge)) { 1 } else { -1 };
        let (first, second) = (list(&|edge| number(lowest(edge)))?, list(&number)?);
        if !first.is_empty() && complex.part.is_some() {
            fail!(Unsupported, "edges that share an unknown are not available on a distributed complex; give periodic sides as pairs of global nodes");
        }
        let paired = Paired::Twins(list(&sign)?);
        Ok((!first.is_empty()).then_some(Pairing { first, second, paired, is_antiperiodic: false }))
    }

    /// The edges among the fixed unknowns, if any rank has some.
    pub fn fixed_edges(&self, complex: &Arc<Complex>) -> Result<Option<Arc<Region>>> {
        let edges = self.fixed.iter().filter_map(|unknown| Some(self.edges.inner(unknown)?.index()));
        let has_some = complex.anywhere(edges.clone().next().is_some())?;
        has_some.then(|| Region::new(complex, Dimension::Edge, edges).map(Arc::new)).transpose()
    }

    /// The slots, and how many are the cotree's. `tree` is on the caller's edges.
    pub fn slots(&self, domain: &Domain, tree: &Bits) -> Result<(Map, usize)> {
        let (mut tree, mut absent) = (self.edges.origins_of(tree)?, self.fixed.try_clone()?);
        if let Some(links) = &self.links {
            (0..self.edges.count())
                .for_each(|edge| absent.insert_if(domain.edges.inner(edge).is_none(), self.edges.origin(edge)));
            links.unite(&mut absent)?;
            links.unite(&mut tree)?;
        }
        let (mut origins, mut twins) = (memory::with_capacity(self.count)?, Vec::new());
        for unknown in Bits::full(self.count)?.combine(&tree, |all, tree| all & !tree)?.iter() {
            let Some(edge) = self.edges.inner(unknown).map(Signed::index) else {
                origins.extend((!absent.contains(unknown)).then_some(unknown as u32));
                continue;
            };
            let Some(inner) = domain.edges.inner(edge) else { continue };
            let origin = if domain.edges.has_twins() { domain.edges.origin(inner.index()) } else { edge };
            if origin != edge {
                twins.try_push((unknown as u32, Signed::new(self.edges.origin(origin), inner.is_negative())))?;
            } else {
                origins.push(unknown as u32);
            }
        }
        let n_cotree = origins.len();
        origins.try_extend(tree.iter().map(|unknown| unknown as u32))?;
        Ok((Map::new(self.count, origins, &twins)?, n_cotree))
    }
}
