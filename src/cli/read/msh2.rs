//! The sections of MSH version 2.

use super::element_types::ElementType;
use super::msh_builder::{element_type, MeshBuilder};
use super::scanner::Scanner;
use super::Result;
use crate::cli::mesh::Shape;
use std::collections::HashMap;

pub fn nodes(scanner: &mut Scanner, builder: &mut MeshBuilder, parametric: bool) -> Result<()> {
    for _ in 0..scanner.count_line("nodes")? {
        scanner.record(|record| {
            builder.read_node_tag(record)?;
            builder.read_coordinates(record)?;
            if parametric {
                let dimension = record.int("the dimension of the node's entity")?;
                record.int("the node's entity")?;
                // Nodes inside a volume have no parameters.
                for _ in 0..dimension % 3 {
                    record.real("a parametric coordinate")?;
                }
            }
            Ok(())
        })?;
    }
    Ok(())
}

pub fn elements(scanner: &mut Scanner, builder: &mut MeshBuilder) -> Result<()> {
    let mut left = scanner.count_line("elements")?;
    let mut reader = ElementReader { builder, entities: HashMap::new() };
    while left > 0 {
        if scanner.binary.is_none() {
            scanner.line(|line| {
                let tag = line.size("an element number")?;
                let kind = element_type(line)?;
                let labels = line.size("the number of tags")?;
                reader.read(line, tag, kind, labels)
            })?;
            left -= 1;
            continue;
        }
        let kind = element_type(scanner)?;
        let block = scanner.size("the size of a block")? as usize;
        left = left
            .checked_sub(block)
            .ok_or_else(|| scanner.error(format!("a block has {block} of the last {left} elements")))?;
        let labels = scanner.size("the number of tags")?;
        for _ in 0..block {
            let tag = scanner.size("an element number")?;
            reader.read(scanner, tag, kind, labels)?;
        }
    }
    Ok(())
}

/// The elements of an elementary entity. The file repeats them for each of its physical groups.
struct Entity {
    first_group: i32,
    /// Until a second group turns up nothing repeats, and elements are merely listed here.
    unindexed: Vec<u32>,
    by_corners: HashMap<(Shape, [u32; 8]), u32>,
}

fn key(shape: Shape, corners: &[u32]) -> (Shape, [u32; 8]) {
    let mut sorted = [u32::MAX; 8];
    sorted[..corners.len()].copy_from_slice(corners);
    sorted.sort_unstable();
    (shape, sorted)
}

struct ElementReader<'a> {
    builder: &'a mut MeshBuilder,
    entities: HashMap<(usize, i32), Entity>,
}

impl ElementReader<'_> {
    /// Reads an element's `labels` tags and its nodes.
    fn read(&mut self, scanner: &mut Scanner, tag: u64, kind: ElementType, labels: u64) -> Result<()> {
        let (mut group, mut entity) = (0, 0);
        for place in 0..labels {
            match (place, scanner.int("a tag of the element")?) {
                (0, label) => group = label,
                (1, label) => entity = label,
                _ => {}
            }
        }
        self.builder.note_entity(entity);
        let Some(element) = self.builder.read_element(scanner, kind, tag)? else { return Ok(()) };
        let dimension = element.shape.dimension();
        let number = entity;
        let entity = self.entities.entry((dimension, number)).or_insert_with(|| Entity {
            first_group: group,
            unindexed: Vec::new(),
            by_corners: HashMap::new(),
        });
        let position = if group == entity.first_group && entity.by_corners.is_empty() {
            let position = self.builder.add_element(&element);
            // An entity that its group lists twice has each element twice in a row, perhaps reversed.
            let known = &self.builder.mesh.elements[dimension];
            let key_of_old = |old: u32| key(known.shapes[old as usize], known.corners_of(old as usize));
            let is_like = |&old: &u32| {
                known.corners_of(old as usize).contains(&element.corners()[0])
                    && key_of_old(old) == key_of_old(position)
            };
            if group != 0 && entity.unindexed.last().is_some_and(is_like) {
                self.builder.repeats[dimension].push(position);
            } else {
                entity.unindexed.push(position);
            }
            position
        } else {
            let known = &self.builder.mesh.elements[dimension];
            entity.by_corners.extend(
                entity
                    .unindexed
                    .drain(..)
                    .map(|old| (key(known.shapes[old as usize], known.corners_of(old as usize)), old)),
            );
            let slot = entity.by_corners.entry(key(element.shape, element.corners()));
            *slot.or_insert_with(|| self.builder.add_element(&element))
        };
        self.builder.add_to_group(dimension, group, position);
        if group == 0 {
            self.builder.add_to_entity(dimension, number, position);
        }
        Ok(())
    }
}

pub fn periodic(scanner: &mut Scanner, builder: &mut MeshBuilder) -> Result<()> {
    // This section is text in binary files too.
    let binary = scanner.binary.take();
    for _ in 0..scanner.count("periodic links")? {
        for what in ["a link's dimension", "a periodic entity", "a periodic entity"] {
            scanner.int(what)?;
        }
        let mut affine = Vec::new();
        if scanner.peek() == Some(b'A') {
            scanner.line(|line| {
                line.word("Affine")?;
                while line.peek().is_some() {
                    affine.push(line.real("an affine coefficient")?);
                }
                Ok(())
            })?;
        }
        builder.read_periodic_pairs(scanner, affine)?;
    }
    scanner.binary = binary;
    Ok(())
}
