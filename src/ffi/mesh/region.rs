//! Regions of a complex.

use std::sync::{Arc, OnceLock};

use super::complex::{complex_of, dimension_of};
use crate::base::cache::cached;
use crate::base::error::{fail, Result};
use crate::base::memory;
use crate::complex::region::{Components, Region};
use crate::complex::{Dimension, Index};
use crate::containers::bits::Bits;
use crate::ffi::boundary::arrays;
use crate::ffi::boundary::guard::guard;
use crate::ffi::boundary::handle::{self, handle};
use crate::ffi::{cotree_complex, cotree_list, cotree_status};

/// A subcomplex: entities of a complex, together with all that bound them.
pub struct cotree_region {
    region: Arc<Region>,
    components: OnceLock<Components>,
    /// The caller's nodes in it, if the complex was given by rows. Other ranks may hold them.
    own_nodes: Option<Bits>,
}
handle!(cotree_region);

impl From<Region> for cotree_region {
    fn from(region: Region) -> Self {
        Self { region: Arc::new(region), components: OnceLock::new(), own_nodes: None }
    }
}

impl cotree_region {
    /// In a collective call.
    fn together(region: Region) -> Result<Self> {
        let (complex, nodes) = (&region.complex, region.members(Dimension::Node));
        let own_nodes =
            complex.numbers(Dimension::Node).map(|_| complex.own_set(Dimension::Node, nodes)).transpose()?;
        Ok(Self { own_nodes, ..region.into() })
    }

    fn owned(&self, dimension: Dimension) -> Result<Bits> {
        match self.own_nodes.as_ref().filter(|_| dimension == Dimension::Node) {
            Some(nodes) => nodes.try_clone(),
            None => self.region.complex.own_set(dimension, self.region.members(dimension)),
        }
    }

    fn components(&self) -> Result<&Components> {
        cached(&self.components, || self.region.components())
    }
}

pub(in crate::ffi) unsafe fn region_of<'a>(region: *const cotree_region, name: &str) -> Result<&'a Arc<Region>> {
    Ok(&handle::borrow(region, name)?.region)
}

pub(in crate::ffi) unsafe fn optional_region(region: *const cotree_region, name: &str) -> Result<Option<Arc<Region>>> {
    Ok(handle::optional(region, name)?.map(|region| region.region.clone()))
}

/// A region in a collective call.
unsafe fn shared<'a>(region: *const cotree_region, name: &str) -> Result<&'a Region> {
    let region = region_of(region, name)?;
    region.complex.check_stamp(region.stamp, "a region").map(|()| &**region)
}

unsafe fn beside<'a>(first: &Region, second: *const cotree_region) -> Result<&'a Region> {
    region_of(second, "second")?.check_belongs_to(&first.complex, "the second region")?;
    shared(second, "second")
}

/// The whole of a call that makes a region from another, whose argument is called `name`.
unsafe fn derive(
    region: *const cotree_region,
    name: &str,
    out: *mut *mut cotree_region,
    make: impl FnOnce(&Region) -> Result<Region>,
) -> cotree_status {
    handle::create_together(
        out,
        || Ok(&region_of(region, name)?.complex),
        |_| cotree_region::together(make(shared(region, name)?)?),
    )
}

unsafe fn new<I: Index>(
    complex: *const cotree_complex,
    dimension: i32,
    entities: *const I,
    n_entities: i64,
    out: *mut *mut cotree_region,
) -> cotree_status {
    handle::create_together(
        out,
        || complex_of(complex),
        |complex| {
            let dimension = dimension_of(dimension)?;
            let numbers = arrays::input(entities, arrays::count(n_entities, "n_entities")?, "entities")?;
            let mut entities =
                memory::try_collect(numbers.iter().map(|&number| complex.index_of(dimension, number.into())))?;
            if complex.numbers(dimension).is_some() {
                complex.check_same(dimension as i64, "the dimension")?;
                let first = if dimension == Dimension::Node { 0 } else { complex.owned_range(dimension).start };
                let own = Bits::from_indices(complex.n_own(dimension), entities.iter().map(|entity| entity - first))?;
                entities = memory::collect(complex.completed_set(dimension, own)?.iter())?;
            }
            cotree_region::together(Region::listed(complex, dimension, entities)?)
        },
    )
}

/// The closure of some entities of one dimension, from COTREE_NODE to COTREE_CELL. Repeats are harmless.
#[no_mangle]
pub unsafe extern "C" fn cotree_region_new(
    complex: *const cotree_complex,
    dimension: i32,
    entities: *const i32,
    n_entities: i64,
    out: *mut *mut cotree_region,
) -> cotree_status {
    new(complex, dimension, entities, n_entities, out)
}

/// cotree_region_new for 64-bit indices.
#[no_mangle]
pub unsafe extern "C" fn cotree_region_new_i64(
    complex: *const cotree_complex,
    dimension: i32,
    entities: *const i64,
    n_entities: i64,
    out: *mut *mut cotree_region,
) -> cotree_status {
    new(complex, dimension, entities, n_entities, out)
}

/// The whole complex as a region.
#[no_mangle]
pub unsafe extern "C" fn cotree_region_whole(
    complex: *const cotree_complex,
    out: *mut *mut cotree_region,
) -> cotree_status {
    handle::create_together(out, || complex_of(complex), |complex| cotree_region::together(Region::whole(complex)?))
}

/// The closure of the faces that bound just one of the region's cells; for a surface, of such edges; for a curve,
/// its ends. A volume given without D has no known boundary: COTREE_ERROR_UNSUPPORTED.
#[no_mangle]
pub unsafe extern "C" fn cotree_region_boundary(
    region: *const cotree_region,
    out: *mut *mut cotree_region,
) -> cotree_status {
    derive(region, "region", out, |region| {
        region.check_is_no_outline("the region", Dimension::Edge)?;
        let Some(boundary) = region.known_boundary()? else {
            fail!(Unsupported, "the region has faces with two others or more at every edge, as a volume has, and the boundary of a volume needs D. Pass D, or make the complex with cotree_complex_from_elements or cotree_complex_from_tables, which find it; or give the solver's own list of edges on the boundary to cotree_region_new");
        };
        Ok(boundary)
    })
}

/// The closure of all that is not in the region. The two share their interface.
#[no_mangle]
pub unsafe extern "C" fn cotree_region_complement(
    region: *const cotree_region,
    out: *mut *mut cotree_region,
) -> cotree_status {
    derive(region, "region", out, Region::complement)
}

/// What is in both regions.
#[no_mangle]
pub unsafe extern "C" fn cotree_region_intersection(
    first: *const cotree_region,
    second: *const cotree_region,
    out: *mut *mut cotree_region,
) -> cotree_status {
    derive(first, "first", out, |first| first.intersection(beside(first, second)?))
}

/// What is in either region.
#[no_mangle]
pub unsafe extern "C" fn cotree_region_union(
    first: *const cotree_region,
    second: *const cotree_region,
    out: *mut *mut cotree_region,
) -> cotree_status {
    derive(first, "first", out, |first| first.union(beside(first, second)?))
}

/// The closure of what is in the first region and not in the second.
#[no_mangle]
pub unsafe extern "C" fn cotree_region_difference(
    first: *const cotree_region,
    second: *const cotree_region,
    out: *mut *mut cotree_region,
) -> cotree_status {
    derive(first, "first", out, |first| first.difference(beside(first, second)?))
}

/// The number of the region's connected pieces. A node that no edge of the complex uses is no piece.
#[no_mangle]
pub unsafe extern "C" fn cotree_region_component_count(region: *const cotree_region, count: *mut i64) -> cotree_status {
    guard(|| {
        let borrowed = handle::borrow(region, "region")?;
        let (place, components) = borrowed.region.complex.together(|| {
            shared(region, "region")?;
            Ok((arrays::place(count, "count")?, borrowed.components()?))
        })?;
        place.write(components.count() as i64);
        Ok(())
    })
}

/// One connected piece. Pieces are numbered from the index base, in the order of their lowest nodes.
#[no_mangle]
pub unsafe extern "C" fn cotree_region_component(
    region: *const cotree_region,
    component: i64,
    out: *mut *mut cotree_region,
) -> cotree_status {
    derive(region, "region", out, |given| {
        let (components, base) = (handle::borrow(region, "region")?.components()?, given.complex.index_base);
        let position = arrays::position(component, base, components.count(), "component")?;
        given.complex.check_same(component, "the component")?;
        components.region(position)
    })
}

/// The number of the region's entities of a dimension.
#[no_mangle]
pub unsafe extern "C" fn cotree_region_count(
    region: *const cotree_region,
    dimension: i32,
    count: *mut i64,
) -> cotree_status {
    guard(|| {
        arrays::put(count, "count", handle::borrow(region, "region")?.owned(dimension_of(dimension)?)?.count() as i64)
    })
}

/// The region's entities of a dimension, ascending.
#[no_mangle]
pub unsafe extern "C" fn cotree_region_entities(
    region: *const cotree_region,
    dimension: i32,
    out: *mut *mut cotree_list,
) -> cotree_status {
    handle::create(out, || {
        let borrowed = handle::borrow(region, "region")?;
        cotree_list::of_indices(borrowed.owned(dimension_of(dimension)?)?.iter(), borrowed.region.complex.index_base)
    })
}

/// Frees a region.
#[no_mangle]
pub unsafe extern "C" fn cotree_region_free(region: *mut cotree_region) {
    handle::free(region);
}
