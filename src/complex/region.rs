//! Subcomplexes: sets of entities that hold the boundary of each member.

use std::sync::Arc;

use super::incidence::Incidence;
use super::{Complex, Dimension, Kind};
use crate::base::error::{fail, Result};
use crate::base::memory;
use crate::containers::bits::Bits;
use crate::containers::buckets::Buckets;
use crate::containers::union_find::UnionFind;
use crate::ranks::links::Links;
use crate::ranks::pieces::{Classes, Pieces};

pub struct Region {
    pub complex: Arc<Complex>,
    /// On a distributed complex, all copies of an entity are members or none is.
    members: [Bits; 4],
    /// The highest dimension among the members, on any rank.
    top: Option<Dimension>,
    /// Whether the edges are only those that faces or cells brought with them.
    has_only_implied_edges: bool,
    /// By dimension, whether the caller's lists for this region, or for those it was made from, held any; none if there
    /// was no such list.
    pub(super) listed: [Option<bool>; 4],
    /// Of the collective step that made it; 0 for a whole complex.
    pub stamp: i64,
}

fn for_each_dimension(mut make: impl FnMut(Dimension) -> Result<Bits>) -> Result<[Bits; 4]> {
    let [nodes, edges, faces, cells] = Dimension::ALL.map(&mut make);
    Ok([nodes?, edges?, faces?, cells?])
}

impl Region {
    /// The other ranks need not take part.
    pub fn whole(complex: &Arc<Complex>) -> Result<Self> {
        let members = for_each_dimension(|dimension| Bits::full(complex.count(dimension)))?;
        if let Some(part) = &complex.part {
            let (complex, top) = (complex.clone(), part.top);
            return Ok(Self { complex, members, top, has_only_implied_edges: false, listed: [None; 4], stamp: 0 });
        }
        Self::of_members(complex, members, false)
    }

    fn of_members(complex: &Arc<Complex>, members: [Bits; 4], has_only_implied_edges: bool) -> Result<Self> {
        let mut top = Dimension::ALL.into_iter().rfind(|&item| !members[item as usize].is_empty());
        if let Some(ranks) = complex.ranks() {
            let [negated] = ranks.least([top.map_or(1, |top| -(top as i64))])?;
            top = Dimension::ALL.get(-negated as usize).copied();
        }
        Ok(Self {
            complex: complex.clone(),
            members,
            top,
            has_only_implied_edges,
            listed: [None; 4],
            stamp: complex.stamp(),
        })
    }

    /// The closure of some entities of one dimension.
    pub fn new(
        complex: &Arc<Complex>,
        dimension: Dimension,
        entities: impl IntoIterator<Item = usize>,
    ) -> Result<Self> {
        Self::from_entities(complex, entities.into_iter().map(|entity| (dimension, entity)))
    }

    /// `new` for a list of the caller's, which may stand for more than it holds: see `check_is_no_outline`.
    pub fn listed(complex: &Arc<Complex>, dimension: Dimension, entities: Vec<usize>) -> Result<Self> {
        let region = Self::new(complex, dimension, entities)?;
        Ok(Self { listed: Dimension::ALL.map(|item| (item == dimension).then_some(region.top.is_some())), ..region })
    }

    /// `new` as an option holds it: none if no rank has an entity.
    pub fn unless_empty(
        complex: &Arc<Complex>,
        dimension: Dimension,
        entities: impl IntoIterator<Item = usize>,
    ) -> Result<Option<Arc<Self>>> {
        let region = Self::new(complex, dimension, entities)?;
        Ok(region.top.map(|_| Arc::new(region)))
    }

    /// The closure of entities of any dimensions.
    pub fn from_entities(
        complex: &Arc<Complex>,
        entities: impl IntoIterator<Item = (Dimension, usize)>,
    ) -> Result<Self> {
        let mut members = for_each_dimension(|dimension| Bits::empty(complex.count(dimension)))?;
        for (dimension, entity) in entities {
            members[dimension as usize].insert(entity);
        }
        let has_only_implied_edges = members[1].is_empty() && !members[2..].iter().all(Bits::is_empty);
        Self::closure(complex, members, has_only_implied_edges)
    }

    fn closure(complex: &Arc<Complex>, members: [Bits; 4], has_only_implied_edges: bool) -> Result<Self> {
        let mut members = Self::closed(complex, members);
        Dimension::ALL
            .into_iter()
            .zip(&mut members)
            .try_for_each(|(dimension, of_dimension)| complex.unite(dimension, of_dimension))?;
        Self::of_members(complex, members, has_only_implied_edges)
    }

    /// The entities of each dimension with all their sides.
    fn closed(complex: &Complex, mut members: [Bits; 4]) -> [Bits; 4] {
        for (lower, boundaries) in [(2, &complex.divergence), (1, &complex.curl), (0, &complex.gradient)] {
            let (below, above) = members.split_at_mut(lower + 1);
            above[0].sparse_iter().for_each(|entity| {
                for side in boundaries.row(entity) {
                    below[lower].insert(side.index());
                }
            });
        }
        members
    }

    pub fn members(&self, dimension: Dimension) -> &Bits {
        &self.members[dimension as usize]
    }

    /// The highest dimension among the members, if there are any.
    pub fn dimension(&self) -> Option<Dimension> {
        self.top
    }

    /// Fails unless the region, called `name` in the message, was made from `complex`.
    pub fn check_belongs_to(&self, complex: &Arc<Complex>, name: &str) -> Result<()> {
        if !Arc::ptr_eq(&self.complex, complex) {
            fail!(WrongComplex, "{name} is a region of another complex");
        }
        Ok(())
    }

    /// Fails if the region, called `name`, may lack edges. In a hierarchical basis C leaves out the gradients, and D
    /// the curls, so that faces and cells do not bring all their unknowns with them.
    pub fn check_is_closed(&self, name: &str) -> Result<()> {
        let complex = &*self.complex;
        if complex.kind == Kind::Mesh {
            return Ok(());
        }
        // A rank without entities has given none of any dimension.
        if !complex.anywhere(self.has_only_implied_edges && self.members(Dimension::Edge).count() > 0)? {
            return Ok(());
        }
        let has_gaps = |sides: Dimension, matrix: &Incidence| {
            let mut used = matrix.used_columns()?;
            complex.unite(sides, &mut used)?;
            complex.anywhere(used.count() < matrix.n_columns())
        };
        let is_solid = self.dimension() == Some(Dimension::Cell);
        if has_gaps(Dimension::Edge, &complex.curl)? || is_solid && has_gaps(Dimension::Face, &complex.divergence)? {
            fail!(Unsupported, "{name} was given by faces or cells, which in a hierarchical basis do not tell all their edge unknowns; give those, or unite the region with one of them");
        }
        Ok(())
    }

    fn combine(&self, other: &Self, operation: fn(u64, u64) -> u64) -> Result<[Bits; 4]> {
        other.check_belongs_to(&self.complex, "the second region")?;
        for_each_dimension(|dimension| self.members(dimension).combine(other.members(dimension), operation))
    }

    fn made_of(self, first: &Self, second: &Self) -> Self {
        Self { listed: [0, 1, 2, 3].map(|which| first.listed[which].max(second.listed[which])), ..self }
    }

    pub fn intersection(&self, other: &Self) -> Result<Self> {
        let has_only_implied_edges = self.has_only_implied_edges || other.has_only_implied_edges;
        let members = self.combine(other, |left, right| left & right)?;
        Ok(Self::of_members(&self.complex, members, has_only_implied_edges)?.made_of(self, other))
    }

    pub fn union(&self, other: &Self) -> Result<Self> {
        let gives_edges = |item: &Self| !item.has_only_implied_edges && item.dimension() > Some(Dimension::Node);
        let has_only_implied_edges = !gives_edges(self) && !gives_edges(other);
        let members = self.combine(other, |left, right| left | right)?;
        Ok(Self::of_members(&self.complex, members, has_only_implied_edges)?.made_of(self, other))
    }

    /// The closure of what is here and not in `other`.
    pub fn difference(&self, other: &Self) -> Result<Self> {
        let members = self.combine(other, |left, right| left & !right)?;
        if self.top > other.top {
            other.check_is_no_outline("the region to take away", Dimension::Edge)?;
        }
        Ok(Self::closure(&self.complex, members, true)?.made_of(self, self))
    }

    pub fn complement(&self) -> Result<Self> {
        Self::whole(&self.complex)?.difference(self)
    }

    /// The closure of the sides that only one member of the highest dimension has.
    pub fn boundary(&self) -> Result<Self> {
        let top = self.dimension().unwrap_or(Dimension::Node);
        let (Some(lower), Some(boundaries)) = (top.below(), self.complex.boundaries(top)) else {
            return Self::from_entities(&self.complex, []);
        };
        let uses = self.uses_of_sides(top)?;
        Self::new(&self.complex, lower, (0..boundaries.n_columns()).filter(|&side| uses[side] == 1))
    }

    /// How often the members of this dimension use each entity of the one below, up to 255.
    pub fn uses_of_sides(&self, dimension: Dimension) -> Result<Vec<u8>> {
        Self::uses_among(&self.complex, dimension, self.members(dimension))
    }

    pub(super) fn uses_among(complex: &Complex, dimension: Dimension, members: &Bits) -> Result<Vec<u8>> {
        let (Some(lower), Some(boundaries)) = (dimension.below(), complex.boundaries(dimension)) else {
            return Ok(Vec::new());
        };
        let mut uses = memory::filled(boundaries.n_columns(), 0u8)?;
        let led = members.iter().filter(|&entity| complex.leads(dimension, entity));
        for (side, value) in led.flat_map(|entity| boundaries.terms(entity)) {
            uses[side] = uses[side].saturating_add(value.abs().min(255) as u8);
        }
        if let Some(links) = complex.links(lower) {
            for message in links.tell(|side| (uses[side] > 0).then(|| [uses[side].into()]))?.messages() {
                let side = message.entity().index();
                uses[side] = uses[side].saturating_add(message.words[0] as u8);
            }
        }
        Ok(uses)
    }

    /// `boundary`, or none for a volume given without D, whose boundary cannot be told.
    pub fn known_boundary(&self) -> Result<Option<Self>> {
        self.complex.check_serves_or(
            "cotree_region_boundary",
            "make the region from the solver's own list of edge unknowns on the boundary",
        )?;
        if !self.complex.has_cells() && self.dimension() == Some(Dimension::Face) && self.has_inner_faces()? {
            return Ok(None);
        }
        self.boundary().map(Some)
    }

    /// Whether its faces look like a volume's. One between two cells has three faces or more at each of its edges, while
    /// thin walls meet only along lines. Surface elements with a free rim are walls however they meet.
    fn has_inner_faces(&self) -> Result<bool> {
        let (complex, uses) = (&self.complex, self.uses_of_sides(Dimension::Face)?);
        let is_inner = |face: usize| {
            !complex.curl.row(face).is_empty() && complex.curl.row(face).iter().all(|edge| uses[edge.index()] > 2)
        };
        Ok(complex.anywhere(self.members(Dimension::Face).iter().any(is_inner))?
            && !complex.anywhere(complex.local.is_some() && uses.contains(&1))?)
    }

    /// Whether three faces or more meet at an edge.
    pub fn has_junctions(&self) -> Result<bool> {
        self.complex.anywhere(self.uses_of_sides(Dimension::Face)?.iter().any(|&uses| uses > 2))
    }

    /// The connected pieces, by their lowest node. Nodes that no edge of the complex uses are in none.
    pub fn components(&self) -> Result<Components> {
        let complex = &self.complex;
        complex.check_serves("cotree_region_component")?;
        if let Some(links) = complex.links(Dimension::Node) {
            return self.components_across(links);
        }
        let mut offsets = [0; 5];
        for dimension in Dimension::ALL {
            offsets[dimension as usize + 1] = offsets[dimension as usize] + complex.count(dimension);
        }
        let total = super::checked_count(offsets[4] as i64, "the number of entities of all dimensions")?;
        let mut sets = UnionFind::new(total)?;
        let used = complex.gradient.used_columns()?;
        let members = Dimension::ALL
            .into_iter()
            .flat_map(|dimension| self.members(dimension).iter().map(move |entity| (dimension, entity)))
            .filter(|&(dimension, entity)| dimension != Dimension::Node || used.contains(entity));
        for (dimension, entity) in members.clone() {
            for side in complex.boundaries(dimension).map_or(&[][..], |boundaries| boundaries.row(entity)) {
                sets.join(offsets[dimension as usize] + entity, offsets[dimension as usize - 1] + side.index());
            }
        }
        let mut labels = memory::filled(total, 0u32)?;
        let mut count = 0;
        for (dimension, entity) in members.clone() {
            let member = offsets[dimension as usize] + entity;
            let lowest = sets.find(member).index();
            labels[member] = if lowest == member { count } else { labels[lowest] };
            count += u32::from(lowest == member);
        }
        let labelled = members.map(|(dimension, entity)| {
            (labels[offsets[dimension as usize] + entity] as usize, (dimension as u8, entity as u32))
        });
        Ok(Components { complex: complex.clone(), members: Buckets::from_pairs(count as usize, labelled)? })
    }

    /// The pieces of a region's nodes, as its edges and these links join them, by their lowest global node.
    pub fn node_pieces(&self, nodes: &Bits, links: &Links) -> Result<Pieces> {
        let (complex, n_nodes) = (&self.complex, self.complex.count(Dimension::Node));
        let mut sets = UnionFind::new(n_nodes)?;
        for [tail, head] in self.members(Dimension::Edge).iter().filter_map(|edge| complex.ends(edge)) {
            sets.join(tail, head);
        }
        let mut classes = Classes::new(&links.ranks, (sets, n_nodes), nodes, |node| complex.global_nodes[node])?;
        classes.equate_copies(links)?;
        classes.into_pieces()
    }

    fn components_across(&self, links: &Links) -> Result<Components> {
        let complex = &self.complex;
        let nodes =
            self.members(Dimension::Node).combine(&complex.gradient.used_columns()?, |member, used| member & used)?;
        let Pieces { labels, count, .. } = self.node_pieces(&nodes, links)?;
        let labelled = Dimension::ALL.into_iter().flat_map(|dimension| {
            let labels = &labels;
            self.members(dimension).iter().filter_map(move |entity| {
                let mut downwards =
                    Dimension::ALL[..=dimension as usize].iter().rev().filter_map(|&item| complex.boundaries(item));
                let node = downwards.try_fold(entity, |at, sides| Some(sides.row(at).first()?.index()))?;
                Some((labels[node].some()?.index(), (dimension as u8, entity as u32)))
            })
        });
        let members = Buckets::from_pairs(count, labelled)?;
        complex.agree().map(|()| Components { complex: complex.clone(), members })
    }
}

pub struct Components {
    complex: Arc<Complex>,
    members: Buckets<(u8, u32)>,
}

impl Components {
    pub fn count(&self) -> usize {
        self.members.n_keys()
    }

    pub fn region(&self, component: usize) -> Result<Region> {
        let members = self.members.get(component).iter();
        Region::from_entities(
            &self.complex,
            members.map(|&(dimension, entity)| (Dimension::ALL[dimension as usize], entity as usize)),
        )
    }
}
