//! The sections of MSH version 4.1.

use super::msh_builder::{element_type, MeshBuilder};
use super::scanner::Scanner;
use super::Result;
use crate::cli::layout::Highest;
use std::collections::HashMap;

/// Each element is stored once for each group, so this bounds what a small file can ask for.
const MOST_GROUPS_OF_AN_ENTITY: usize = 256;

/// The physical groups of each entity, by its dimension and tag.
#[derive(Default)]
pub struct Entities {
    groups: HashMap<(usize, i32), Vec<i32>>,
    /// For a partition's piece, the entity that it is a piece of; 0 for an interface between partitions.
    parents: HashMap<(usize, i32), i32>,
    /// In the file.
    pub curves_end: usize,
}

fn read_dimension(scanner: &mut Scanner) -> Result<usize> {
    match scanner.int("an entity's dimension")? {
        dimension @ 0..=3 => Ok(dimension as usize),
        other => Err(scanner.error(format!("an entity has dimension {other}"))),
    }
}

fn int_list(scanner: &mut Scanner, items: &str) -> Result<Vec<i32>> {
    (0..scanner.count(items)?).map(|_| scanner.int(items)).collect()
}

fn skip_reals(scanner: &mut Scanner, count: usize, what: &str) -> Result<()> {
    (0..count).try_for_each(|_| scanner.real(what).map(drop))
}

impl Entities {
    pub fn read(&mut self, scanner: &mut Scanner) -> Result<()> {
        self.read_lists(scanner, false)
    }

    pub fn raise(&self, highest: &mut Highest) {
        for (&(_, entity), groups) in &self.groups {
            highest.entity = highest.entity.max(entity.unsigned_abs());
            highest.group = groups.iter().map(|group| group.unsigned_abs()).fold(highest.group, u32::max);
        }
    }

    pub fn read_partitioned(&mut self, scanner: &mut Scanner) -> Result<()> {
        scanner.size("the number of partitions")?;
        for _ in 0..scanner.count("ghost entities")? {
            scanner.int("a ghost entity")?;
            scanner.int("a partition")?;
        }
        self.read_lists(scanner, true)
    }

    fn read_lists(&mut self, scanner: &mut Scanner, partitioned: bool) -> Result<()> {
        let mut counts = [0; 4];
        for (count, items) in counts.iter_mut().zip(["points", "curves", "surfaces", "volumes"]) {
            *count = scanner.count(items)?;
        }
        for (dimension, count) in counts.into_iter().enumerate() {
            for _ in 0..count {
                scanner.record(|record| self.read_entity(record, dimension, partitioned))?;
            }
            if dimension == 1 && !partitioned {
                self.curves_end = scanner.position();
            }
        }
        Ok(())
    }

    fn read_entity(&mut self, scanner: &mut Scanner, dimension: usize, partitioned: bool) -> Result<()> {
        let tag = scanner.int("an entity's tag")?;
        let mut parent_dimension = dimension as i32;
        if partitioned {
            parent_dimension = scanner.int("the parent's dimension")?;
            let parent = scanner.int("the parent's tag")?;
            self.parents.insert((dimension, tag), if parent_dimension == dimension as i32 { parent } else { 0 });
            int_list(scanner, "partitions")?;
        }
        skip_reals(scanner, if dimension == 0 { 3 } else { 6 }, "a coordinate")?;
        let mut groups = int_list(scanner, "physical tags")?;
        if groups.len() > MOST_GROUPS_OF_AN_ENTITY {
            let limit = MOST_GROUPS_OF_AN_ENTITY;
            return Err(scanner.error(format!("entity {tag} is in more than {limit} physical groups")));
        }
        if dimension > 0 {
            int_list(scanner, "bounding entities")?;
        }
        // An interface between partitions lists the groups of its parent, of a higher dimension.
        if parent_dimension > dimension as i32 {
            groups.clear();
        }
        self.groups.insert((dimension, tag), groups);
        Ok(())
    }
}

/// Reads a section of blocks of `items`. `read_block` returns how many it held.
fn blocks(scanner: &mut Scanner, items: &str, mut read_block: impl FnMut(&mut Scanner) -> Result<usize>) -> Result<()> {
    let (blocks, promised) = scanner.record(|record| {
        let counts = (record.count("blocks")?, record.count(items)?);
        record.size("the least tag")?;
        record.size("the greatest tag")?;
        Ok(counts)
    })?;
    match (0..blocks).map(|_| read_block(scanner)).sum::<Result<usize>>()? {
        found if found == promised => Ok(()),
        found => Err(scanner.error(format!("{promised} {items} are promised, but the blocks hold {found}"))),
    }
}

pub fn nodes(scanner: &mut Scanner, builder: &mut MeshBuilder) -> Result<()> {
    blocks(scanner, "nodes", |scanner| {
        let (parameters, count) = scanner.record(|record| {
            let dimension = read_dimension(record)?;
            builder.note_entity(record.int("an entity's tag")?);
            let parametric = record.int("the parametric flag")? != 0;
            Ok((if parametric { dimension } else { 0 }, record.count("nodes")?))
        })?;
        for _ in 0..count {
            builder.read_node_tag(scanner)?;
        }
        for _ in 0..count {
            scanner.record(|record| {
                builder.read_coordinates(record)?;
                skip_reals(record, parameters, "a parametric coordinate")
            })?;
        }
        Ok(count)
    })
}

pub fn elements(scanner: &mut Scanner, builder: &mut MeshBuilder, entities: &Entities) -> Result<()> {
    blocks(scanner, "elements", |scanner| {
        let (dimension, entity, kind, count) = scanner.record(|record| {
            let (dimension, entity) = (read_dimension(record)?, record.int("an entity's tag")?);
            Ok((dimension, entity, element_type(record)?, record.count("elements")?))
        })?;
        if kind.shape.dimension() != dimension {
            let shape = kind.shape;
            return Err(scanner.error(format!("an entity of dimension {dimension} holds a {shape:?}")));
        }
        builder.note_entity(entity);
        // Files from other programs often have no entities, and so no groups.
        let groups = entities.groups.get(&(dimension, entity)).map_or(&[][..], Vec::as_slice);
        for _ in 0..count {
            let element = scanner.record(|record| {
                let tag = record.size("an element number")?;
                builder.read_element(record, kind, tag)
            })?;
            let Some(position) = element.map(|element| builder.add_element(&element)) else { continue };
            for &group in groups {
                builder.add_to_group(dimension, group, position);
            }
            if entities.groups.get(&(dimension, entity)).is_some_and(Vec::is_empty) {
                builder.add_to_entity(
                    dimension,
                    *entities.parents.get(&(dimension, entity)).unwrap_or(&entity),
                    position,
                );
            }
        }
        Ok(count)
    })
}

pub fn periodic(scanner: &mut Scanner, builder: &mut MeshBuilder) -> Result<()> {
    for _ in 0..scanner.count("periodic links")? {
        read_dimension(scanner)?;
        scanner.int("a periodic entity")?;
        scanner.int("a periodic entity")?;
        let affine = (0..scanner.count("affine coefficients")?)
            .map(|_| scanner.real("an affine coefficient"))
            .collect::<Result<_>>()?;
        builder.read_periodic_pairs(scanner, affine)?;
    }
    Ok(())
}
