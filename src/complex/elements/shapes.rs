//! The six element kinds, with Gmsh's numbers and corner order.

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Shape {
    Triangle,
    Quadrangle,
    Tetrahedron,
    Hexahedron,
    Prism,
    Pyramid,
}

/// Corners in order around each face, anticlockwise from outside an element of positive volume.
pub struct Faces {
    pub triangles: &'static [[usize; 3]],
    pub quadrangles: &'static [[usize; 4]],
}

impl Shape {
    #[inline(always)]
    pub fn of_kind(kind: i64) -> Option<Self> {
        let shapes =
            [Self::Triangle, Self::Quadrangle, Self::Tetrahedron, Self::Hexahedron, Self::Prism, Self::Pyramid];
        shapes.get(usize::try_from(kind.wrapping_sub(2)).ok()?).copied()
    }

    #[inline(always)]
    pub fn n_corners(self) -> usize {
        [3, 4, 4, 8, 6, 5][self as usize]
    }

    pub fn is_surface(self) -> bool {
        matches!(self, Self::Triangle | Self::Quadrangle)
    }

    /// A surface element is its own face.
    #[inline(always)]
    pub fn faces(self) -> Faces {
        let (triangles, quadrangles): (&[_], &[_]) = match self {
            Self::Triangle => (&[[0, 1, 2]], &[]),
            Self::Quadrangle => (&[], &[[0, 1, 2, 3]]),
            Self::Tetrahedron => (&[[0, 2, 1], [0, 1, 3], [0, 3, 2], [1, 2, 3]], &[]),
            Self::Hexahedron => {
                (&[], &[[0, 3, 2, 1], [4, 5, 6, 7], [0, 1, 5, 4], [1, 2, 6, 5], [2, 3, 7, 6], [3, 0, 4, 7]])
            }
            Self::Prism => (&[[0, 2, 1], [3, 4, 5]], &[[0, 1, 4, 3], [1, 2, 5, 4], [2, 0, 3, 5]]),
            Self::Pyramid => (&[[0, 1, 4], [1, 2, 4], [2, 3, 4], [3, 0, 4]], &[[0, 3, 2, 1]]),
        };
        Faces { triangles, quadrangles }
    }
}
