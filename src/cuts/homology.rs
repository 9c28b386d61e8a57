//! Betti numbers and torsion of the pair (K, S).

use std::sync::Arc;

use crate::base::bits::Bits;
use crate::base::error::Result;
use crate::base::memory;
use crate::complex::Complex;
use crate::domain::Domain;
use crate::elimination::Analysis;
use crate::options::Options;
use crate::tree::forest::Forest;

pub struct Homology {
    pub betti: [usize; 4],
    /// The invariant factors above 1 of each homology group.
    pub torsion: [Vec<i64>; 4],
}

impl Homology {
    pub fn new(complex: &Arc<Complex>, options: &Options) -> Result<Self> {
        let domain = Domain::new(complex, options)?;
        let (edges, tree) = super::analyse(&domain, options)?;
        let divergence = domain.divergence()?;
        let cells = Analysis::new(&Arc::new(divergence.transposed()?), &Bits::empty(divergence.n_rows())?, options)?;

        let gradient_rank = tree.count();
        let curl_rank = domain.n_edges() - gradient_rank - edges.nullity();
        let divergence_rank = divergence.n_rows() - cells.nullity();
        let betti = [
            domain.n_nodes() - count_unused_nodes(&domain)? - gradient_rank,
            edges.nullity(),
            domain.n_faces() - curl_rank - divergence_rank,
            cells.nullity(),
        ];
        let twisted_pieces = memory::filled(Forest::new(&domain, &tree)?.closings.len(), 2)?;
        let torsion = [
            twisted_pieces,
            edges.elimination.remainder.torsion()?,
            cells.elimination.remainder.torsion()?,
            Vec::new(),
        ];
        Ok(Self { betti, torsion })
    }
}

/// Nodes that no edge of the complex uses are gaps in the numbering, and no pieces.
fn count_unused_nodes(domain: &Domain) -> Result<usize> {
    let gradient = &domain.complex.gradient;
    // Where every edge returns to its node, G cannot tell which nodes they use.
    if gradient.n_rows() > 0 && gradient.entries().is_empty() {
        return Ok(0);
    }
    let used = Bits::from_indices(gradient.n_columns(), gradient.entries().iter().map(|end| end.index()))?;
    Ok((0..domain.n_nodes())
        .filter(|&node| domain.nodes.outers(node).all(|outer| !used.contains(outer.index())))
        .count())
}
