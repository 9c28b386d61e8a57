//! Subcomplexes: sets of entities that hold the boundary of each member.

use std::sync::Arc;

use super::{Complex, Dimension};
use crate::base::bits::Bits;
use crate::base::buckets::Buckets;
use crate::base::error::{fail, Result};
use crate::base::memory;
use crate::base::union_find::UnionFind;

pub struct Region {
    pub complex: Arc<Complex>,
    members: [Bits; 4],
}

fn for_each_dimension(mut make: impl FnMut(Dimension) -> Result<Bits>) -> Result<[Bits; 4]> {
    let [nodes, edges, faces, cells] = Dimension::ALL.map(&mut make);
    Ok([nodes?, edges?, faces?, cells?])
}

impl Region {
    pub fn whole(complex: &Arc<Complex>) -> Result<Self> {
        let members = for_each_dimension(|dimension| Bits::full(complex.count(dimension)))?;
        Ok(Self { complex: complex.clone(), members })
    }

    /// The closure of some entities of one dimension.
    pub fn new(
        complex: &Arc<Complex>,
        dimension: Dimension,
        entities: impl IntoIterator<Item = usize>,
    ) -> Result<Self> {
        Self::from_entities(complex, entities.into_iter().map(|entity| (dimension, entity)))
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
        Ok(Self::closure(complex, members))
    }

    fn closure(complex: &Arc<Complex>, mut members: [Bits; 4]) -> Self {
        for (lower, boundaries) in [(2, &complex.divergence), (1, &complex.curl), (0, &complex.gradient)] {
            let (below, above) = members.split_at_mut(lower + 1);
            for entity in above[0].iter() {
                for side in boundaries.row(entity) {
                    below[lower].insert(side.index());
                }
            }
        }
        Self { complex: complex.clone(), members }
    }

    pub fn members(&self, dimension: Dimension) -> &Bits {
        &self.members[dimension as usize]
    }

    /// The highest dimension among the members, if there are any.
    pub fn dimension(&self) -> Option<Dimension> {
        Dimension::ALL.into_iter().rev().find(|&dimension| self.members(dimension).iter().next().is_some())
    }

    /// Fails unless the region, called `name` in the message, was made from `complex`.
    pub fn check_belongs_to(&self, complex: &Arc<Complex>, name: &str) -> Result<()> {
        if !Arc::ptr_eq(&self.complex, complex) {
            fail!(WrongComplex, "{name} is a region of another complex");
        }
        Ok(())
    }

    fn combine(&self, other: &Self, operation: fn(u64, u64) -> u64) -> Result<[Bits; 4]> {
        other.check_belongs_to(&self.complex, "the second region")?;
        for_each_dimension(|dimension| self.members(dimension).combine(other.members(dimension), operation))
    }

    pub fn intersection(&self, other: &Self) -> Result<Self> {
        Ok(Self { complex: self.complex.clone(), members: self.combine(other, |left, right| left & right)? })
    }

    pub fn union(&self, other: &Self) -> Result<Self> {
        Ok(Self { complex: self.complex.clone(), members: self.combine(other, |left, right| left | right)? })
    }

    /// The closure of what is here and not in `other`.
    pub fn difference(&self, other: &Self) -> Result<Self> {
        Ok(Self::closure(&self.complex, self.combine(other, |left, right| left & !right)?))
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
        let Some(boundaries) = self.complex.boundaries(dimension) else {
            return Ok(Vec::new());
        };
        let mut uses = memory::filled(boundaries.n_columns(), 0u8)?;
        for (side, value) in self.members(dimension).iter().flat_map(|entity| boundaries.terms(entity)) {
            uses[side] = uses[side].saturating_add(value.abs().min(255) as u8);
        }
        Ok(uses)
    }

    /// `boundary`, or none for a volume given without D, whose boundary cannot be told.
    pub fn known_boundary(&self) -> Result<Option<Self>> {
        let may_be_volume = self.complex.count(Dimension::Cell) == 0 && self.dimension() == Some(Dimension::Face);
        if may_be_volume && self.uses_of_sides(Dimension::Face)?.iter().any(|&uses| uses > 2) {
            return Ok(None);
        }
        self.boundary().map(Some)
    }

    /// The connected pieces, by their lowest node. Nodes that no edge of the complex uses are in none.
    pub fn components(&self) -> Result<Components> {
        let complex = &self.complex;
        let mut offsets = [0; 5];
        for dimension in Dimension::ALL {
            offsets[dimension as usize + 1] = offsets[dimension as usize] + complex.count(dimension);
        }
        let total = super::checked_count(offsets[4] as i64, "the number of entities of all dimensions")?;
        let mut sets = UnionFind::new(total)?;
        let used = Bits::from_indices(offsets[1], complex.gradient.entries().iter().map(|end| end.index()))?;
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
