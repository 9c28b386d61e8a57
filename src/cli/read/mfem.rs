//! MFEM's format for conforming meshes. Attributes become groups, with the names of their sets.

use super::element_types::ElementType;
use super::keywords::{each_line, find, needed};
use super::msh_builder::MeshBuilder;
use super::scanner::Scanner;
use super::{ReadError, Result};
use crate::cli::mesh::{Mesh, Shape::*};

const CURE: &str = "pass MFEM's own G and C instead, as G.mtx C.mtx";

/// `text` has no comments.
pub fn mfem(text: &[u8]) -> Result<Mesh> {
    if !text.trim_ascii_start().starts_with(b"MFEM mesh v1") || find(text, "vertex_parents").is_some() {
        return Err(ReadError::WholeFile(format!(
            "MFEM's nonconforming, NURBS and inline meshes are not read: {CURE}"
        )));
    }
    let mut builder = MeshBuilder::default();
    vertices(needed(text, "vertices")?, &mut builder)?;
    for (keyword, items) in [("elements", "elements"), ("boundary", "boundary elements")] {
        each_line(needed(text, keyword)?, items, |line, number| {
            let (attribute, geometry) = (line.int("an attribute")?, line.size("a geometry")?);
            let shapes = [Point, Line, Triangle, Quadrangle, Tetrahedron, Hexahedron, Prism, Pyramid];
            let shape =
                *shapes.get(geometry as usize).ok_or_else(|| line.error(format!("no geometry is {geometry}")))?;
            builder.read_grouped(line, ElementType { shape, nodes: shape.corners() }, number - 1, attribute)
        })?;
    }
    let (top, mut names) = (builder.mesh.dimension(), Vec::new());
    for (keyword, dimension) in [("attribute_sets", top), ("bdr_attribute_sets", top.saturating_sub(1))] {
        let Some((section, _)) = find(text, keyword) else { continue };
        each_line(section, "sets", |line, _| {
            let whole = String::from_utf8_lossy(line.rest_of_line());
            let parts = whole.trim().strip_prefix('"').and_then(|rest| rest.rsplit_once('"'));
            let (name, members) = parts.ok_or_else(|| line.error("expected a name in double quotes"))?;
            let members: Vec<i32> = members.split_whitespace().skip(1).flat_map(str::parse).collect();
            names.push((dimension, name.to_owned(), members));
            Ok(())
        })?;
    }
    // A group has one name, so a set that overlaps a smaller one gets none: it would stand for a part of itself.
    names.sort_by_key(|set| set.2.len());
    for (dimension, name, members) in names {
        if members.iter().all(|&number| !builder.is_named(dimension, number)) {
            members.into_iter().for_each(|number| builder.name_group(dimension, number, &name));
        }
    }
    builder.finish_foreign()
}

fn vertices(mut section: Scanner, builder: &mut MeshBuilder) -> Result<()> {
    let count = section.count("vertices")?;
    let is_curved = section.peek() == Some(b'n');
    let (n_axes, is_by_axis) = if is_curved { space(&mut section)? } else { (section.size("the dimension")?, false) };
    if !(2..=3).contains(&n_axes) {
        return Err(section.error(format!("the vertices have {n_axes} coordinates, not 2 or 3")));
    }
    let (n_axes, mut values) = (n_axes as usize, Vec::new());
    while section.peek().is_some_and(|byte| !byte.is_ascii_alphabetic()) {
        values.push(section.finite("a coordinate")?);
    }
    let n_nodes = values.len() / n_axes;
    if values.len() % n_axes != 0 || n_nodes < count || n_nodes > count && !is_curved {
        return Err(section.error(format!("{} numbers are not the coordinates of {count} vertices", values.len())));
    }
    for node in 0..count {
        builder.add_node_tag(&section, node as u64)?;
        let at = |axis: usize| values[if is_by_axis { axis * n_nodes + node } else { node * n_axes + axis }];
        builder.mesh.coordinates.push([0, 1, 2].map(|axis| if axis < n_axes { at(axis) } else { 0.0 }));
    }
    Ok(())
}

/// The number of axes of a curved mesh's nodes, and whether they come axis by axis. The vertices are the first nodes.
fn space(section: &mut Scanner) -> Result<(u64, bool)> {
    if section.skip_past(b"FiniteElementCollection:") {
        let name = section.word("the nodes' elements")?;
        if ![&b"H1"[..], b"Linear", b"Quadratic", b"Cubic"].iter().any(|start| name.starts_with(start)) {
            return Err(section.error(format!("the nodes are not continuous, as in a periodic mesh: {CURE}")));
        }
    }
    let mut value = |key: &str| match section.word(key)? {
        word if word == key.as_bytes() => section.size(key),
        word => Err(section.unexpected(key, word)),
    };
    Ok((value("VDim:")?, value("Ordering:")? == 0))
}
