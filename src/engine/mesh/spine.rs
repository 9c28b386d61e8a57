//! Cuts that stay near their holes, however many there are.
//!
//! Cuts that are zero on an ordinary tree each run across the mesh. Collapsing cells and then faces from the boundary
//! leaves a *spine*: sheets round cavities, and bare edges along the middle of each bar. A field that is 1 on one bare
//! edge and 0 on the rest of the spine has no curl there. Undoing the collapses extends it to a cross-section of that
//! bar. So the bare edges outside a tree of the spine are made the symbols. Every face is still checked, so a poor
//! collapse can make the cuts larger, but not wrong.

use crate::base::error::Result;
use crate::base::memory;
use crate::containers::bits::Bits;
use crate::domain::Domain;
use crate::elimination::collapse::collapse;
use crate::elimination::Homogeneous;
use crate::options::Options;
use crate::tree::{self, grow, grow::Discipline};

/// The analysis of C, and its tree. A rank's interfaces stay in the spine, so that its cuts end before them.
pub(super) fn analyse(domain: &Domain, options: &Options) -> Result<(Homogeneous, Bits)> {
    let (divergence, monitor) = (domain.divergence()?, &options.monitor);
    let shared = domain.interfaces.iter().flat_map(|interfaces| interfaces.copies.links[2].shared.iter());
    let shared_faces = memory::collect(shared.filter_map(|face| Some(domain.faces.inner(face)?.index())))?;
    let shared_edges = memory::collect(domain.interfaces.iter().flat_map(|interfaces| interfaces.edges.shared.iter()))?;
    let (_, faces) = collapse(&divergence, Bits::full(divergence.n_rows())?, &shared_faces, monitor)?;
    let (faces, edges) = collapse(&domain.curl, faces, &shared_edges, monitor)?;

    let in_sheets = faces.iter().flat_map(|face| domain.curl.row(face)).map(|edge| edge.index());
    let in_sheets = Bits::from_indices(domain.n_edges(), in_sheets.chain(shared_edges))?;
    let priority = |edge| usize::from(edges.contains(edge)) + usize::from(in_sheets.contains(edge));
    let tree = tree::closed(domain, grow::by_priority(domain, 3, priority, Discipline::FirstInFirstOut)?)?;
    let symbols = edges.iter().filter(|&edge| !in_sheets.contains(edge) && !tree.contains(edge));
    let symbols = Bits::from_indices(domain.n_edges(), symbols)?;
    Ok((Homogeneous::from_symbols(&domain.curl, &tree, &symbols, options)?, tree))
}
