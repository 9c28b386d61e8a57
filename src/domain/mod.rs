//! The complex that the engine works on: K without S, with periodic twins made one, numbered for locality.

pub mod chains;
mod classes;
pub mod copies;
pub mod interfaces;
pub mod map;
pub mod periodic;
mod prescribed;
mod restrict;

use std::borrow::Cow;
use std::sync::Arc;

use crate::algebra::scalar::Scalar;
use crate::base::error::{fail, Entity, Result};
use crate::base::memory::{self, Grow};
use crate::complex::incidence::Incidence;
use crate::complex::region::Region;
use crate::complex::{locality, Complex, Dimension, Kind};
use crate::containers::bits::Bits;
use crate::containers::signed::Signed;
use crate::containers::union_find::UnionFind;
use crate::options::{Options, TreeChoice};
use classes::Classes;
use copies::Copies;
use interfaces::Interfaces;
use map::Map;
use restrict::{on_real_columns, restrict_rows};

pub struct Domain {
    pub complex: Arc<Complex>,
    /// K; none for the whole complex.
    region: Option<Arc<Region>>,
    /// S, within K.
    pub prescribed: Option<Region>,
    pub nodes: Map,
    pub edges: Map,
    /// Periodic faces stay apart, as equal rows of `curl`, so that each one's current is checked.
    pub faces: Map,
    pub gradient: Arc<Incidence>,
    /// For a general complex, the whole of C.
    pub curl: Arc<Incidence>,
    /// Whether the numbers follow a front that crosses the mesh. If not, they keep the caller's order.
    pub is_ordered: bool,
    /// See `ends`.
    pub has_twisted_edges: bool,
    /// The caller's edges that take their value from one in S, or are zero (`Signed::NONE`), by periodicity.
    pub prescribed_twins: Vec<(u32, Signed)>,
    face_pairs: Vec<(u32, Signed)>,
    /// There if the complex is distributed. The rest then describes this rank's part alone, without twins.
    pub interfaces: Option<Arc<Interfaces>>,
}

impl Domain {
    pub fn new(complex: &Arc<Complex>, options: &Options) -> Result<Self> {
        Self::ordered_if(true, complex, options)
    }

    /// For a job on a breadth-first tree, which is peeled level by level in any numbering.
    pub fn for_levels(complex: &Arc<Complex>, options: &Options) -> Result<Self> {
        let is_breadth_first = matches!(options.tree, TreeChoice::Automatic | TreeChoice::BreadthFirst);
        Self::ordered_if(!is_breadth_first || complex.kind != Kind::Mesh || complex.part.is_some(), complex, options)
    }

    fn ordered_if(needs_order: bool, complex: &Arc<Complex>, options: &Options) -> Result<Self> {
        let region = options.region(complex)?;
        complex.ranks().map_or(Ok(()), |ranks| interfaces::check_options(ranks, options))?;
        if !options.periodic.is_empty() {
            let cure = "give the matrices of the periodic spaces, in which twins are one unknown";
            complex.check_serves_or("a list of periodic pairs", cure)?;
        }
        let identity = |dimension| Map::identity(complex.count(dimension));
        let mut domain = Self {
            complex: complex.clone(),
            region: options.domain.clone(),
            prescribed: None,
            nodes: identity(Dimension::Node),
            edges: identity(Dimension::Edge),
            faces: identity(Dimension::Face),
            gradient: complex.gradient.clone(),
            curl: complex.curl.clone(),
            is_ordered: needs_order || complex.local.is_some(),
            has_twisted_edges: false,
            prescribed_twins: Vec::new(),
            face_pairs: Vec::new(),
            interfaces: None,
        };
        if let Some(prescribed) = &options.prescribed {
            let within = prescribed.intersection(&region)?;
            let spanned = if options.has_all_walls { None } else { within.as_surface(&region)? };
            domain.prescribed = Some(spanned.unwrap_or(within));
        }
        let copies = |part| Copies::new(part, &region, domain.prescribed.as_ref(), &options.periodic);
        let copies = complex.part.as_ref().map(copies).transpose()?;
        let is_whole = options.domain.is_none() && options.prescribed.is_none() && options.periodic.is_empty();
        if let Some(local) = complex.local.as_ref().filter(|_| is_whole) {
            domain.nodes = Map::new(local.nodes.len(), memory::copied(&local.nodes)?, &[])?;
            domain.gradient = local.gradient.clone();
        } else {
            options.monitor.report(c"domain", 0, 1)?;
            if domain.is_ordered || !is_whole {
                domain.restrict(&region, copies.as_ref(), options)?;
            }
            domain.has_twisted_edges = complex.kind == Kind::Mesh && domain.finds_twisted_edges();
        }
        domain.interfaces = copies.map(|copies| Interfaces::new(&domain, copies).map(Arc::new)).transpose()?;
        if !options.accepts_hanging_nodes {
            complex.check_conforms(&region, options.threads)?;
        }
        Ok(domain)
    }

    fn restrict(&mut self, region: &Region, copies: Option<&Copies>, options: &Options) -> Result<()> {
        let complex = self.complex.clone();
        let is_general = complex.kind == Kind::General;
        if is_general && options.domain.is_some() && region.lacks_its_faces(&Region::whole(&complex)?)? {
            fail!(InvalidArgument, "the domain has edges but no faces, so that no field on it would have a curl; unite it with the region of its face unknowns");
        }
        let [node_pairs, edge_pairs, face_pairs] =
            periodic::pairs(region, if copies.is_some() { &[] } else { &options.periodic })?;
        let classes = |dimension, pairs| {
            let prescribed = self.prescribed.as_ref().map(|prescribed| prescribed.members(dimension));
            Classes::new(complex.count(dimension), region.members(dimension), prescribed, pairs)
        };
        let (mut nodes, mut edges) = (classes(Dimension::Node, &node_pairs)?, classes(Dimension::Edge, &edge_pairs)?);
        let faces = classes(Dimension::Face, &[])?;
        for (classes, fixed) in [&mut nodes, &mut edges].into_iter().zip(copies.iter().flat_map(|copies| &copies.fixed))
        {
            fixed.iter().for_each(|entity| classes.free.remove(entity));
        }

        let mut order = match &complex.local {
            Some(local) => memory::copied(&local.nodes)?,
            // A general complex is large, and a copy in another order would cost more than it saves.
            None if is_general || !self.is_ordered => memory::collect(0..complex.count(Dimension::Node) as u32)?,
            None => {
                let links =
                    edges.free.iter().filter_map(|edge| <[Signed; 2]>::try_from(complex.gradient.row(edge)).ok());
                locality::breadth_first_order(
                    complex.count(Dimension::Node),
                    links.map(|ends| ends.map(|end| end.index() as u32)),
                )?
            }
        };
        order.retain(|&node| nodes.free.contains(node as usize));
        self.nodes = Map::new(complex.count(Dimension::Node), order, &nodes.twins)?;
        if complex.kind == Kind::General {
            let map = |dimension, free: &Bits| {
                let mut origins = memory::with_capacity(free.count())?;
                free.iter().for_each(|entity| origins.push(entity as u32));
                Map::new(complex.count(dimension), origins, &[])
            };
            (self.edges, self.faces) = (map(Dimension::Edge, &edges.free)?, map(Dimension::Face, &faces.free)?);
            if (self.nodes.count(), self.edges.count()) != (self.n_nodes(), self.n_edges()) {
                self.gradient = Arc::new(on_real_columns(&complex.gradient, edges.free.iter(), &self.nodes)?);
            }
            return Ok(());
        }
        let keeps_order = complex.local.is_some() || !self.is_ordered;
        (self.edges, self.gradient) = restrict_rows(&complex.gradient, &edges, &self.nodes, keeps_order)?;
        (self.faces, self.curl) = restrict_rows(&complex.curl, &faces, &self.edges, keeps_order)?;
        (self.prescribed_twins, self.face_pairs) = (edges.prescribed_twins, face_pairs);
        Ok(())
    }

    fn finds_twisted_edges(&self) -> bool {
        let is_twisted = |ends: &[Signed]| ends[0].is_negative() == ends[1].is_negative();
        match self.gradient.unit_width() {
            2 => self.gradient.entries().chunks_exact(2).fold(false, |any, ends| any | is_twisted(ends)),
            _ => (0..self.n_edges()).any(|edge| is_twisted(&self.ends(edge))),
        }
    }

    /// `Complex::together`, for a call on a handle that holds this domain.
    #[track_caller]
    pub fn together<T>(&self, work: impl FnOnce() -> Result<T>) -> Result<T> {
        self.complex.together(|| self.check_is_shared().and_then(|()| work()))
    }

    /// Fails if another rank has passed a handle with another domain.
    pub fn check_is_shared(&self) -> Result<()> {
        self.complex.check_stamp(self.interfaces.as_ref().map_or(0, |interfaces| interfaces.stamp), "the first handle")
    }

    /// K.
    pub fn region(&self) -> Result<Arc<Region>> {
        self.region.clone().map_or_else(|| Region::whole(&self.complex).map(Arc::new), Ok)
    }

    pub fn n_nodes(&self) -> usize {
        self.gradient.n_columns()
    }

    pub fn n_edges(&self) -> usize {
        self.gradient.n_rows()
    }

    pub fn n_faces(&self) -> usize {
        self.faces.count()
    }

    /// The curl of a field on the domain's edges.
    pub fn curl_on<T: Scalar>(&self, face: usize, field: &[T]) -> T {
        if self.complex.kind == Kind::Mesh {
            return self.curl.dot(face, field);
        }
        let terms = self.curl.real_terms(self.faces.origin(face));
        terms.filter_map(|(edge, value)| Some(field[self.edges.inner(edge)?.index()] * value)).sum()
    }

    /// The node after the last, which stands for all of S and has potential zero.
    pub fn ground(&self) -> usize {
        self.n_nodes()
    }

    /// An edge's row of G as two unit entries, with the ground for a missing one. They have the same
    /// sign if the edge is twisted: if it crosses an antiperiodic boundary.
    #[inline(always)]
    pub fn ends(&self, edge: usize) -> [Signed; 2] {
        match *self.gradient.row(edge) {
            [first, second] => [first, second],
            [only] if self.gradient.terms(edge).any(|term| term.1.abs() == 2) => [only, only],
            [only] => [only, Signed::new(self.ground(), !only.is_negative())],
            _ => [Signed::new(self.ground(), true), Signed::positive(self.ground())],
        }
    }

    /// `ends` of each edge.
    pub fn all_ends(&self) -> Result<Cow<'_, [[Signed; 2]]>> {
        if self.gradient.unit_width() == 2 {
            return Ok(Cow::Borrowed(self.gradient.entries().as_chunks().0));
        }
        memory::collect((0..self.n_edges()).map(|edge| self.ends(edge))).map(Cow::Owned)
    }

    /// The nodes of `ends`, in the edge's direction unless it is twisted.
    #[inline(always)]
    pub fn tail_and_head(&self, edge: usize) -> [usize; 2] {
        let [first, second] = self.ends(edge);
        if first.is_negative() { [first, second] } else { [second, first] }.map(Signed::index)
    }

    /// Whether a sum along a chain takes this rank's copy of an edge.
    pub fn counts_edge(&self, edge: usize) -> bool {
        self.interfaces.as_ref().is_none_or(|interfaces| interfaces.edge_copies.leads(edge))
    }

    /// Whether this copy of an edge is the one that counts, among its periodic twins too.
    pub fn leads_edge(&self, edge: usize) -> bool {
        self.interfaces.as_ref().is_none_or(|interfaces| interfaces.edges.leads(edge))
    }

    /// Gives each copy of a node the sum over all.
    #[track_caller]
    pub fn sum_on_nodes<T: Scalar>(&self, values: &mut [T]) -> Result<()> {
        self.interfaces.as_ref().map_or(Ok(()), |interfaces| interfaces.nodes.sum(values))
    }

    /// An edge of the domain as the caller knows it.
    pub fn edge_name(&self, edge: usize) -> Entity {
        self.complex.name(Dimension::Edge, self.edges.origin(edge))
    }

    pub fn face_name(&self, face: usize) -> Entity {
        self.complex.name(Dimension::Face, self.faces.origin(face))
    }

    /// The domain's edges in a region of the caller's.
    pub fn edges_in(&self, region: &Region) -> Result<Bits> {
        let inner = region.members(Dimension::Edge).iter().filter_map(|edge| self.edges.inner(edge));
        Bits::from_indices(self.n_edges(), inner.map(Signed::index))
    }

    /// The caller's cells of K outside S, ascending.
    pub fn cells(&self) -> Result<Vec<usize>> {
        let is_free =
            |cell: &usize| self.prescribed.as_ref().is_none_or(|fixed| !fixed.members(Dimension::Cell).contains(*cell));
        memory::collect(self.region()?.members(Dimension::Cell).iter().filter(is_free))
    }

    /// D on the domain's faces: a row for each of `cells`, then one that glues each pair of periodic faces.
    pub fn divergence(&self) -> Result<Incidence> {
        let (region, cells) = (self.region()?, self.cells()?);
        if self.complex.kind == Kind::General {
            return on_real_columns(&self.complex.divergence, cells.into_iter(), &self.faces);
        }
        let (ground, faces) = (self.complex.count(Dimension::Face), region.members(Dimension::Face));
        // The faces of S count as one, so that a pair of them adds no row.
        let mut glued = UnionFind::new(ground + 1)?;
        let class = |face: usize| if self.faces.inner(face).is_some() { face } else { ground };
        let mut is_news = |first: u32, second: Signed| {
            let second = Signed::new(class(second.index()), second.is_negative());
            let agrees = glued.equate(class(first as usize), second);
            agrees.is_none_or(|agrees| !agrees && glued.find(second.index()).index() != glued.find(ground).index())
        };
        let pairs =
            self.face_pairs.iter().filter(|pair| faces.contains(pair.0 as usize) && faces.contains(pair.1.index()));
        let pairs = memory::collect(pairs.filter(|pair| is_news(pair.0, pair.1)))?;
        Incidence::from_rows((cells.len() + pairs.len(), self.n_faces()), 4 * cells.len(), |row, terms| {
            if let Some(&cell) = cells.get(row) {
                return terms.try_extend(self.faces.inner_terms(self.complex.divergence.terms(cell)));
            }
            let (first, second) = *pairs[row - cells.len()];
            terms
                .try_extend(self.faces.inner_terms([(first as usize, 1), (second.index(), -second.sign())].into_iter()))
        })
    }
}
