//! Elmer's mesh folder. Bodies and boundaries become groups, with the names of `mesh.names` if it is there.

use super::element_types::ElementType;
use super::msh_builder::MeshBuilder;
use super::scanner::{decode, Scanner};
use super::{ReadError, Result};
use crate::cli::mesh::{Mesh, Shape};

pub const FILES: [&str; 5] = ["mesh.nodes", "mesh.elements", "mesh.boundary", "mesh.names", "mesh.header"];

/// Takes the contents of `FILES`, of which the last three may be empty.
pub fn elmer(files: [&[u8]; 5]) -> Result<Mesh> {
    let (mut builder, mut names_bodies, mut n_lines) = (MeshBuilder::default(), true, [0; 5]);
    for (which, bytes) in files.into_iter().enumerate().filter(|file| file.0 < 2 || !file.1.is_empty()) {
        let read = decode(bytes).and_then(|bytes| {
            let mut scanner = Scanner::new(&bytes);
            while scanner.peek().is_some() {
                scanner.line(|line| match which {
                    0 => node(line, &mut builder),
                    3 => name(line, &mut builder, &mut names_bodies),
                    4 => header(line, if n_lines[4] == 0 { &n_lines[..3] } else { &[] }),
                    _ => element(line, &mut builder, which == 2),
                })?;
                n_lines[which] += 1;
            }
            Ok(())
        });
        read.map_err(|cause| ReadError::WholeFile(format!("{}: {cause}", FILES[which])))?;
    }
    builder.finish_foreign()
}

/// A file that was cut short would give a mesh with holes.
fn header(line: &mut Scanner, n_lines: &[u64]) -> Result<()> {
    for (file, &found) in FILES.iter().zip(n_lines) {
        let promised = line.size("a count")?;
        if promised > found {
            return Err(line.error(format!("{promised} lines are promised, but {file} has {found}")));
        }
    }
    line.rest_of_line();
    Ok(())
}

fn node(line: &mut Scanner, builder: &mut MeshBuilder) -> Result<()> {
    builder.read_node_tag(line)?;
    line.word("the node's partition")?;
    builder.read_coordinates(line)
}

fn element(line: &mut Scanner, builder: &mut MeshBuilder, has_parents: bool) -> Result<()> {
    let (tag, group) = (line.size("an element number")?, line.int("a body or a boundary")?);
    for _ in 0..2 * usize::from(has_parents) {
        line.word("a parent element")?;
    }
    // The hundreds are the family, and the rest counts the nodes.
    let code = line.int("an element type")?;
    let shapes = [Shape::Point, Shape::Line, Shape::Triangle, Shape::Quadrangle, Shape::Tetrahedron, Shape::Pyramid];
    let shape =
        (1..).zip(shapes.into_iter().chain([Shape::Prism, Shape::Hexahedron])).find(|pair| pair.0 == code / 100);
    let kind = shape.map(|(_, shape)| ElementType { shape, nodes: code as usize % 100 });
    let Some(kind) = kind.filter(|kind| kind.nodes >= kind.shape.corners()) else {
        return Err(line.error(format!("element type {code} is not supported")));
    };
    builder.read_grouped(line, kind, tag, group)
}

/// A line such as `$ coil = 2`, or a comment that says whether bodies or boundaries follow.
fn name(line: &mut Scanner, builder: &mut MeshBuilder, names_bodies: &mut bool) -> Result<()> {
    let text = String::from_utf8_lossy(line.rest_of_line());
    if text.starts_with('!') && text.contains("names for") {
        *names_bodies = text.contains("bodies");
    } else if let Some((name, number)) = text.strip_prefix('$').and_then(|text| text.rsplit_once('=')) {
        let (top, number) = (builder.mesh.dimension(), number.trim().parse());
        for dimension in if *names_bodies { top..top + 1 } else { 0..top } {
            number.iter().for_each(|&number| builder.name_group(dimension, number, name.trim()));
        }
    }
    Ok(())
}
