//! One vector for each element, from values on edges or faces.
//!
//! The vector is the constant field that fits the values best. On a simplex that is Whitney's
//! interpolation at the centroid.

use super::View;
use crate::algebra::vector::Vector;

/// The vector whose products with the given directions come closest to the given values.
/// It is zero if the directions do not span space.
fn fit(products: impl IntoIterator<Item = (Vector, f64)>) -> [f64; 3] {
    let (mut rows, mut right) = ([Vector::default(); 3], Vector::default());
    for (direction, value) in products {
        rows = [0, 1, 2].map(|axis| rows[axis] + direction * direction.0[axis]);
        right = right + direction * value;
    }
    let cofactors = [(1, 2), (2, 0), (0, 1)].map(|(j, k)| rows[j].cross(rows[k]));
    match rows[0].dot(cofactors[0]) {
        determinant if determinant > 0.0 => cofactors.map(|row| row.dot(right) / determinant),
        _ => [0.0; 3],
    }
}

impl View<'_> {
    /// The face's normal, as long as its area.
    fn area(&self, face: usize) -> Vector {
        let sides = self.complex().curl.row(face);
        let origin = self.midpoint(sides[0].index());
        let swept = |edge: usize| (self.midpoint(edge) - origin).cross(self.tangent(edge));
        sides.iter().map(|side| swept(side.index()) * (side.factor() / 2.0)).sum()
    }

    /// The field with these circulations along the edges.
    pub fn edge_field(&self, circulation: impl Fn(usize) -> f64) -> Vec<[f64; 3]> {
        let (complex, is_solid) = (self.complex(), self.is_solid());
        let sides = |face: usize| {
            complex.curl.row(face).iter().map(|side| (self.tangent(side.index()), circulation(side.index())))
        };
        let field = |piece: usize| {
            if is_solid {
                return fit(complex.divergence.row(piece).iter().flat_map(|face| sides(face.index())));
            }
            // The normal is scaled to a length, to weigh as much as the sides in any unit.
            let area = self.area(piece);
            fit(sides(piece).chain([(area * area.dot(area).powf(-0.25), 0.0)]))
        };
        self.pieces().map(field).collect()
    }

    /// The field with these fluxes through the faces.
    pub fn face_field(&self, flux: impl Fn(usize) -> f64) -> Vec<[f64; 3]> {
        let is_solid = self.is_solid();
        let field = |piece: usize| {
            if is_solid {
                let faces = self.complex().divergence.row(piece).iter();
                return fit(faces.map(|face| (self.area(face.index()), flux(face.index()))));
            }
            let area = self.area(piece);
            (area * (flux(piece) / area.dot(area))).0
        };
        self.pieces().map(field).collect()
    }
}
