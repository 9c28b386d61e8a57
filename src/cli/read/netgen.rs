//! Netgen's `.vol` format. Materials and boundary conditions become groups.

use std::collections::BTreeMap;

use super::element_types::ElementType;
use super::keywords::{each_line, find, needed};
use super::msh_builder::MeshBuilder;
use super::scanner::Scanner;
use super::Result;
use crate::cli::mesh::{Mesh, PeriodicMap, Shape};

/// Of an identification. Others join close surfaces and edges.
const PERIODIC: i32 = 2;

/// `text` has no comments.
pub fn netgen(text: &[u8]) -> Result<Mesh> {
    let mut builder = MeshBuilder::default();
    let is_plane = find(text, "dimension").map_or(Ok(3), |mut found| found.0.int("the dimension"))? == 2;
    each_line(needed(text, "points")?, "points", |line, tag| {
        builder.add_node_tag(line, tag).and_then(|()| builder.read_coordinates(line))
    })?;
    if let Some((section, _)) = find(text, "volumeelements") {
        each_line(section, "volume elements", |line, tag| {
            let (material, kind) = (line.int("a material")?, kind(line, 3)?);
            builder.read_grouped(line, kind, tag, material)
        })?;
    }
    if let Some((section, _)) = find(text, "surfaceelements") {
        each_line(section, "surface elements", |line, tag| {
            let [_, group, ..] = labels::<4>(line)?;
            let kind = kind(line, 2)?;
            builder.read_grouped(line, kind, tag, group)
        })?;
    }
    if let Some((section, keyword)) = find(text, "edgesegments").filter(|_| is_plane) {
        each_line(section, "edge segments", |line, tag| segment(line, &mut builder, tag, keyword.ends_with(b"gi3")))?;
    }
    let top = builder.mesh.dimension().max(if is_plane { 2 } else { 3 });
    for (keyword, dimension) in [("materials", top), ("bcnames", top - 1)] {
        let Some((section, _)) = find(text, keyword) else { continue };
        each_line(section, keyword, |line, _| {
            let number = line.int("the number that is named")?;
            builder.name_group(dimension, number, String::from_utf8_lossy(line.rest_of_line()).trim());
            Ok(())
        })?;
    }
    builder.mesh.periodic = identifications(text, &builder)?;
    builder.finish_foreign()
}

fn labels<const N: usize>(line: &mut Scanner) -> Result<[i32; N]> {
    let mut labels = [0; N];
    labels.iter_mut().try_for_each(|label| line.int("a label of the element").map(|item| *label = item))?;
    Ok(labels)
}

fn kind(line: &mut Scanner, dimension: usize) -> Result<ElementType> {
    let nodes = line.int("the number of the element's points")?;
    let shape = match (dimension, nodes) {
        (2, 3 | 6) => Shape::Triangle,
        (2, 4 | 8) => Shape::Quadrangle,
        (3, 4 | 10) => Shape::Tetrahedron,
        (3, 5 | 13) => Shape::Pyramid,
        (3, 6 | 12 | 15) => Shape::Prism,
        (3, 8 | 20) => Shape::Hexahedron,
        _ => return Err(line.error(format!("an element with {nodes} points is not supported"))),
    };
    Ok(ElementType { shape, nodes: nodes as usize })
}

/// Newer files give the boundary last, from 0, and older ones first.
fn segment(line: &mut Scanner, builder: &mut MeshBuilder, tag: u64, is_new: bool) -> Result<()> {
    let kind = ElementType { shape: Shape::Line, nodes: 2 };
    if !is_new {
        let [group, _] = labels(line)?;
        return builder.read_grouped(line, kind, tag, group);
    }
    let mut rest = line.clone();
    (0..6).try_for_each(|_| rest.word("a segment's data").map(drop))?;
    builder.read_grouped(line, kind, tag, rest.int("the segment's boundary")?.saturating_add(1))
}

fn identifications(text: &[u8], builder: &MeshBuilder) -> Result<Vec<PeriodicMap>> {
    let (Some((pairs, _)), Some((mut types, _))) = (find(text, "identifications"), find(text, "identificationtypes"))
    else {
        return Ok(Vec::new());
    };
    let types: Vec<_> = (0..types.count("types")?).map(|_| types.int("a type")).collect::<Result<_>>()?;
    let mut maps = BTreeMap::<u64, Vec<_>>::new();
    each_line(pairs, "identifications", |line, _| {
        let [original, copy] = [line.size("a point")?, line.size("a point")?].map(|tag| builder.find_node(tag));
        let pair = copy.zip(original).ok_or_else(|| line.error("a point of this pair is not defined"))?;
        let map = line.size("the identification's number")?;
        if types.get((map as usize).wrapping_sub(1)) == Some(&PERIODIC) {
            maps.entry(map).or_default().push(pair);
        }
        Ok(())
    })?;
    Ok(maps.into_values().map(|pairs| PeriodicMap { pairs, affine: Vec::new() }).collect())
}
