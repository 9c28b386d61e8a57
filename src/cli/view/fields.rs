//! One vector for each element, from values on edges or faces.
//!
//! The vector is the constant field that fits the values best. On a simplex that is Whitney's
//! interpolation at the centroid.

use super::vector::{self, Vector};
use super::View;

impl View<'_> {
    /// The face's normal, as long as its area.
    fn area(&self, face: usize) -> Vector {
        let sides = self.complex().curl.row(face);
        let origin = self.midpoint(sides[0].index());
        vector::sum(sides.iter().map(|side| {
            let arm = vector::minus(self.midpoint(side.index()), origin);
            vector::scaled(vector::cross(arm, self.tangent(side.index())), side.factor() / 2.0)
        }))
    }

    /// The field with these circulations along the edges.
    pub fn edge_field(&self, circulation: impl Fn(usize) -> f64) -> Vec<Vector> {
        let (complex, is_solid) = (self.complex(), self.is_solid());
        let sides = |face: usize| {
            complex.curl.row(face).iter().map(|side| (self.tangent(side.index()), circulation(side.index())))
        };
        let field = |piece: usize| {
            if is_solid {
                return vector::fit(complex.divergence.row(piece).iter().flat_map(|face| sides(face.index())));
            }
            // The normal is scaled to a length, to weigh as much as the sides in any unit.
            let area = self.area(piece);
            vector::fit(sides(piece).chain([(vector::scaled(area, vector::dot(area, area).powf(-0.25)), 0.0)]))
        };
        self.pieces().map(field).collect()
    }

    /// The field with these fluxes through the faces.
    pub fn face_field(&self, flux: impl Fn(usize) -> f64) -> Vec<Vector> {
        let is_solid = self.is_solid();
        let field = |piece: usize| {
            if is_solid {
                let faces = self.complex().divergence.row(piece).iter();
                return vector::fit(faces.map(|face| (self.area(face.index()), flux(face.index()))));
            }
            let area = self.area(piece);
            vector::scaled(area, flux(piece) / vector::dot(area, area))
        };
        self.pieces().map(field).collect()
    }
}
