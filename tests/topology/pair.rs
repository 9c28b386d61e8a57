//! What the oracle knows of a pair (K, S).

use num_bigint::BigInt;

use crate::library::Homology;
use crate::smith::invariant_factors;
use crate::sparse::{indices, Matrices, Members, Row, Sparse};

/// For each dimension and entity, the one that stands for its periodic class, and the sign between them.
pub type Twins = [Vec<(usize, i64)>; 4];

pub struct Pair {
    /// The caller's.
    pub whole: Matrices,
    pub domain: Members,
    /// S within K.
    pub prescribed: Members,
    pub twins: Twins,
    /// The caller's entities by the free classes: it spreads a cochain, and its transpose gathers a chain.
    pub spread: [Sparse; 4],
    /// For each free class, the entity that stands for it.
    pub origins: [Vec<usize>; 4],
    /// On the free classes.
    pub reduced: Matrices,
    /// The invariant factors of the reduced G, C and D.
    pub factors: [Vec<BigInt>; 3],
}

impl Pair {
    /// Twins count only if both are in K.
    pub fn new(whole: Matrices, domain: Members, mut prescribed: Members, twins: Option<Twins>) -> Self {
        let twins: Twins = std::array::from_fn(|dimension| {
            let inside = &domain[dimension];
            let twin = |entity: usize| twins.as_ref().map(|twins| twins[dimension][entity]);
            let kept = |entity: usize| twin(entity).filter(|twin| inside[entity] && inside[twin.0]);
            (0..inside.len()).map(|entity| kept(entity).unwrap_or((entity, 1))).collect()
        });
        for (fixed, inside) in prescribed.iter_mut().flatten().zip(domain.iter().flatten()) {
            *fixed &= inside;
        }
        let origins: [Vec<usize>; 4] = std::array::from_fn(|dimension| {
            let twins = &twins[dimension];
            let fixed: Vec<_> = indices(&prescribed[dimension]).iter().map(|&entity| twins[entity].0).collect();
            let is_origin = |entity: &usize| twins[*entity].0 == *entity && !fixed.contains(entity);
            indices(&domain[dimension]).into_iter().filter(is_origin).collect()
        });
        let spread: [Sparse; 4] = std::array::from_fn(|dimension| {
            let class =
                |&(twin, sign): &(usize, i64)| origins[dimension].binary_search(&twin).map(|class| (class, sign));
            Sparse::new(origins[dimension].len(), twins[dimension].iter().map(class))
        });
        let reduced =
            Matrices([0, 1, 2].map(|lower| whole.0[lower].select(origins[lower + 1].clone()).times(&spread[lower])));
        let [gradient, curl, divergence] = &reduced.0;
        assert!(curl.times(gradient).is_zero() && divergence.times(curl).is_zero(), "the test made no complex");
        let factors = reduced.0.each_ref().map(invariant_factors);
        Self { whole, domain, prescribed, twins, spread, origins, reduced, factors }
    }

    pub fn rank(&self, matrix: usize) -> usize {
        self.factors.get(matrix).map_or(0, Vec::len)
    }

    pub fn homology(&self) -> Homology {
        let mut betti = [0, 1, 2, 3].map(|dimension: usize| {
            self.reduced.count(dimension) - self.rank(dimension) - self.rank(dimension.wrapping_sub(1))
        });
        let gradient = &self.whole.0[0];
        if gradient.n_rows() == 0 || !gradient.is_zero() {
            let edges_at = gradient.transposed().rows;
            let is_unused = |class: &&Row| class.iter().all(|node| edges_at[node.0].is_empty());
            betti[0] -= self.spread[0].transposed().rows.iter().filter(is_unused).count();
        }
        let torsion = [0, 1, 2, 3].map(|dimension| {
            let factors = self.factors.get(dimension).into_iter().flatten();
            factors.map(|factor| i64::try_from(factor).unwrap()).filter(|&factor| factor > 1).collect()
        });
        Homology { betti, torsion }
    }

    /// Cochains on the free edges. They must be zero on S and outside K, and agree on twins.
    pub fn gather(&self, cochains: &Sparse) -> Sparse {
        let gathered = cochains.transposed().select(self.origins[1].clone());
        assert_eq!(&self.spread[1].times(&gathered).transposed(), cochains);
        gathered.transposed()
    }

    /// The free edges that some of the caller's stand for.
    pub fn free_edges(&self, edges: &[usize]) -> Vec<usize> {
        edges.iter().map(|&edge| self.spread[1].rows[edge][0].0).collect()
    }
}
