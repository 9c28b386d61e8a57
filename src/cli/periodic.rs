//! The periodic maps of a mesh file, and their signs.

use std::sync::Arc;

use serde_json::{json, Value};

use super::arguments::Regions;
use super::failure::{Failure, Result};
use super::mesh::PeriodicMap;
use super::model::Model;
use crate::algebra::vector::Vector;
use crate::complex::region::Region;
use crate::complex::Dimension;
use crate::containers::bits::Bits;
use crate::domain::periodic;
use crate::options::{Paired, Pairing};

pub const VERSION_TWO: &str = "MSH 2.2 holds only the maps of surfaces that are saved: if one is missing, save as MSH 4.1, or put its surfaces in a physical group";

fn maps(model: &Model) -> &[PeriodicMap] {
    model.mesh().map_or(&[], |mesh| &mesh.periodic)
}

pub fn pairings(model: &Model, arguments: &Regions) -> Result<Vec<Pairing>> {
    let (maps, mut signs) = (maps(model), arguments.periodic_signs.clone());
    if signs.is_empty() && !arguments.periodic && !arguments.antiperiodic {
        return Ok(Vec::new());
    }
    if maps.is_empty() {
        let is_old = model.mesh().is_some_and(|mesh| mesh.layout.is_version_two);
        let why = if is_old { format!(". {VERSION_TWO}") } else { String::new() };
        return Err(Failure::new(format!("the input has no periodic data{why}")));
    }
    if signs.is_empty() {
        signs = vec![if arguments.antiperiodic { -1 } else { 1 }; maps.len()];
    }
    if signs.len() != maps.len() {
        return Err(Failure::new(format!("--periodic-signs needs one sign for each map, but {}", summary(model))));
    }
    let pairing = |(map, sign): (&PeriodicMap, i32)| {
        let (copies, originals) =
            map.pairs.iter().map(|&(copy, original)| (i64::from(copy) + 1, i64::from(original) + 1)).unzip();
        Pairing {
            first: Arc::new(originals),
            second: Arc::new(copies),
            paired: Paired::Nodes,
            is_antiperiodic: sign < 0,
        }
    };
    Ok(maps.iter().zip(signs).filter(|map| map.1 != 0).map(pairing).collect())
}

/// The sides of the domain's boundary, as `(periodic, not periodic)`.
pub fn split_boundary(domain: &Region, pairings: &[Pairing]) -> Result<(Region, Region)> {
    let complex = &domain.complex;
    let boundary =
        domain.known_boundary()?.ok_or_else(|| Failure::new("the boundary of a volume cannot be told without D"))?;
    let side = boundary.dimension().unwrap_or(Dimension::Node);
    let pairs = periodic::pairs(domain, pairings)?;
    let twins = pairs[side as usize].iter().flat_map(|pair| [pair.0 as usize, pair.1.index()]);
    let twins = Bits::from_indices(complex.count(side), twins)?;
    let part = |is_periodic| {
        Region::new(complex, side, boundary.members(side).iter().filter(|&item| twins.contains(item) == is_periodic))
    };
    Ok((part(true)?, part(false)?))
}

fn motion(map: &PeriodicMap) -> String {
    let Ok(affine) = <[f64; 16]>::try_from(&map.affine[..]) else {
        return "a map that the file does not describe".into();
    };
    let at = |row: usize, column: usize| affine[4 * row + column];
    let text = |Vector(vector): Vector, unit: f64| {
        let [x, y, z] = vector.map(|value| if value.abs() < 1e-9 * unit { 0.0 } else { value as f32 });
        format!("({x}, {y}, {z})")
    };
    let (shift, cosine) = (Vector([0, 1, 2].map(|row| at(row, 3))), (at(0, 0) + at(1, 1) + at(2, 2) - 1.0) / 2.0);
    let [x, y, z] = [0, 1, 2].map(|column| Vector([0, 1, 2].map(|row| at(row, column))));
    let sine = Vector([at(2, 1) - at(1, 2), at(0, 2) - at(2, 0), at(1, 0) - at(0, 1)]) * 0.5;
    if x.cross(y).dot(z) < 0.0 {
        "a reflection".into()
    } else if sine.length() > 1e-9 {
        let degrees = sine.length().atan2(cosine).to_degrees() as f32;
        format!("a rotation by {degrees} degrees about {}", text(sine * sine.length().recip(), 1.0))
    } else if cosine < 0.0 {
        "a rotation by 180 degrees".into()
    } else {
        format!("a translation by {}", text(shift, shift.length()))
    }
}

pub fn records(model: &Model) -> Value {
    (1..)
        .zip(maps(model))
        .map(|(number, map)| json!({"map": number, "motion": motion(map), "pairs": map.pairs.len()}))
        .collect()
}

pub fn summary(model: &Model) -> String {
    let each: Vec<_> = (1..).zip(maps(model)).map(|(number, map)| format!("{number} is {}", motion(map))).collect();
    let plural = if each.len() == 1 { "" } else { "s" };
    format!("the mesh has {} periodic map{plural}: {}", each.len(), each.join("; "))
}
