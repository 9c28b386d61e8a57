//! A mesh as a file describes it, with each element reduced to its corners.

use std::fmt;

use super::layout::Layout;

/// An element's shape. The values are Gmsh's types for the first order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Shape {
    Point = 15,
    Line = 1,
    Triangle = 2,
    Quadrangle = 3,
    Tetrahedron = 4,
    Hexahedron = 5,
    Prism = 6,
    Pyramid = 7,
}

impl Shape {
    pub fn dimension(self) -> usize {
        match self {
            Self::Point => 0,
            Self::Line => 1,
            Self::Triangle | Self::Quadrangle => 2,
            Self::Tetrahedron | Self::Hexahedron | Self::Prism | Self::Pyramid => 3,
        }
    }

    pub fn corners(self) -> usize {
        match self {
            Self::Point => 1,
            Self::Line => 2,
            Self::Triangle => 3,
            Self::Quadrangle | Self::Tetrahedron => 4,
            Self::Pyramid => 5,
            Self::Prism => 6,
            Self::Hexahedron => 8,
        }
    }
}

/// The elements of one dimension, in the file's order.
#[derive(Debug, Default, PartialEq)]
pub struct Elements {
    pub shapes: Vec<Shape>,
    /// The file's number for each element.
    pub tags: Vec<u64>,
    /// Each element's corners, end to end, as positions in the mesh's list of nodes.
    pub corners: Vec<u32>,
    starts: Vec<usize>,
}

impl Elements {
    pub fn len(&self) -> usize {
        self.shapes.len()
    }

    pub fn is_empty(&self) -> bool {
        self.shapes.is_empty()
    }

    pub fn corners_of(&self, element: usize) -> &[u32] {
        &self.corners[self.starts[element]..][..self.shapes[element].corners()]
    }

    pub(super) fn reorder(&mut self, element: usize, order: &[usize]) {
        let (corners, mut old) = (&mut self.corners[self.starts[element]..][..order.len()], [0; 8]);
        old[..order.len()].copy_from_slice(corners);
        corners.iter_mut().zip(order).for_each(|(corner, &place)| *corner = old[place]);
    }

    pub(super) fn push(&mut self, shape: Shape, tag: u64, corners: &[u32]) {
        self.starts.push(self.corners.len());
        self.shapes.push(shape);
        self.tags.push(tag);
        self.corners.extend_from_slice(corners);
    }
}

/// What Gmsh calls a physical group of each dimension.
pub(super) const GROUP_KINDS: [&str; 4] = ["point", "curve", "surface", "volume"];

/// A physical group.
#[derive(Debug, PartialEq)]
pub struct Group {
    pub dimension: usize,
    pub number: u32,
    pub name: Option<String>,
    /// Positions among the elements of this dimension.
    pub elements: Vec<u32>,
}

/// Whether a group's name is one of Gmsh's homology solver, such as `H_2{1},{2}1` or `H^1{1}1`.
pub fn is_chain(name: &str) -> bool {
    matches!(name.as_bytes(), [b'H', b'_' | b'^', b'0'..=b'3', b'{', ..])
}

impl Group {
    pub fn is_chain(&self) -> bool {
        self.name.as_deref().is_some_and(is_chain)
    }
}

impl fmt::Display for Group {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "{} {}", GROUP_KINDS[self.dimension], self.number)?;
        self.name.iter().try_for_each(|name| write!(out, " {name:?}"))
    }
}

/// One of the file's periodic links, or all that share a transformation.
#[derive(Debug, PartialEq)]
pub struct PeriodicMap {
    /// Nodes as (copy, original).
    pub pairs: Vec<(u32, u32)>,
    /// From an original to its copy: 4 x 4 by rows, if the file has it.
    pub affine: Vec<f64>,
}

#[derive(Debug, Default, PartialEq)]
pub struct Mesh {
    /// The file's number for each node. Only corners of elements are kept, in the file's order.
    pub node_tags: Vec<u64>,
    pub coordinates: Vec<[f64; 3]>,
    /// The elements of each dimension.
    pub elements: [Elements; 4],
    /// Sorted by dimension, then number.
    pub groups: Vec<Group>,
    pub periodic: Vec<PeriodicMap>,
    pub layout: Layout,
}

impl Mesh {
    /// The highest dimension that has elements.
    pub fn dimension(&self) -> usize {
        self.elements.iter().rposition(|e| !e.is_empty()).unwrap_or(0)
    }

    /// Drops the elements of one dimension that are marked, and the groups that this leaves empty.
    pub(super) fn drop_elements(&mut self, dimension: usize, is_dropped: &[bool]) {
        let (old, mut positions) = (std::mem::take(&mut self.elements[dimension]), Vec::new());
        for (element, &is_dropped) in is_dropped.iter().enumerate() {
            positions.push(self.elements[dimension].len() as u32);
            if !is_dropped {
                self.elements[dimension].push(old.shapes[element], old.tags[element], old.corners_of(element));
            }
        }
        for group in self.groups.iter_mut().filter(|group| group.dimension == dimension) {
            group.elements.retain(|&element| !is_dropped[element as usize]);
            group.elements.iter_mut().for_each(|element| *element = positions[*element as usize]);
        }
        self.groups.retain(|group| !group.elements.is_empty());
    }

    /// Drops the nodes that are no corner, such as those of high-order elements.
    pub(super) fn drop_unused_nodes(&mut self) {
        let mut renumbered = vec![None; self.node_tags.len()];
        for &corner in self.elements.iter().flat_map(|e| &e.corners) {
            renumbered[corner as usize] = Some(0);
        }
        let mut kept = 0;
        for (node, slot) in renumbered.iter_mut().enumerate().filter(|(_, slot)| slot.is_some()) {
            *slot = Some(kept as u32);
            self.node_tags[kept] = self.node_tags[node];
            self.coordinates[kept] = self.coordinates[node];
            kept += 1;
        }
        self.node_tags.truncate(kept);
        self.coordinates.truncate(kept);

        let new = |node: u32| renumbered[node as usize];
        for corner in self.elements.iter_mut().flat_map(|e| &mut e.corners) {
            *corner = new(*corner).expect("corners are kept");
        }
        for map in &mut self.periodic {
            map.pairs = map.pairs.iter().filter_map(|&(a, b)| new(a).zip(new(b))).collect();
        }
        self.periodic.retain(|map| !map.pairs.is_empty());
    }
}
