//! A mesh for the Python package: a line of JSON with the lengths, then arrays of 8 bytes a number, little-endian.
//!
//! These are the nodes' tags and coordinates; for each dimension the elements' kinds, tags and corners; each group's
//! elements; and each periodic map's pairs, as copy and original. Nodes and elements are positions, from 0.

use std::io::{self, Write};

use serde_json::json;

use crate::cli::mesh::Mesh;

fn integers(out: &mut impl Write, values: impl IntoIterator<Item = impl Into<u64>>) -> io::Result<()> {
    values.into_iter().try_for_each(|value| out.write_all(&value.into().to_le_bytes()))
}

pub fn mesh(out: &mut impl Write, mesh: &Mesh) -> io::Result<()> {
    let elements = mesh.elements.each_ref().map(|list| json!({"count": list.len(), "corners": list.corners.len()}));
    let groups = mesh.groups.iter().map(
        |group| json!({"dimension": group.dimension, "number": group.number, "name": group.name, "count": group.elements.len()}),
    );
    let periodic = mesh.periodic.iter().map(|pairing| json!({"count": pairing.pairs.len(), "affine": pairing.affine}));
    let (groups, periodic): (Vec<_>, Vec<_>) = (groups.collect(), periodic.collect());
    writeln!(
        out,
        "{}",
        json!({"nodes": mesh.node_tags.len(), "elements": elements, "groups": groups, "periodic": periodic, "version_two": mesh.layout.is_version_two})
    )?;
    integers(out, mesh.node_tags.iter().copied())?;
    integers(out, mesh.coordinates.as_flattened().iter().map(|value| value.to_bits()))?;
    for list in &mesh.elements {
        integers(out, list.shapes.iter().map(|&shape| shape as u64))?;
        integers(out, list.tags.iter().copied())?;
        integers(out, list.corners.iter().copied())?;
    }
    integers(out, mesh.groups.iter().flat_map(|group| group.elements.iter().copied()))?;
    integers(out, mesh.periodic.iter().flat_map(|item| &item.pairs).flat_map(|pair| [pair.0, pair.1]))?;
    out.flush()
}
