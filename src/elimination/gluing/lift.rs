//! From solutions on the coarse complex to cuts, cycles and fields on this rank's edges.

use super::{patches, Coarse, Gluing};
use crate::algebra::scalar::Scalar;
use crate::base::error::Result;
use crate::base::memory::{self, Grow};
use crate::containers::chain::{self, Chain};
use crate::elimination::remainder::Kernel;
use crate::elimination::Basis;
use crate::ranks::mail;
use crate::tree::forest::Forest;

impl Gluing {
    /// The numbers of symbols and of their equations, and the rank of those.
    pub fn remainder(&self) -> [usize; 3] {
        let Coarse { domain, analysis, tree, .. } = &self.coarse;
        [domain.n_edges(), domain.n_faces(), domain.n_edges() - tree.count() - analysis.nullity()]
    }

    /// The cuts, with whole cycles as their duals.
    pub fn into_basis(self) -> Result<Basis> {
        let Self {
            domain: fine, interfaces, forest, patches, symbols, own_symbols, first_patch, budget, coarse, ..
        } = self;
        let Coarse { domain, tree, analysis, .. } = coarse;
        let (Basis { cocycles, duals }, coarse_forest) = (analysis.into_basis()?, Forest::new(&domain, &tree)?);
        let cuts = memory::try_collect(cocycles.to_chains()?.iter().map(|cut| domain.edges.outer_cochain(cut)))?;
        let values = chain::transpose(cuts.iter().map(Vec::as_slice), symbols.count)?;

        // A part's symbol is the sum around its edge's loop. A patch's is that from the root of its piece to its own
        // root, and back from that node's leader.
        let (mut edges, mut ends) =
            (memory::filled(duals.len(), Chain::new())?, memory::filled(duals.len(), Chain::new())?);
        let mut post = interfaces.nodes.post()?;
        for (cut, dual) in duals.iter().enumerate() {
            for (symbol, value) in domain.edges.outer_chain(&coarse_forest.close(&domain, dual)?)? {
                let among =
                    |first: usize, numbered: &[u32]| numbered.get((symbol as usize).wrapping_sub(first)).copied();
                edges[cut].try_extend(among(own_symbols.0, &own_symbols.1).map(|edge| (edge, value)))?;
                if let Some(root) = among(first_patch, &patches.roots) {
                    ends[cut].try_push((root, value))?;
                    post.push(&interfaces.nodes.of(root as usize)[0], [cut as i64, -value])?;
                }
            }
        }
        for message in post.send()?.messages() {
            let node = message.entity();
            ends[message.words[0] as usize].try_push((node.index() as u32, message.words[1] * node.sign()))?;
        }
        let cycles = edges.iter().zip(&ends).map(|(edges, ends)| forest.joining(&fine, edges, ends));
        let mut cycles = memory::try_collect(cycles)?;
        interfaces.edge_copies.sum_chains(&mut cycles)?;
        Ok(Basis { cocycles: symbols.combined(&Kernel { values, duals }, budget)?, duals: cycles })
    }

    /// Makes the ranks' own solutions for one current agree, by adding a curl-free field to each. If none can, the
    /// followers still take their leaders' values, and the residuals tell.
    pub fn make_continuous<T: Scalar>(&self, field: &mut [T]) -> Result<()> {
        let (domain, links, Coarse { domain: coarse, analysis, first_equation, .. }) =
            (&*self.domain, &self.interfaces.edges, &self.coarse);
        let is_told = |edge: usize| links.leads(edge) && patches::is_anchored(domain, &self.interfaces, edge);
        let offers = links.tell(|edge| is_told(edge).then(|| mail::of_scalar(field[edge])))?;
        let lack = |offer: mail::Message| offer.scalar::<T>() * offer.entity().factor() - field[offer.entity().index()];
        let lacks = memory::collect(offers.messages().map(lack))?;
        let mut jumps = memory::filled(domain.ground() + 1, T::zero())?;
        for branch in &self.patches.branches {
            jumps[branch.node.index()] =
                jumps[branch.parent.index()] + lacks[branch.edge as usize] * branch.node.factor();
        }
        for (edge, value) in field.iter_mut().enumerate() {
            *value += domain.ends(edge).iter().map(|end| jumps[end.index()] * end.factor()).sum::<T>();
        }

        let mut wanted = links.leaders_values(field)?;
        wanted.sort_unstable_by_key(|wanted| wanted.0);
        let mut right = memory::filled(coarse.n_faces(), T::zero())?;
        for (place, edge) in
            right[*first_equation..].iter_mut().zip(self.matched_edges.iter().map(|&edge| edge as usize))
        {
            *place = wanted[wanted.partition_point(|wanted| wanted.0 < edge)].1 - field[edge];
        }
        links.ranks.sum(&mut right)?;
        let solved = analysis.elimination.replay(|face| [right[coarse.faces.origin(face)]])?.field;
        let mut symbols = memory::filled(self.symbols.count, T::zero())?;
        coarse.edges.expand(|edge| solved[edge][0], &mut symbols);
        self.symbols.add_combination(&symbols, field)?;
        links.leaders_values(field)?.into_iter().for_each(|(edge, value)| field[edge] = value);
        Ok(())
    }
}
