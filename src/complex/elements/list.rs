//! The caller's element list, checked.

use std::ops::Range;

use super::shapes::Shape;
use crate::base::error::{fail, Entity, EntityKind, Result};
use crate::base::memory;
use crate::complex::lookup::fingerprint;
use crate::complex::{zero_based, Index};

/// Each element takes up to eight places in a table that is indexed with 31 bits.
const MAX_ELEMENTS: usize = (1 << 28) - 1;

/// The kinds of the elements, and where each one's corners start.
pub struct Layout {
    pub index_base: i32,
    pub n_elements: usize,
    /// One for each element, or one for all.
    shapes: Vec<Shape>,
    /// Empty if there is one shape for all.
    starts: Vec<u32>,
}

impl Layout {
    pub fn new<I: Index>(index_base: i32, kinds: &[I]) -> Result<Self> {
        let n_elements = kinds.len();
        if n_elements > MAX_ELEMENTS {
            fail!(Limit, "there are {n_elements} elements; the limit is {MAX_ELEMENTS}");
        }
        let first = kinds.first().map_or(0, |&kind| kind.into());
        let is_uniform = kinds.iter().fold(true, |same, &kind| same & (kind.into() == first));
        let distinct = if is_uniform { &kinds[..n_elements.min(1)] } else { kinds };
        let shapes = memory::try_collect(distinct.iter().enumerate().map(|(element, &kind)| {
            let (element, kind) = (Entity::new(EntityKind::Element, element, index_base), kind.into());
            let Some(shape) = Shape::of_kind(kind) else {
                fail!(ElementKind at element, "{element} has kind {kind}; the kinds are Gmsh's 2 to 7, given by their corners");
            };
            Ok(shape)
        }))?;
        let mut starts = memory::with_capacity(if is_uniform { 0 } else { n_elements })?;
        if !is_uniform {
            let mut end = 0;
            starts.extend(shapes.iter().map(|shape| {
                end += shape.n_corners() as u32;
                end - shape.n_corners() as u32
            }));
        }
        Ok(Self { index_base, n_elements, shapes, starts })
    }

    /// The length of the node list that these elements take.
    pub fn n_corners(&self) -> usize {
        self.n_elements.checked_sub(1).map_or(0, |last| self.span(last).end)
    }

    pub fn all(&self, test: impl Fn(Shape) -> bool) -> bool {
        self.shapes.iter().all(|&shape| test(shape))
    }

    #[inline(always)]
    pub fn shape(&self, element: usize) -> Shape {
        self.shapes[if self.starts.is_empty() { 0 } else { element }]
    }

    #[inline(always)]
    fn span(&self, element: usize) -> Range<usize> {
        let length = self.shape(element).n_corners();
        let start = self.starts.get(element).map_or(element * length, |&start| start as usize);
        start..start + length
    }

    fn name(&self, element: usize) -> Entity {
        Entity::new(EntityKind::Element, element, self.index_base)
    }
}

/// Until `check_all` has passed, only `sample_links` may be used.
pub struct Elements<'a, I> {
    pub layout: &'a Layout,
    pub n_nodes: usize,
    nodes: &'a [I],
}

impl<'a, I: Index> Elements<'a, I> {
    pub fn new(layout: &'a Layout, n_nodes: usize, nodes: &'a [I]) -> Self {
        Self { layout, n_nodes, nodes }
    }

    /// Fails unless each element's corners are in range and distinct.
    pub fn check_all(&self) -> Result<()> {
        let only_tetrahedra = self.layout.all(|shape| shape == Shape::Tetrahedron);
        if only_tetrahedra && self.nodes.chunks(4096).all(|corners| self.are_sound_tetrahedra(corners)) {
            return Ok(());
        }
        (0..self.layout.n_elements).try_for_each(|element| self.check(element))
    }

    #[inline(always)]
    pub fn corners(&self, element: usize) -> &[I] {
        &self.nodes[self.layout.span(element)]
    }

    /// The corners of some elements, end to end.
    pub fn corners_of_all(&self, elements: &Range<usize>) -> &[I] {
        elements
            .clone()
            .next_back()
            .map_or(&[], |last| &self.nodes[self.layout.span(elements.start).start..self.layout.span(last).end])
    }

    /// From a corner to its 0-based node.
    #[inline(always)]
    pub fn node(&self) -> impl Fn(I) -> usize + Copy {
        let index_base = i64::from(self.layout.index_base);
        move |corner| corner.into().wrapping_sub(index_base) as usize
    }

    /// In loops that vectorise.
    fn are_sound_tetrahedra(&self, corners: &[I]) -> bool {
        let ends = [corners.iter().copied().reduce(I::min), corners.iter().copied().reduce(I::max)];
        let repeats = |&[a, b, c, d]: &[I; 4]| (a == b) | (a == c) | (a == d) | (b == c) | (b == d) | (c == d);
        ends.into_iter().flatten().all(|end| zero_based(end, self.layout.index_base, self.n_nodes).is_some())
            && !corners.as_chunks().0.iter().fold(false, |any, corners| any | repeats(corners))
    }

    fn check(&self, element: usize) -> Result<()> {
        let (corners, element) = (self.corners(element), self.layout.name(element));
        let (base, n_nodes) = (self.layout.index_base, self.n_nodes);
        for (position, &corner) in corners.iter().enumerate() {
            let node: i64 = corner.into();
            if zero_based(corner, base, n_nodes).is_none() {
                fail!(IndexRange at element, "{element} names node {node}, but there are {n_nodes} nodes, numbered from {base}");
            }
            if corners[..position].iter().any(|&earlier| earlier.into() == node) {
                fail!(DegenerateElement at element, "{element} is degenerate: it names node {node} twice");
            }
        }
        Ok(())
    }

    /// Fails if two elements of one kind have the same nodes.
    pub fn check_repeats(&self) -> Result<()> {
        let nodes = |element: u32| self.corners(element as usize).iter().map(|&corner| self.node()(corner) as u32);
        let keyed = (0..self.layout.n_elements as u32).map(|element| (fingerprint(nodes(element)), element));
        let mut keyed = memory::collect(keyed)?;
        keyed.sort_unstable();
        let is_repeat = |first: u32, second: u32| {
            self.layout.shape(first as usize) == self.layout.shape(second as usize)
                && nodes(first).all(|node| nodes(second).any(|other| other == node))
        };
        let repeats = keyed.chunk_by(|left, right| left.0 == right.0).filter_map(|alike| {
            let earlier = |later: usize| alike[..later].iter().find(|first| is_repeat(first.1, alike[later].1));
            (1..alike.len()).find_map(|later| Some((alike[later].1, earlier(later)?.1)))
        });
        if let Some((second, first)) = repeats.min() {
            let [first, second] = [first, second].map(|element| self.layout.name(element as usize));
            fail!(RepeatedElement at second, "{second} repeats {first}: they have the same nodes");
        }
        Ok(())
    }

    /// A few links for each node between corners of one element: enough to tell which nodes are close.
    pub fn sample_links(&self) -> impl Iterator<Item = [u32; 2]> + '_ {
        let (n_elements, node, last) = (self.layout.n_elements, self.node(), self.n_nodes.saturating_sub(1));
        let n_links = (3 * self.n_nodes).min(4 * n_elements);
        let stride = ((n_elements as u64) << 32) / n_links.max(1) as u64;
        let tetrahedra = self.layout.all(|shape| shape == Shape::Tetrahedron).then_some(self.nodes.as_chunks::<4>().0);
        (0..n_links as u64).map(move |link| {
            let (element, random) = (((link * stride) >> 32) as usize, link.wrapping_mul(0x9e37_79b9_7f4a_7c15));
            let ends = match tetrahedra {
                Some(tetrahedra) => two_of(&tetrahedra[element], random),
                None => two_of(self.corners(element), random),
            };
            ends.map(|corner| node(corner).min(last) as u32)
        })
    }
}

#[inline(always)]
fn two_of<I: Index>(corners: &[I], random: u64) -> [I; 2] {
    let first = (((random >> 48) as usize) * corners.len()) >> 16;
    let second = (((random >> 32) as u16 as usize) * (corners.len() - 1)) >> 16;
    [corners[first], corners[second + usize::from(second >= first)]]
}
