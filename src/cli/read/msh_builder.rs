//! Collects the nodes, elements and groups of a mesh file, and checks what they refer to.

use super::element_types::ElementType;
use super::handedness::make_right_handed;
use super::scanner::Scanner;
use super::{ReadError, Result};
use crate::cli::layout::{Highest, Layout};
use crate::cli::mesh::{is_chain, Group, Mesh, PeriodicMap, Shape};
use std::collections::{BTreeMap, HashMap};

pub(super) const NO_ELEMENTS: &str = "the mesh has no surface or volume elements";

/// An element whose corners are known nodes.
pub struct Element {
    pub shape: Shape,
    tag: u64,
    corners: [u32; 8],
}

impl Element {
    pub fn corners(&self) -> &[u32] {
        &self.corners[..self.shape.corners()]
    }
}

#[derive(Default)]
pub struct MeshBuilder {
    pub mesh: Mesh,
    /// The nodes whose tag does not follow from their position. Most files have none.
    scattered: HashMap<u64, u32>,
    /// Groups are keyed by dimension and number.
    members: BTreeMap<(usize, u32), Vec<u32>>,
    /// The same for the entities of the elements that are in no group.
    ungrouped: BTreeMap<(usize, u32), Vec<u32>>,
    names: HashMap<(usize, u32), String>,
    /// Positions among the mesh's, by the bits of the transformation.
    periodic_maps: HashMap<Vec<u64>, usize>,
    /// The first element of each dimension with a node twice. Only the complex's own must be sound.
    degenerate: [Option<ReadError>; 4],
    /// By dimension, the elements that only list the one before them again.
    pub repeats: [Vec<u32>; 4],
    pub highest: Highest,
}

pub fn element_type(scanner: &mut Scanner) -> Result<ElementType> {
    let number = scanner.int("an element type")?;
    ElementType::from_number(number).ok_or_else(|| scanner.error(format!("element type {number} is not supported")))
}

impl MeshBuilder {
    fn regular_position(&self, tag: u64) -> Option<usize> {
        usize::try_from(tag.checked_sub(*self.mesh.node_tags.first()?)?).ok()
    }

    pub fn find_node(&self, tag: u64) -> Option<u32> {
        match self.regular_position(tag) {
            Some(node) if self.mesh.node_tags.get(node) == Some(&tag) => Some(node as u32),
            _ => self.scattered.get(&tag).copied(),
        }
    }

    pub fn read_node_tag(&mut self, scanner: &mut Scanner) -> Result<()> {
        let tag = scanner.size("a node number")?;
        self.add_node_tag(scanner, tag)
    }

    pub fn add_node_tag(&mut self, scanner: &Scanner, tag: u64) -> Result<()> {
        let node = self.mesh.node_tags.len();
        if self.find_node(tag).is_some() {
            return Err(scanner.error(format!("node {tag} is defined twice")));
        }
        if node == i32::MAX as usize {
            return Err(scanner.error(format!("there are more than {node} nodes")));
        }
        self.mesh.node_tags.push(tag);
        if self.regular_position(tag) != Some(node) {
            self.scattered.insert(tag, node as u32);
        }
        Ok(())
    }

    pub fn read_coordinates(&mut self, scanner: &mut Scanner) -> Result<()> {
        let mut read = || scanner.finite("a coordinate");
        self.mesh.coordinates.push([read()?, read()?, read()?]);
        Ok(())
    }

    /// Reads the nodes of the element numbered `tag`; none if it has a corner twice.
    pub fn read_element(&mut self, scanner: &mut Scanner, kind: ElementType, tag: u64) -> Result<Option<Element>> {
        let (mut corners, mut is_sound) = ([0; 8], true);
        self.highest.element = self.highest.element.max(tag);
        for place in 0..kind.nodes {
            let node_tag = scanner.size("a node of the element")?;
            let fault = |fault| scanner.error(format!("element {tag} has node {node_tag}{fault}"));
            let node = self.find_node(node_tag).ok_or_else(|| fault(", which is not defined"))?;
            if place < kind.shape.corners() {
                if corners[..place].contains(&node) {
                    self.degenerate[kind.shape.dimension()].get_or_insert_with(|| fault(" twice"));
                    is_sound = false;
                }
                corners[place] = node;
            }
        }
        if self.mesh.elements[kind.shape.dimension()].len() == i32::MAX as usize {
            return Err(scanner.error(format!("there are more than {} elements", i32::MAX)));
        }
        Ok(is_sound.then_some(Element { shape: kind.shape, tag, corners }))
    }

    /// Returns the element's position among those of its dimension.
    pub fn add_element(&mut self, element: &Element) -> u32 {
        let elements = &mut self.mesh.elements[element.shape.dimension()];
        elements.push(element.shape, element.tag, element.corners());
        elements.len() as u32 - 1
    }

    /// Number 0 is no group, and a negative number only reverses the elements.
    pub fn add_to_group(&mut self, dimension: usize, number: i32, element: u32) {
        self.highest.group = self.highest.group.max(number.unsigned_abs());
        if number != 0 {
            self.members.entry((dimension, number.unsigned_abs())).or_default().push(element);
        }
    }

    pub fn add_to_entity(&mut self, dimension: usize, entity: i32, element: u32) {
        if entity > 0 {
            self.ungrouped.entry((dimension, entity as u32)).or_default().push(element);
        }
    }

    /// Reads the nodes of an element that has one group.
    pub fn read_grouped(&mut self, scanner: &mut Scanner, kind: ElementType, tag: u64, group: i32) -> Result<()> {
        if let Some(element) = self.read_element(scanner, kind, tag)? {
            let position = self.add_element(&element);
            self.add_to_group(kind.shape.dimension(), group, position);
        }
        Ok(())
    }

    pub fn is_named(&self, dimension: usize, number: i32) -> bool {
        self.names.contains_key(&(dimension, number.unsigned_abs()))
    }

    pub fn note_entity(&mut self, entity: i32) {
        self.highest.entity = self.highest.entity.max(entity.unsigned_abs());
    }

    pub fn name_group(&mut self, dimension: usize, number: i32, name: &str) {
        self.highest.group = self.highest.group.max(number.unsigned_abs());
        if !name.is_empty() {
            self.names.insert((dimension, number.unsigned_abs()), name.into());
        }
    }

    /// Reads the node pairs of one periodic link. Gmsh lists nodes that it did not save too.
    pub fn read_periodic_pairs(&mut self, scanner: &mut Scanner, affine: Vec<f64>) -> Result<()> {
        let mut pairs = Vec::new();
        for _ in 0..scanner.count("periodic nodes")? {
            let copy = self.find_node(scanner.size("a periodic node")?);
            let original = self.find_node(scanner.size("a periodic node")?);
            pairs.extend(copy.zip(original));
        }
        // A surface may leave the nodes on its rim to the links of its curves and points.
        let maps = &mut self.mesh.periodic;
        let key: Vec<u64> = affine.iter().map(|value| (value + 0.0).to_bits()).collect();
        let position = if key.is_empty() { maps.len() } else { *self.periodic_maps.entry(key).or_insert(maps.len()) };
        match maps.get_mut(position) {
            Some(map) => map.pairs.extend(pairs),
            None => maps.push(PeriodicMap { pairs, affine }),
        }
        Ok(())
    }

    pub fn finish(mut self) -> Result<Mesh> {
        let top = self.mesh.dimension();
        if let Some(error) = self.degenerate.into_iter().skip(top).flatten().last() {
            return Err(error);
        }
        // Without physical groups, but for those of a homology solver, the entities stand in.
        if self.members.keys().all(|key| self.names.get(key).is_some_and(|name| is_chain(name))) {
            self.ungrouped.into_iter().for_each(|(key, elements)| _ = self.members.entry(key).or_insert(elements));
        }
        for (key @ (dimension, number), mut elements) in self.members {
            elements.sort_unstable();
            elements.dedup();
            let name = self.names.remove(&key);
            self.mesh.groups.push(Group { dimension, number, name, elements });
        }
        if !self.repeats[top].is_empty() {
            let repeats = marked(self.mesh.elements[top].len(), &self.repeats[top]);
            self.mesh.drop_elements(top, &repeats);
        }
        drop_chains(&mut self.mesh);
        self.mesh.drop_unused_nodes();
        Ok(self.mesh)
    }

    /// `finish` for a format other than MSH.
    pub fn finish_foreign(self) -> Result<Mesh> {
        let mesh = Some(self.finish()?).filter(|mesh| mesh.dimension() >= 2);
        mesh.map(foreign).ok_or_else(|| ReadError::WholeFile(NO_ELEMENTS.into()))
    }
}

/// A mesh that did not come from an MSH file, as if it had.
pub fn foreign(mut mesh: Mesh) -> Mesh {
    make_right_handed(&mut mesh);
    Mesh { layout: Layout { is_foreign: true, ..Layout::default() }, ..mesh }
}

fn marked<'a>(length: usize, members: impl IntoIterator<Item = &'a u32>) -> Vec<bool> {
    let mut marks = vec![false; length];
    members.into_iter().for_each(|&member| marks[member as usize] = true);
    marks
}

/// Gmsh stores a chain as copies of the mesh's elements. Those of the highest dimension would spoil the complex.
fn drop_chains(mesh: &mut Mesh) {
    let chains = |mesh: &Mesh, dimension: usize| {
        let groups = mesh.groups.iter().filter(|group| group.dimension == dimension && group.is_chain());
        marked(mesh.elements[dimension].len(), groups.flat_map(|group| &group.elements))
    };
    let top = chains(mesh, mesh.dimension());
    if top.contains(&true) && top.contains(&false) {
        (0..4).for_each(|dimension| mesh.drop_elements(dimension, &chains(mesh, dimension)));
    }
}
