//! A mesh in parts, each in its own numbering and orientation, and results put together again.

use std::collections::{BTreeMap, BTreeSet};

use fastrand::Rng;

use super::world::Rank;
use crate::generators::{permutation, sign};
use crate::library::{Dialect, Job};
use crate::mesh::{Directory, Element, Mesh, TETRAHEDRON};
use crate::sparse::{Matrices, Members, Sparse};

pub struct Part {
    /// None if it goes to the library as matrices.
    mesh: Option<Mesh>,
    dialect: Dialect,
    pub matrices: Matrices,
    pub global_nodes: Vec<i64>,
    /// For each dimension, the part's entities by the whole mesh's.
    pub selections: [Sparse; 4],
}

/// With gaps, beyond 32 bits, and in another order than the nodes.
pub fn global_number(node: usize) -> i64 {
    (node as i64 * 7919 % 100_003) << 24
}

/// For each element, the ranks that hold it: in blobs or scattered, perhaps with ghosts and empty ranks.
fn random_holders(mesh: &Mesh, n_ranks: usize, random: &mut Rng) -> Vec<BTreeSet<usize>> {
    let shares = Vec::from_iter((0..mesh.n_nodes).map(|_| random.usize(..n_ranks)));
    let (way, ghosts, count) = (random.u8(0..3), [0.0, 0.2][random.usize(..2)], mesh.elements.len());
    let mut holders = Vec::from_iter(mesh.elements.iter().enumerate().map(|(position, element)| {
        let owner = match way {
            0 => random.usize(..n_ranks),
            1 => shares[*element.corners.iter().min().unwrap()],
            _ => position * n_ranks / count,
        };
        BTreeSet::from_iter([owner].into_iter().chain((random.f64() < ghosts).then(|| random.usize(..n_ranks))))
    }));
    // A rank with faces alone would seem to have forgotten its D.
    let is_cell = |element: usize| mesh.elements[element].kind >= TETRAHEDRON;
    let solid = Vec::from_iter((0..count).filter(|&element| is_cell(element)).flat_map(|cell| holders[cell].clone()));
    for surface in (0..count).filter(|&element| !is_cell(element) && !solid.is_empty()) {
        holders[surface] = BTreeSet::from([*random.choice(&solid).unwrap()]);
    }
    holders
}

/// `whole` is the job of `mesh`.
pub fn split(mesh: &Mesh, whole: &Job, holders: &[BTreeSet<usize>], n_ranks: usize, random: &mut Rng) -> Vec<Part> {
    let (rings, base) = ([1, 2].map(|dimension| whole.entity_nodes(dimension)), whole.dialect.base);
    let directories = rings.each_ref().map(|rings| Directory::new(rings));
    let cells = Vec::from_iter((0..holders.len()).filter(|&element| mesh.elements[element].kind >= TETRAHEDRON));
    let part = |rank: usize| {
        let own = Vec::from_iter((0..holders.len()).filter(|&element| holders[element].contains(&rank)));
        let corners = own.iter().flat_map(|&element| mesh.elements[element].corners.clone());
        let spare = random.choice(0..mesh.n_nodes).filter(|_| random.bool());
        let mut nodes = Vec::from_iter(BTreeSet::from_iter(corners.chain(spare)));
        random.shuffle(&mut nodes);
        let places = BTreeMap::from_iter(nodes.iter().copied().zip(0..));
        let local = |Element { kind, corners }: &Element| Element {
            kind: *kind,
            corners: corners.iter().map(|node| places[node]).collect(),
        };
        let piece = Mesh {
            n_nodes: nodes.len(),
            elements: own.iter().map(|&element| local(&mesh.elements[element])).collect(),
        };
        let dialect = Dialect { base, is_wide: random.bool() };
        let (job, mut matrices) = piece.load(dialect);
        let [edges, faces] = [0, 1].map(|at| {
            let found =
                |ring: Vec<usize>| [directories[at].find(&Vec::from_iter(ring.iter().map(|&node| nodes[node])))];
            Sparse::new(rings[at].len(), job.entity_nodes(at + 1).into_iter().map(found))
        });
        let own_cells = own.iter().filter_map(|element| cells.binary_search(element).ok());
        let [points, volumes] = [(mesh.n_nodes, nodes.clone()), (cells.len(), own_cells.collect())]
            .map(|(count, own)| Sparse::new(count, own.into_iter().map(|entity| [(entity, 1)])));
        let (mut selections, is_mesh) = ([points, edges, faces, volumes], random.bool());
        if !is_mesh {
            // Cells keep their orientation, which gives the right hand.
            let changes = [0, 1, 2, 3].map(|dimension| {
                let order = permutation(matrices.count(dimension), random);
                Sparse::new(
                    order.len(),
                    order.iter().map(|&old| [(old, if dimension % 3 == 0 { 1 } else { sign(random) })]),
                )
            });
            matrices = matrices.selected(&changes);
            selections = [0, 1, 2, 3].map(|dimension| changes[dimension].times(&selections[dimension]));
        }
        let global_nodes = selections[0].rows.iter().map(|node| global_number(node[0].0)).collect();
        Part { mesh: is_mesh.then_some(piece), dialect, matrices, global_nodes, selections }
    };
    (0..n_ranks).map(part).collect()
}

/// On 1 to 8 ranks.
pub fn random_parts(mesh: &Mesh, whole: &Job, random: &mut Rng) -> Vec<Part> {
    let n_ranks = random.usize(1..=8);
    split(mesh, whole, &random_holders(mesh, n_ranks, random), n_ranks, random)
}

impl Part {
    pub fn alone(&self) -> Job {
        self.mesh.as_ref().map_or_else(|| self.dialect.complex(&self.matrices), |mesh| self.dialect.mesh(mesh)).unwrap()
    }

    pub fn job(&self, rank: &Rank) -> Job {
        rank.distribute(&self.alone(), &self.global_nodes).unwrap()
    }

    pub fn members(&self, whole: &Members) -> Members {
        [0, 1, 2, 3]
            .map(|dimension| self.selections[dimension].rows.iter().map(|own| whole[dimension][own[0].0]).collect())
    }
}

/// The rows on the whole mesh's edges, of which each rank has given its share. The ranks must agree.
pub fn glued<'a>(parts: &[Part], shares: impl Iterator<Item = &'a Sparse> + Clone) -> Sparse {
    let mut rows = vec![BTreeMap::new(); shares.clone().next().unwrap().n_rows()];
    for (part, share) in parts.iter().zip(shares.clone()) {
        rows.iter_mut().zip(share.times(&part.selections[1]).rows).for_each(|(row, terms)| row.extend(terms));
    }
    let whole = Sparse::new(parts[0].selections[1].n_columns, rows);
    for (part, share) in parts.iter().zip(shares) {
        assert_eq!(&whole.times(&part.selections[1].transposed()), share, "the ranks disagree");
    }
    whole
}
