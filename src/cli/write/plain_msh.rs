//! A mesh from another format as MSH 2.2, so that cuts can be added to it. Its nodes are numbered from 1.

use std::io::{self, Write};

use crate::cli::mesh::Mesh;

pub fn mesh(out: &mut impl Write, mesh: &Mesh) -> io::Result<()> {
    let named = mesh.groups.iter().filter_map(|group| Some((group, group.name.as_ref()?)));
    writeln!(out, "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$PhysicalNames\n{}", named.clone().count())?;
    for (group, name) in named {
        writeln!(out, "{} {} \"{name}\"", group.dimension, group.number)?;
    }
    writeln!(out, "$EndPhysicalNames\n$Nodes\n{}", mesh.coordinates.len())?;
    for (node, [x, y, z]) in (1..).zip(&mesh.coordinates) {
        writeln!(out, "{node} {x:e} {y:e} {z:e}")?;
    }
    // An element is listed once for each of its groups, and elements with the same groups are an entity.
    let mut groups = mesh.elements.each_ref().map(|item| vec![Vec::new(); item.len()]);
    for group in &mesh.groups {
        group.elements.iter().for_each(|&element| groups[group.dimension][element as usize].push(group.number));
    }
    groups.iter_mut().flatten().filter(|item| item.is_empty()).for_each(|item| item.push(0));
    writeln!(out, "$EndNodes\n$Elements\n{}", groups.iter().flatten().map(Vec::len).sum::<usize>())?;
    let (mut entities, mut tags) = (std::collections::HashMap::new(), 1u64..);
    for (elements, groups) in mesh.elements.iter().zip(&groups) {
        for (element, of_element) in groups.iter().enumerate() {
            let next = entities.len() + 1;
            let entity = *entities.entry(of_element).or_insert(next);
            for (group, tag) in of_element.iter().zip(&mut tags) {
                write!(out, "{tag} {} 2 {group} {entity}", elements.shapes[element] as i32)?;
                elements.corners_of(element).iter().try_for_each(|node| write!(out, " {}", node + 1))?;
                writeln!(out)?;
            }
        }
    }
    writeln!(out, "$EndElements")
}
