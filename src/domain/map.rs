//! Between the caller's entities of one dimension and the domain's.

use crate::algebra::scalar::Scalar;
use crate::base::error::Result;
use crate::base::memory::{self, Grow};
use crate::containers::bits::Bits;
use crate::containers::chain::{self, Chain, Term};
use crate::containers::signed::Signed;

pub struct Map {
    n_outer: usize,
    /// None where the two numberings are the same.
    tables: Option<Tables>,
}

struct Tables {
    inner: Vec<Signed>,
    origins: Vec<u32>,
    /// `(the domain's entity, a further one of the caller's that is identified with it)`, sorted.
    twins: Vec<(u32, Signed)>,
}

impl Map {
    pub fn identity(length: usize) -> Self {
        Self { n_outer: length, tables: None }
    }

    /// The domain's entities are `origins`. Each of `twins` is `(the caller's entity, plus or minus an origin)`.
    /// Of entities with one origin, `inner` gives the lowest.
    pub fn new(n_outer: usize, origins: Vec<u32>, twins: &[(u32, Signed)]) -> Result<Self> {
        let mut inner = memory::filled(n_outer, Signed::NONE)?;
        for (entity, &origin) in origins.iter().enumerate().rev() {
            inner[origin as usize] = Signed::positive(entity);
        }
        let mut twins = memory::collect(twins.iter().map(|&(twin, origin)| {
            let entity = inner[origin.index()].flipped_if(origin.is_negative());
            inner[twin as usize] = entity;
            (entity.index() as u32, Signed::new(twin as usize, origin.is_negative()))
        }))?;
        twins.sort_unstable();
        Ok(Self { n_outer, tables: Some(Tables { inner, origins, twins }) })
    }

    /// How many the domain has.
    pub fn count(&self) -> usize {
        self.origins().map_or(self.n_outer, <[u32]>::len)
    }

    pub fn has_twins(&self) -> bool {
        self.tables.as_ref().is_some_and(|tables| !tables.twins.is_empty())
    }

    /// The domain's entity for one of the caller's; none outside K and in S.
    #[inline]
    pub fn inner(&self, outer: usize) -> Option<Signed> {
        self.tables.as_ref().map_or(Some(Signed::positive(outer)), |tables| tables.inner[outer].some())
    }

    /// `inner` of each entity, with `Signed::NONE` for none; empty for the identity.
    pub fn inners(&self) -> &[Signed] {
        self.tables.as_ref().map_or(&[], |tables| &tables.inner)
    }

    /// The lowest of the caller's entities for one of the domain's. The two have the same direction.
    #[inline]
    pub fn origin(&self, inner: usize) -> usize {
        self.origins().map_or(inner, |origins| origins[inner] as usize)
    }

    /// `origin` of each entity, or none if that is the entity itself.
    #[inline]
    pub fn origins(&self) -> Option<&[u32]> {
        self.tables.as_ref().map(|tables| &tables.origins[..])
    }

    /// `origin` of each member of a set.
    pub fn origins_of(&self, inner: &Bits) -> Result<Bits> {
        Bits::from_indices(self.n_outer, inner.iter().map(|entity| self.origin(entity)))
    }

    /// All of the caller's entities for one of the domain's.
    pub fn outers(&self, inner: usize) -> impl Iterator<Item = Signed> + '_ {
        let twins = self.tables.as_ref().map_or(&[][..], |tables| &tables.twins);
        let from_first = twins[twins.partition_point(|twin| (twin.0 as usize) < inner)..].iter();
        let from_first = from_first.take_while(move |twin| twin.0 as usize == inner).map(|twin| twin.1);
        std::iter::once(Signed::positive(self.origin(inner))).chain(from_first)
    }

    /// The values on the domain's entities, which have no twins. The caller's array is read from end to end.
    pub fn restricted<T: Scalar>(&self, outer: &[T]) -> Result<Vec<T>> {
        let Some(tables) = &self.tables else { return memory::copied(outer) };
        let mut values = memory::zeroed(self.count())?;
        for (inner, &value) in tables.inner.iter().zip(outer) {
            if let Some(inner) = inner.some() {
                values[inner.index()] = value;
            }
        }
        Ok(values)
    }

    /// Writes a field on all of the caller's entities: equal on twins, and zero outside K and in S.
    #[inline]
    pub fn expand<T: Scalar>(&self, value: impl Fn(usize) -> T, outer: &mut [T]) {
        let Some(tables) = &self.tables else {
            return outer.iter_mut().enumerate().for_each(|(entity, place)| *place = value(entity));
        };
        for (place, inner) in outer.iter_mut().zip(&tables.inner) {
            *place = inner.some().map_or(T::zero(), |inner| value(inner.index()) * inner.factor());
        }
    }

    /// `expand` of each lane, in blocks, so that each value is fetched from memory once.
    pub fn expand_lanes<T: Scalar, const LANES: usize>(&self, values: &[[T; LANES]], outers: &mut [&mut [T]]) {
        const BLOCK: usize = 256;
        for start in (0..self.n_outer).step_by(BLOCK) {
            let block = start..self.n_outer.min(start + BLOCK);
            let inner = self.tables.as_ref().map(|tables| &tables.inner[start..]);
            inner
                .iter()
                .flat_map(|inner| inner.iter().skip(BLOCK).take(BLOCK))
                .for_each(|later| memory::prefetch(values, later.index()));
            for (lane, outer) in (0..LANES).zip(outers.iter_mut()) {
                let places = outer[block.clone()].iter_mut();
                match inner {
                    None => places.zip(&values[start..]).for_each(|(place, values)| *place = values[lane]),
                    Some(inner) => places.zip(inner).for_each(|(place, inner)| {
                        *place = values.get(inner.index()).map_or(T::zero(), |values| values[lane] * inner.factor());
                    }),
                }
            }
        }
    }

    /// A cochain on the caller's entities: each twin has the value.
    pub fn outer_cochain(&self, cochain: &[Term]) -> Result<Chain> {
        let mut outer = memory::with_capacity(cochain.len())?;
        for &(entity, value) in cochain {
            outer.try_extend(self.outers(entity as usize).map(|twin| (twin.index() as u32, value * twin.sign())))?;
        }
        chain::normalize(&mut outer)?;
        Ok(outer)
    }

    /// A chain on the caller's entities: of twins, only the lowest is used.
    pub fn outer_chain(&self, chain: &[Term]) -> Result<Chain> {
        let mut outer = memory::collect(chain.iter().map(|term| (self.origin(term.0 as usize) as u32, term.1)))?;
        chain::normalize(&mut outer)?;
        Ok(outer)
    }

    /// The terms of a chain on the domain's entities, unsorted and with twins not yet summed.
    #[inline]
    pub fn inner_terms<'a>(
        &'a self,
        terms: impl Iterator<Item = (usize, i64)> + 'a,
    ) -> impl Iterator<Item = Term> + 'a {
        terms.filter_map(|(outer, value)| self.inner(outer).map(|inner| (inner.index() as u32, value * inner.sign())))
    }
}
