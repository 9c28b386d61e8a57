//! The materials, sources and boundary values of a magnetostatic problem.

use super::Flux;
use crate::algebra::scalar;
use crate::base::error::{fail, Entity, EntityKind, Result};
use crate::base::memory;
use crate::complex::Dimension;
use crate::formulations::check_finite;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Datum {
    Permeability,
    CurrentDensity,
    SourceField,
    SurfaceCurrent,
    Potential,
    NormalFlux,
    MagnetomotiveForce,
}

/// Each as the caller gave it, but for the normal flux, which is kept as face fluxes without divergence.
#[derive(Default)]
pub struct Data([Option<Vec<f64>>; 7]);

impl Data {
    pub fn get(&self, datum: Datum) -> Option<&[f64]> {
        self.0[datum as usize].as_deref()
    }
}

impl Flux {
    /// How many values a datum has.
    pub fn length(&self, datum: Datum) -> usize {
        let count = |dimension| self.geometry.complex.count(dimension);
        match datum {
            Datum::Permeability => count(Dimension::Cell),
            Datum::CurrentDensity | Datum::SourceField => 3 * count(Dimension::Cell),
            Datum::SurfaceCurrent => 3 * count(Dimension::Face),
            Datum::Potential | Datum::NormalFlux => count(Dimension::Face),
            Datum::MagnetomotiveForce => self.global.paths.len(),
        }
    }

    pub fn set(&mut self, datum: Datum, values: &[f64]) -> Result<()> {
        let (geometry, complex) = (&self.geometry, &self.geometry.complex);
        let check_ports = |width: usize, name| {
            self.ports.iter().try_for_each(|face| {
                check_finite(&values[width * face..][..width], name, complex.name(Dimension::Face, face))
            })
        };
        match datum {
            Datum::Permeability => {
                let is_valid = |value: f64| value > 0.0 && value.is_normal();
                if let Some(cell) =
                    geometry.region.members(Dimension::Cell).iter().find(|&cell| !is_valid(values[cell]))
                {
                    let (value, cell) = (values[cell], complex.name(Dimension::Cell, cell));
                    fail!(InvalidArgument at cell, "the permeability of {cell} is {value}; it must be positive and finite");
                }
            }
            Datum::CurrentDensity => geometry.check_cell_values(values, 3, "the current density")?,
            Datum::SourceField => geometry.check_cell_values(values, 3, "the source field")?,
            Datum::SurfaceCurrent => check_ports(3, "the surface current")?,
            Datum::Potential => check_ports(1, "the potential")?,
            Datum::MagnetomotiveForce => values.iter().enumerate().try_for_each(|(item, &value)| {
                check_finite(
                    &[value],
                    "the magnetomotive force",
                    Entity::new(EntityKind::Item, item, complex.index_base),
                )
            })?,
            Datum::NormalFlux => {}
        }
        let kept = if datum == Datum::NormalFlux { self.lift(values)? } else { memory::copied(values)? };
        self.data.0[datum as usize] = Some(kept);
        Ok(())
    }

    pub(super) fn permeability(&self) -> Result<&[f64]> {
        let Some(permeability) = self.data.get(Datum::Permeability) else {
            fail!(InvalidArgument, "the permeability has not been set");
        };
        Ok(permeability)
    }

    /// Fluxes on the caller's faces that have no divergence, and the given normal component on S.
    fn lift(&self, normal: &[f64]) -> Result<Vec<f64>> {
        let (geometry, complex, domain) = (&self.geometry, &self.geometry.complex, &self.domain);
        let mut fluxes = memory::filled(complex.count(Dimension::Face), 0.0f64)?;
        let Some(walls) = domain.prescribed.as_ref().map(|prescribed| prescribed.members(Dimension::Face)) else {
            return Ok(fluxes);
        };
        for (which, tetrahedron) in geometry.tetrahedra.iter().enumerate() {
            for (corner, face) in tetrahedron.faces.iter().enumerate().filter(|(_, face)| walls.contains(face.index()))
            {
                let (value, name) = (normal[face.index()], complex.name(Dimension::Face, face.index()));
                check_finite(&[value], "the normal flux", name)?;
                if fluxes[face.index()] != 0.0 {
                    fail!(InvalidArgument at name, "{name} is inside the domain and has no outward normal; its normal flux must be 0");
                }
                fluxes[face.index()] = value * geometry.shape(which).area(corner) * face.factor();
            }
        }
        // The router's rows are the cells, and then the pairs of periodic faces.
        let excess = |row: usize| {
            geometry.tetrahedra.get(row).map_or(0.0, |item| -complex.divergence.dot(item.cell as usize, &fluxes))
        };
        let router = &self.global.router;
        let routed = router.replay(|row| [excess(row)])?.field.into_flattened();
        crate::formulations::check_range(&routed)?;
        let allowed = self.tolerance * scalar::largest(routed.iter().chain(&fluxes).copied());
        for row in 0..router.matrix.n_rows() {
            let net = (router.matrix.dot(row, &routed) - excess(row)).abs();
            if net > allowed {
                let cell = complex.name(Dimension::Cell, geometry.cell(self.cell_row(row)));
                fail!(Incompatible at cell, "the normal flux sums to {net:e} in size, not 0, over the part of the domain that holds {cell}, and that part has no port to let it through");
            }
        }
        routed.into_iter().enumerate().for_each(|(face, flux)| fluxes[domain.faces.origin(face)] = flux);
        Ok(fluxes)
    }

    /// The row itself if it is a cell's, and otherwise that of a cell at the periodic faces which it glues.
    fn cell_row(&self, row: usize) -> usize {
        let (divergence, n_cells) = (&self.global.router.matrix, self.geometry.tetrahedra.len());
        if row < n_cells {
            return row;
        }
        let is_glued = |face: usize| divergence.terms(row).any(|term| term.0 == face);
        (0..n_cells).find(|&cell| divergence.terms(cell).any(|term| is_glued(term.0))).unwrap_or(0)
    }
}
