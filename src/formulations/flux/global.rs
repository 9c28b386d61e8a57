//! The dual complex of the domain, whose nodes are cells and whose edges are faces. Its cycles are tubes of flux,
//! and those that are no sum of loops around edges are the global loops.

use std::sync::Arc;

use crate::base::error::Result;
use crate::base::memory;
use crate::complex::incidence::Incidence;
use crate::complex::Complex;
use crate::containers::bits::Bits;
use crate::containers::chain::Chain;
use crate::cuts::Cuts;
use crate::domain::Domain;
use crate::elimination::{Analysis, Elimination};
use crate::options::{Options, TreeChoice};

/// All on the domain's faces.
pub struct GlobalLoops {
    /// Each carries a unit of flux from port to port, or around a handle.
    pub paths: Vec<Chain>,
    /// Path k has flux 1 through section k. Other paths, and the loops around edges, have none.
    pub sections: Vec<Chain>,
    /// Solves D b = s with b on a spanning tree of the cells, which no section meets.
    pub router: Elimination,
}

impl GlobalLoops {
    pub fn new(domain: &Domain, options: &Options) -> Result<Self> {
        let divergence = Arc::new(domain.divergence()?);
        // A face of one cell is a dual edge of one end, which joins the cell to the ground: all ports together.
        let no_cells = Incidence::uniform(domain.n_edges(), 1, Vec::new());
        let dual =
            Complex::new(domain.complex.index_base, [divergence.transposed()?, domain.curl.transposed()?, no_cells]);
        let options = Options {
            tree: TreeChoice::BreadthFirst,
            keeps_raw_cuts: true,
            remainder_limit: options.remainder_limit,
            monitor: options.monitor.clone(),
            ..Options::default()
        };
        let cuts = Cuts::new(&Arc::new(dual), &options)?;
        let faces = &cuts.domain.edges;
        let off_tree =
            Bits::full(domain.n_faces())?.combine(&faces.origins_of(&cuts.tree)?, |all, tree| all & !tree)?;
        Ok(Self {
            paths: memory::try_collect(cuts.cycles()?.iter().map(|cycle| faces.outer_chain(cycle)))?,
            router: Analysis::new(&divergence, &off_tree, &options)?.elimination,
            sections: memory::try_collect(cuts.cochains.iter().map(|cut| faces.outer_cochain(cut)))?,
        })
    }
}
