//! Betti numbers and torsion of the pair (K, S).

use std::sync::Arc;

use crate::base::error::{fail, Result};
use crate::base::memory;
use crate::complex::{part::cells::CellPieces, Complex, Dimension, Kind};
use crate::containers::bits::Bits;
use crate::domain::{copies::Copies, interfaces::Interfaces, Domain};
use crate::elimination::{gluing::Coarse, real::Factors, Analysis};
use crate::options::Options;
use crate::tree::forest::Forest;

pub struct Homology {
    pub betti: [usize; 4],
    /// The invariant factors above 1 of each homology group; empty over the reals.
    pub torsion: [Vec<i64>; 4],
    pub domain: Arc<Domain>,
    pub options: Options,
}

impl Homology {
    pub fn new(complex: &Arc<Complex>, options: &Options) -> Result<Self> {
        complex.check_serves("cotree_homology_new")?;
        let domain = Arc::new(Domain::new(complex, options)?);
        if complex.kind == Kind::General {
            return Self::over_the_reals(&domain, options);
        }
        if let Some(interfaces) = &domain.interfaces {
            return Self::across(&domain, interfaces, options);
        }
        let (edges, tree) = super::mesh::analyse(&domain, options)?;
        let divergence = domain.divergence()?;
        let cells = Analysis::new(&Arc::new(divergence.transposed()?), &Bits::empty(divergence.n_rows())?, options)?;
        let betti = betti(&domain, tree.count(), edges.nullity(), divergence.n_rows(), cells.nullity())?;
        let twisted_pieces = memory::filled(Forest::new(&domain, &tree)?.closings.len(), 2)?;
        let torsion = [twisted_pieces, edges.torsion()?, cells.elimination.remainder.torsion()?, Vec::new()];
        Ok(Self { betti, torsion, domain, options: options.clone() })
    }

    /// H^0 and H^1 are those of the coarse complex, H^3 follows from the pieces of cells, and H^2 from Euler's formula.
    fn across(domain: &Arc<Domain>, interfaces: &Arc<Interfaces>, options: &Options) -> Result<Self> {
        let (complex, Copies { links, fixed, .. }) = (&domain.complex, &interfaces.copies);
        let Coarse { domain: coarse, tree, analysis, .. } = super::mesh::gluing(domain, interfaces, options)?.coarse;
        let led = domain.cells()?.into_iter().filter(|&cell| complex.leads(Dimension::Cell, cell));
        let cells = Bits::from_indices(complex.count(Dimension::Cell), led)?;
        let is_free = |face: usize| domain.faces.inner(face).is_some() && !fixed[2].contains(face);
        let CellPieces { pieces, open } = complex.cell_pieces((Dimension::Cell, &cells), &links[2], is_free)?;
        let closed = (0..pieces.count).filter(|&piece| !open.contains(piece));
        let n_twisted = closed.clone().filter(|&piece| pieces.twisted.contains(piece)).count();

        let n_nodes = domain.n_nodes() - unused_nodes(domain)?.count() - interfaces.nodes.followers.count();
        let n_faces = (0..complex.count(Dimension::Face)).filter(|&face| is_free(face) && links[2].leads(face)).count();
        let n_edges = domain.n_edges() - interfaces.edges.followers.count();
        let euler = interfaces.ranks().of_each((n_nodes + n_faces) as i64 - (n_edges + cells.count()) as i64)?;
        let (n_pieces, n_cuts, n_volumes) =
            (coarse.n_nodes() - tree.count(), analysis.nullity(), closed.count() - n_twisted);
        let n_cavities = euler.iter().sum::<i64>() + (n_cuts + n_volumes) as i64 - n_pieces as i64;
        let torsion = [
            memory::filled(Forest::new(&coarse, &tree)?.closings.len(), 2)?,
            analysis.elimination.remainder.torsion()?,
            memory::filled(n_twisted, 2)?,
            Vec::new(),
        ];
        let betti = [n_pieces, n_cuts, n_cavities as usize, n_volumes];
        Ok(Self { betti, torsion, domain: domain.clone(), options: options.clone() })
    }

    fn over_the_reals(domain: &Arc<Domain>, options: &Options) -> Result<Self> {
        let region = domain.region()?;
        if domain.prescribed.as_ref().map_or(Ok(false), |prescribed| prescribed.lacks_its_faces(&region))? {
            fail!(InvalidArgument, "the prescribed region has edges but no faces, which homology needs to tell a surface from a curve; unite it with the region of its face unknowns, or count the cuts with cotree_cuts_new");
        }
        let (tree, cells) =
            (Factors::of_gradient(domain, &Bits::full(domain.n_edges())?, options)?.pivot_rows()?, domain.cells()?);
        let n_cuts = Factors::of_curl(domain, &tree, 0, options)?.free.len();
        let n_volumes = cells.len() - Factors::rank_of_divergence(domain, &cells, options)?;
        Ok(Self {
            betti: betti(domain, tree.count(), n_cuts, cells.len(), n_volumes)?,
            torsion: Default::default(),
            domain: domain.clone(),
            options: options.clone(),
        })
    }
}

fn betti(domain: &Domain, gradient_rank: usize, n_cuts: usize, n_cells: usize, n_volumes: usize) -> Result<[usize; 4]> {
    let (curl_rank, divergence_rank) = (domain.n_edges() - gradient_rank - n_cuts, n_cells - n_volumes);
    let n_pieces = domain.n_nodes() - unused_nodes(domain)?.count() - gradient_rank;
    Ok([n_pieces, n_cuts, domain.n_faces() - curl_rank - divergence_rank, n_volumes])
}

/// Nodes that no edge of the complex uses are gaps in the numbering, and no pieces.
pub fn unused_nodes(domain: &Domain) -> Result<Bits> {
    let gradient = &domain.complex.gradient;
    // Where every edge returns to its node, G cannot tell which nodes they use.
    if gradient.n_rows() > 0 && gradient.entries().is_empty() {
        return Bits::empty(domain.n_nodes());
    }
    let used = gradient.used_columns()?;
    let is_unused = |&node: &usize| domain.nodes.outers(node).all(|outer| !used.contains(outer.index()));
    Bits::from_indices(domain.n_nodes(), (0..domain.n_nodes()).filter(is_unused))
}
