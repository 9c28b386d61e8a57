//! The input as a complex, numbered from 1, with what the files add to it: groups and geometry.

use std::path::Path;
use std::sync::Arc;

use super::arguments::Common;
use super::failure::{Failure, Result};
use super::mesh::{Group, Mesh, GROUP_KINDS};
use super::progress::Progress;
use super::{matrices, read};
use crate::base::error::{Entity, EntityKind};
use crate::complex::elements::list::Layout;
use crate::complex::lookup::Lookup;
use crate::complex::region::Region;
use crate::complex::{Complex, Dimension};

pub struct Model {
    pub complex: Arc<Complex>,
    origin: Origin,
}

enum Origin {
    /// Its elements of the highest dimension are the complex's cells or faces, in order.
    Mesh(Box<Mesh>),
    /// The members of these groups are entities of the complex.
    Matrices(Vec<Group>),
}

fn complex_of(path: &Path, mesh: &Mesh, progress: &Progress) -> Result<Complex> {
    let elements = &mesh.elements[mesh.dimension()];
    let kinds: Vec<i32> = elements.shapes.iter().map(|&shape| shape as i32).collect();
    let nodes: Vec<i32> = elements.corners.iter().map(|&node| node as i32 + 1).collect();
    let built = Layout::new(1, &kinds)
        .and_then(|layout| Complex::from_elements(&layout, mesh.node_tags.len(), &nodes, 1, &progress.monitor()));
    built.map_err(|error| {
        let place = error.entity.and_then(|entity| element_in_file(mesh, entity)).unwrap_or_default();
        Failure::in_file(path, format!("{error}{place}"))
    })
}

fn element_in_file(mesh: &Mesh, entity: Entity) -> Option<String> {
    let top = mesh.dimension();
    let tag = mesh.elements[top].tags.get(usize::try_from(entity.index - 1).ok()?)?;
    let is_element = entity.kind == EntityKind::Element || entity.kind == Dimension::ALL[top].kind();
    is_element.then(|| format!(" ({entity} is element {tag} of the file)"))
}

impl Model {
    pub fn load(arguments: &Common, progress: &Progress) -> Result<Self> {
        let regions = &arguments.regions;
        let group_files = [
            (Dimension::Edge, &regions.edge_groups),
            (Dimension::Face, &regions.face_groups),
            (Dimension::Cell, &regions.cell_groups),
        ];
        let mut group_files = group_files.into_iter().filter_map(|(dimension, path)| Some((dimension, path.as_ref()?)));
        if let [path] = &arguments.inputs[..] {
            if let Some((_, path)) = group_files.next() {
                return Err(Failure::in_file(path, "files of groups go with matrices; a mesh has its physical groups"));
            }
            let mesh = read::any_mesh(path, progress)?;
            return Ok(Self {
                complex: Arc::new(complex_of(path, &mesh, progress)?),
                origin: Origin::Mesh(Box::new(mesh)),
            });
        }
        if let Some(path) = arguments.inputs.get(3) {
            return Err(Failure::in_file(path, "one input too many: give MESH.msh, or G.mtx C.mtx and perhaps D.mtx"));
        }
        let complex = Arc::new(matrices::complex(&arguments.inputs, progress)?);
        let mut groups = Vec::new();
        for (dimension, path) in group_files {
            groups.extend(matrices::groups(path, &complex, dimension, progress)?);
        }
        Ok(Self { complex, origin: Origin::Matrices(groups) })
    }

    pub fn mesh(&self) -> Option<&Mesh> {
        match &self.origin {
            Origin::Mesh(mesh) => Some(mesh),
            Origin::Matrices(_) => None,
        }
    }

    /// In ascending dimension.
    pub fn groups(&self) -> &[Group] {
        match &self.origin {
            Origin::Mesh(mesh) => &mesh.groups,
            Origin::Matrices(groups) => groups,
        }
    }

    /// The closure of the groups' members.
    pub fn region(&self, groups: &[&Group]) -> Result<Region> {
        let mut entities = Vec::new();
        for dimension in Dimension::ALL {
            let mut groups = groups.iter().filter(|group| group.dimension == dimension as usize).peekable();
            let lower = self.mesh().filter(|mesh| groups.peek().is_some() && (dimension as usize) < mesh.dimension());
            let Some(mesh) = lower else {
                entities.extend(groups.flat_map(|group| &group.elements).map(|&entity| (dimension, entity as usize)));
                continue;
            };
            let (elements, lookup) = (&mesh.elements[dimension as usize], Lookup::new(&self.complex, dimension)?);
            for group in groups {
                for &element in &group.elements {
                    let Some(entity) = lookup.find(elements.corners_of(element as usize)) else {
                        let (tag, kind, top) = (
                            elements.tags[element as usize],
                            GROUP_KINDS[group.dimension],
                            GROUP_KINDS[mesh.dimension()],
                        );
                        let (number, side) = (group.number, dimension.kind());
                        return Err(Failure::new(format!(
                            "element {tag} of {kind} {number} is no {side} of any {top} element: the {kind} is not embedded, or the {top} around it was not saved"
                        )));
                    };
                    entities.push((dimension, entity.index()));
                }
            }
        }
        Ok(Region::from_entities(&self.complex, entities)?)
    }

    /// Adds to a message from the library where its entity is in the mesh file.
    pub fn locate(&self, failure: Failure) -> Failure {
        let place = self
            .mesh()
            .zip(failure.entity)
            .and_then(|(mesh, entity)| element_in_file(mesh, entity).or_else(|| self.nodes_in_file(mesh, entity)));
        Failure::new(failure.message + &place.unwrap_or_default())
    }

    fn nodes_in_file(&self, mesh: &Mesh, entity: Entity) -> Option<String> {
        let dimension = Dimension::ALL.into_iter().find(|dimension| dimension.kind() == entity.kind)?;
        let mut nodes = Vec::new();
        self.complex.nodes_of(dimension, self.complex.index_of(dimension, entity.index).ok()?, &mut nodes).ok()?;
        let tags: Vec<_> = nodes.iter().map(|&node| mesh.node_tags[node as usize].to_string()).collect();
        let relation = if dimension == Dimension::Node { "is node" } else { "has nodes" };
        Some(format!(" ({entity} {relation} {} of the file)", tags.join(", ")))
    }
}
