//! Element lists, and the matrices that the header promises for them.

use std::collections::{BTreeMap, BTreeSet};

use crate::library::{Dialect, Job};
use crate::sparse::{Matrices, Sparse};

pub const TRIANGLE: i64 = 2;
pub const QUADRANGLE: i64 = 3;
pub const TETRAHEDRON: i64 = 4;
pub const HEXAHEDRON: i64 = 5;
pub const PRISM: i64 = 6;
pub const PYRAMID: i64 = 7;

pub fn n_corners(kind: i64) -> usize {
    [3, 4, 4, 8, 6, 5][(kind - TRIANGLE) as usize]
}

#[derive(Clone, Debug)]
pub struct Element {
    pub kind: i64,
    pub corners: Vec<usize>,
}

impl Element {
    /// Seen from outside. Every volume has a base that runs anticlockwise below an apex or below a copy of itself.
    fn faces(&self) -> Vec<Vec<usize>> {
        let length = match self.kind {
            TRIANGLE | QUADRANGLE => return vec![self.corners.clone()],
            TETRAHEDRON | PRISM => 3,
            _ => 4,
        };
        let (base, top) = self.corners.split_at(length);
        let side = |k: usize| match top {
            &[apex] => vec![base[k], base[(k + 1) % length], apex],
            _ => vec![base[k], base[(k + 1) % length], top[(k + 1) % length], top[k]],
        };
        let lid = (top.len() > 1).then(|| top.to_vec());
        (0..length).map(side).chain([base.iter().rev().copied().collect()]).chain(lid).collect()
    }
}

/// A ring of nodes from its lowest towards the lower neighbour, and -1 if that reverses it.
fn canonical(ring: &[usize]) -> (Vec<usize>, i64) {
    let mut ring = ring.to_vec();
    let lowest = (0..ring.len()).min_by_key(|&position| ring[position]).unwrap();
    ring.rotate_left(lowest);
    let is_reversed = if ring.len() == 2 { lowest == 1 } else { ring[1] > ring[ring.len() - 1] };
    if is_reversed {
        ring[1..].reverse();
    }
    (ring, if is_reversed { -1 } else { 1 })
}

fn sides(ring: &[usize]) -> impl Iterator<Item = Vec<usize>> + '_ {
    (0..ring.len()).map(|k| vec![ring[k], ring[(k + 1) % ring.len()]])
}

/// Finds edges or faces by their nodes.
pub struct Directory(BTreeMap<Vec<usize>, (usize, i64)>);

impl Directory {
    pub fn new(rings: &[Vec<usize>]) -> Self {
        let entries = rings.iter().map(|ring| canonical(ring)).enumerate();
        Self(entries.map(|(entity, (key, sign))| (key, (entity, sign))).collect())
    }

    pub fn find(&self, ring: &[usize]) -> (usize, i64) {
        let (key, sign) = canonical(ring);
        (self.0[&key].0, self.0[&key].1 * sign)
    }
}

#[derive(Clone, Debug, Default)]
pub struct Mesh {
    pub n_nodes: usize,
    pub elements: Vec<Element>,
}

/// Gmsh's corners of a cube, with a bit for each axis.
const CUBE: [usize; 8] = [0, 1, 3, 2, 4, 5, 7, 6];

impl Mesh {
    pub fn push(&mut self, kind: i64, corners: impl IntoIterator<Item = usize>) {
        self.elements.push(Element { kind, corners: corners.into_iter().collect() });
    }

    /// Unit cubes, each split into elements of its kind or left out. Surface kinds cover only a cube's floor.
    /// Nodes are numbered along x, then y, then z.
    pub fn grid(size: [usize; 3], mut kind: impl FnMut([usize; 3]) -> Option<i64>) -> Self {
        let [nx, ny, nz] = size;
        let mut mesh = Self { n_nodes: (nx + 1) * (ny + 1) * (nz + 1), elements: Vec::new() };
        for [x, y, z] in (0..nx * ny * nz).map(|cube| [cube % nx, cube / nx % ny, cube / nx / ny]) {
            let node = |bits: &usize| x + (bits & 1) + (nx + 1) * (y + (bits >> 1 & 1) + (ny + 1) * (z + (bits >> 2)));
            let Some(kind) = kind([x, y, z]) else { continue };
            let pieces: &[&[usize]] = match kind {
                TRIANGLE => &[&[0, 1, 3], &[0, 3, 2]],
                QUADRANGLE => &[&[0, 1, 3, 2]],
                TETRAHEDRON => {
                    &[&[0, 1, 3, 7], &[0, 3, 2, 7], &[0, 2, 6, 7], &[0, 6, 4, 7], &[0, 4, 5, 7], &[0, 5, 1, 7]]
                }
                HEXAHEDRON => &[&CUBE],
                PRISM => &[&[0, 1, 3, 4, 5, 7], &[0, 3, 2, 4, 7, 6]],
                _ => &[&[0, 1, 3, 2, 7], &[0, 4, 5, 1, 7], &[0, 2, 6, 4, 7]],
            };
            pieces.iter().for_each(|piece| mesh.push(kind, piece.iter().map(node)));
        }
        mesh
    }

    pub fn renumber(&mut self, number: impl Fn(usize) -> usize) {
        self.elements.iter_mut().flat_map(|element| &mut element.corners).for_each(|node| *node = number(*node));
    }

    /// Gives the mesh to the library, and checks every edge, face and incidence that it derives.
    pub fn load(&self, dialect: Dialect) -> (Job, Matrices) {
        let job = dialect.mesh(self).unwrap();
        let [edges, faces] = [1, 2].map(|dimension| job.entity_nodes(dimension));
        let (surfaces, cells): (Vec<_>, Vec<_>) = self.elements.iter().partition(|element| element.kind < TETRAHEDRON);
        let all_faces: BTreeSet<_> =
            self.elements.iter().flat_map(Element::faces).map(|face| canonical(&face).0).collect();
        let all_edges: BTreeSet<_> =
            all_faces.iter().flat_map(|face| sides(face)).map(|edge| canonical(&edge).0).collect();
        assert_eq!((edges.len(), faces.len()), (all_edges.len(), all_faces.len()));
        assert!(edges.iter().all(|edge| all_edges.contains(edge)));
        assert!(faces[surfaces.len()..].iter().all(|face| all_faces.contains(face)));
        assert!(surfaces.iter().zip(&faces).all(|(surface, face)| canonical(&surface.corners) == canonical(face)));

        let (edge_at, face_at) = (Directory::new(&edges), Directory::new(&faces));
        let matrices = Matrices([
            Sparse::new(self.n_nodes, edges.iter().map(|ends| [(ends[0], -1), (ends[1], 1)])),
            Sparse::new(edges.len(), faces.iter().map(|face| sides(face).map(|edge| edge_at.find(&edge)))),
            Sparse::new(faces.len(), cells.iter().map(|cell| cell.faces().into_iter().map(|face| face_at.find(&face)))),
        ]);
        assert_eq!(job.matrices(), matrices);
        (job, matrices)
    }
}
