//! One table of pairs for several periodic directions, in which a corner may be paired with any of its twins.
//!
//! Such a table is no map, but it still sorts the nodes into classes. Each facet of the boundary (a face, or in 2-D an
//! edge) lies in one side only, and its twin is the one other facet whose nodes are of the same classes.

use super::{Context, Pairs};
use crate::base::error::Result;
use crate::base::memory::{self, Grow};
use crate::complex::Dimension;
use crate::containers::bits::Bits;
use crate::containers::signed::Signed;
use crate::containers::union_find::UnionFind;
use crate::options::{Paired, Pairing};

impl Context<'_> {
    /// None unless the table plainly holds several directions, whose sides are meshed alike and three cells apart.
    pub(super) fn pairs_of_mixed(&self, pairing: &Pairing) -> Result<Option<Pairs>> {
        let (complex, n_nodes) = (self.complex, self.complex.count(Dimension::Node));
        let is_whole = (0..complex.count(Dimension::Edge)).all(|edge| complex.ends(edge).is_some());
        let Some((boundary, facet)) =
            self.boundary.as_ref().and_then(|boundary| Some((boundary, boundary.dimension()?)))
        else {
            return Ok(None);
        };
        let given = if is_whole { self.node_pairs(pairing)? } else { Vec::new() };
        let classes = classes_of(n_nodes, given.iter().copied())?;
        let paired = Bits::from_indices(n_nodes, given.iter().flatten().copied())?;
        let mut sizes = memory::filled(n_nodes, 0u32)?;
        paired.iter().for_each(|node| sizes[classes[node]] += 1);
        if sizes.iter().all(|&size| size <= 2) {
            return Ok(None);
        }

        let edges_of = |item: usize| {
            let sides = if facet == Dimension::Face { complex.curl.row(item) } else { &[] };
            sides.iter().copied().chain((facet == Dimension::Edge).then(|| Signed::positive(item)))
        };
        let ends = |edge: Signed| complex.ends(edge.index()).unwrap_or_default();
        let (mut keyed, mut settled) = (Vec::new(), Bits::empty(complex.count(Dimension::Edge))?);
        for side in boundary.members(facet).iter() {
            if edges_of(side).flat_map(ends).all(|node| paired.contains(node)) {
                let mut key = memory::collect(edges_of(side).flat_map(ends).map(|node| classes[node]))?;
                key.sort_unstable();
                keyed.try_push((key, side))?;
            } else {
                edges_of(side).for_each(|edge| settled.insert_if(true, edge.index()));
            }
        }
        keyed.sort_unstable();

        let (mut pairs, is_negative) = (Pairs::default(), pairing.is_antiperiodic);
        for group in keyed.chunk_by(|left, right| left.0 == right.0).filter(|group| group.len() > 1) {
            let &[(_, one), (_, twin)] = group else { return Ok(None) };
            for (position, edge) in edges_of(one).enumerate() {
                let [tail, head] = ends(edge).map(|node| classes[node]);
                let joins =
                    |wanted: [usize; 2]| edges_of(twin).find(|&at| ends(at).map(|node| classes[node]) == wanted);
                let (along, against) = (joins([tail, head]), joins([head, tail]));
                let (Some(image), true) = (along.xor(against), tail != head) else { return Ok(None) };
                let is_reversed = against.is_some();
                for (end, node) in ends(edge).into_iter().enumerate() {
                    pairs[0].try_push((
                        node as u32,
                        Signed::new(ends(image)[end ^ usize::from(is_reversed)], is_negative),
                    ))?;
                }
                pairs[1].try_push((edge.index() as u32, Signed::new(image.index(), is_reversed != is_negative)))?;
                [edge, image].iter().for_each(|item| settled.insert_if(true, item.index()));
                if position == 0 && facet == Dimension::Face {
                    let is_flipped = is_reversed ^ edge.is_negative() ^ image.is_negative();
                    pairs[2].try_push((one as u32, Signed::new(twin, is_flipped != is_negative)))?;
                }
            }
        }
        // An edge without a twin, between facets whose nodes all have one, shows sides that are not meshed alike.
        let are_alike = keyed.iter().flat_map(|pair| edges_of(pair.1)).all(|edge| settled.contains(edge.index()));
        let are_all_met = classes_of(n_nodes, plain(&pairs[0]))? == classes;
        Ok((are_alike && are_all_met && self.twins_are_apart(&pairs)?).then_some(pairs))
    }

    fn node_pairs(&self, pairing: &Pairing) -> Result<Vec<[usize; 2]>> {
        let (complex, mut pairs) = (self.complex, Vec::new());
        for (item, (&first, &second)) in pairing.first.iter().zip(pairing.second.iter()).enumerate() {
            let Paired::Edges(directions) = &pairing.paired else {
                pairs.try_push([
                    complex.index_of(Dimension::Node, first)?,
                    complex.index_of(Dimension::Node, second)?,
                ])?;
                continue;
            };
            let ends =
                |edge| Result::<_>::Ok(complex.ends(complex.index_of(Dimension::Edge, edge)?).unwrap_or_default());
            let (original, image) = (ends(first)?, ends(second)?);
            let is_reversed = directions.as_ref().is_some_and(|directions| directions[item] < 0);
            pairs.try_extend([0, 1].map(|end| [original[end], image[end ^ usize::from(is_reversed)]]))?;
        }
        Ok(pairs)
    }

    /// Whether twin edges meet on an axis only. Across two cells, facets that are no twins can have the same classes.
    fn twins_are_apart(&self, [nodes, edges, _]: &Pairs) -> Result<bool> {
        let fixed = plain(nodes).filter(|pair| pair[0] == pair[1]).map(|pair| pair[0]);
        let on_axis = Bits::from_indices(self.complex.count(Dimension::Node), fixed)?;
        let classes = classes_of(self.complex.count(Dimension::Edge), plain(edges))?;
        let members = Bits::from_indices(classes.len(), plain(edges).flatten())?;
        let ends =
            members.iter().flat_map(|edge| self.complex.ends(edge).unwrap_or_default().map(|end| (classes[edge], end)));
        let mut ends = memory::collect(ends.filter(|end| !on_axis.contains(end.1)))?;
        ends.sort_unstable();
        Ok(ends.windows(2).all(|pair| pair[0] != pair[1]))
    }
}

fn plain(pairs: &[(u32, Signed)]) -> impl Iterator<Item = [usize; 2]> + '_ {
    pairs.iter().map(|pair| [pair.0 as usize, pair.1.index()])
}

/// The lowest member of each one's class.
fn classes_of(length: usize, pairs: impl Iterator<Item = [usize; 2]>) -> Result<Vec<usize>> {
    let mut sets = UnionFind::new(length)?;
    pairs.for_each(|[first, second]| _ = sets.join(first, second));
    memory::collect((0..length).map(|member| sets.find(member).index()))
}
