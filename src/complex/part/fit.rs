//! Whether the ranks' cells form one conforming mesh.

use crate::base::cache::cached;
use crate::base::error::{fail, Entity, Error, Result, Status};
use crate::base::memory::{self, Grow};
use crate::base::monitor::Monitor;
use crate::complex::elements::list::Layout;
use crate::complex::region::Region;
use crate::complex::{Complex, Dimension};
use crate::containers::bits::Bits;
use crate::ranks::links::Links;

fn hanging(node: Entity) -> Error {
    Error::at(Status::HangingNode, node, format!("the mesh does not conform: {node} hangs on the edge of a face where two parts meet, and the slit there would count as holes; refine both sides alike"))
}

impl Complex {
    /// Fails if cells overlap at a face, or if a slit between ranks has hanging nodes.
    pub(super) fn check_cells_fit(&self) -> Result<()> {
        let Some(nodes) = self.links(Dimension::Node).filter(|_| self.has_cells()) else {
            return Ok(());
        };
        let uses = Region::uses_among(self, Dimension::Cell, &Bits::full(self.count(Dimension::Cell))?)?;
        if let Some(index) = uses.iter().position(|&uses| uses > 2) {
            let face = self.name(Dimension::Face, index);
            fail!(Partition at face, "the parts do not fit: {face} bounds {} different cells of all ranks; check that each node has one global number, and no two the same", uses[index]);
        }
        let outer = Bits::from_indices(uses.len(), (0..uses.len()).filter(|&face| uses[face] == 1))?;
        let at_seams = self.faces_at(&outer, &nodes.shared)?;
        let (surface, n_own) = self.surroundings(nodes, &outer, &at_seams)?;
        let across = surface.slits(Bits::full(surface.count(Dimension::Face))?, |face| face < n_own)?;
        if let Some(slit) = across.iter().find(|slit| slit.missing.is_none()) {
            return Err(hanging(surface.name(Dimension::Node, slit.node)));
        }
        let within = self.slits(outer.try_clone()?, |face| !at_seams.contains(face))?;
        let middles = [(&surface, &across), (self, &within)].into_iter().flat_map(|(complex, slits)| {
            slits.iter().filter_map(|slit| slit.missing).flatten().map(|node| complex.global_nodes[node as usize])
        });
        self.refuse_middles(&outer, nodes.ranks.joined(middles)?)?;
        cached(&self.hanging_faces, || Ok(within)).map(drop)
    }

    /// Fails if one of the `outer` faces has three consecutive ones of these global nodes.
    fn refuse_middles(&self, outer: &Bits, mut middles: Vec<i64>) -> Result<()> {
        let (middles, mut ring) = (middles.as_chunks_mut::<3>().0, Vec::new());
        middles.iter_mut().for_each(|nodes| nodes.sort_unstable());
        middles.sort_unstable();
        for face in outer.iter().filter(|&face| !middles.is_empty() && self.curl.row(face).len() == 3) {
            self.nodes_of(Dimension::Face, face, &mut ring)?;
            let mut key: [i64; 3] = std::array::from_fn(|corner| self.global_nodes[ring[corner] as usize]);
            key.sort_unstable();
            if middles.binary_search(&key).is_ok() {
                return Err(hanging(self.name(Dimension::Node, ring[0] as usize)));
            }
        }
        Ok(())
    }

    /// Those of `faces` that have a corner among `nodes`.
    fn faces_at(&self, faces: &Bits, nodes: &Bits) -> Result<Bits> {
        Bits::from_indices(
            self.curl.n_rows(),
            faces.iter().filter(|&face| self.corners(face).any(|node| nodes.contains(node))),
        )
    }

    /// The outer triangles and quadrangles of all ranks that touch those `at_seams`, which come first, and their number.
    fn surroundings(&self, links: &Links, outer: &Bits, at_seams: &Bits) -> Result<(Self, usize)> {
        let corners =
            Bits::from_indices(self.count(Dimension::Node), at_seams.iter().flat_map(|face| self.corners(face)))?;
        let (mut outboxes, mut ring, mut holders) = (links.ranks.outboxes()?, Vec::new(), Vec::new());
        for face in self.faces_at(outer, &corners)?.iter().filter(|&face| matches!(self.curl.row(face).len(), 3 | 4)) {
            self.nodes_of(Dimension::Face, face, &mut ring)?;
            holders.clear();
            holders.try_extend(ring.iter().flat_map(|&node| links.of(node as usize)).map(|link| link.rank as usize))?;
            holders.try_push(links.ranks.rank)?;
            holders.sort_unstable();
            holders.dedup();
            for &rank in &holders {
                let is_later = rank != links.ranks.rank || !at_seams.contains(face);
                outboxes[rank].push(is_later, ring.iter().map(|&node| self.global_nodes[node as usize]))?;
            }
        }
        let inbox = links.ranks.exchange(outboxes)?;
        let mut faces = memory::collect(inbox.messages().map(|face| {
            let mut key = [i64::MAX; 4];
            key[..face.words.len()].copy_from_slice(face.words);
            key.sort_unstable();
            (key, face.address, face.words)
        }))?;
        faces.sort_unstable();
        faces.dedup_by_key(|face| face.0);
        faces.sort_unstable_by_key(|face| (face.1, face.0));
        let mut global_nodes = memory::collect(faces.iter().flat_map(|face| face.2).copied())?;
        global_nodes.sort_unstable();
        global_nodes.dedup();
        let nodes =
            faces.iter().flat_map(|face| face.2).map(|node| global_nodes.partition_point(|other| other < node) as i64);
        // Gmsh numbers a triangle 2 and a quadrangle 3.
        let layout = Layout::new(0, &memory::collect(faces.iter().map(|face| face.2.len() as i64 - 1))?)?;
        let surface =
            Self::from_elements(&layout, global_nodes.len(), &memory::collect(nodes)?, 1, &Monitor::default())?;
        Ok((Self { global_nodes, ..surface }, faces.partition_point(|face| face.1 == 0)))
    }
}
