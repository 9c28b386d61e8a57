//! The curves round which loop fields circulate: boundaries of sections, or given as such.

use std::sync::Arc;

use crate::base::error::{fail, Entity, EntityKind, Result};
use crate::base::memory::{self, Grow};
use crate::complex::{Complex, Dimension};
use crate::containers::chain::{self, Chain, Term};
use crate::containers::signed::Signed;
use crate::containers::union_find::UnionFind;
use crate::domain::{chains, Domain};

pub struct Sections {
    pub complex: Arc<Complex>,
    /// On the caller's edges.
    curves: Vec<Chain>,
}

impl Sections {
    pub fn new(complex: &Arc<Complex>) -> Result<Self> {
        complex.check_serves("cotree_sections_new")?;
        Ok(Self { complex: complex.clone(), curves: Vec::new() })
    }

    pub fn add_curve(&mut self, edges: &[i64], directions: Option<&[i64]>) -> Result<()> {
        let mut curve = chains::directed(&self.complex, Dimension::Edge, edges, directions)?;
        chain::normalize(&mut curve)?;
        self.curves.try_push(curve)
    }

    /// Without `directions`, each connected piece is turned as its first face is.
    pub fn add_faces(&mut self, faces: &[i64], directions: Option<&[i64]>) -> Result<()> {
        let mut faces = chains::directed(&self.complex, Dimension::Face, faces, directions)?;
        let mut sorted = memory::collect(faces.iter().map(|face| face.0))?;
        sorted.sort_unstable();
        if let Some(pair) = sorted.windows(2).find(|pair| pair[0] == pair[1]) {
            let face = self.complex.name(Dimension::Face, pair[0] as usize);
            fail!(InvalidArgument at face, "the section holds {face} twice");
        }
        if directions.is_none() {
            self.turn_alike(&mut faces)?;
        }
        let sides = |&(face, sign): &Term| {
            self.complex.curl.terms(face as usize).map(move |(edge, value)| (edge as u32, sign * value))
        };
        let mut curve = memory::collect(faces.iter().flat_map(sides))?;
        chain::normalize(&mut curve)?;
        self.curves.try_push(curve)
    }

    fn turn_alike(&self, faces: &mut [Term]) -> Result<()> {
        let sides = faces.iter().enumerate().flat_map(|(item, face)| {
            let row = self.complex.curl.row(face.0 as usize).iter();
            row.map(move |edge| (edge.index(), Signed::new(item, edge.is_negative())))
        });
        let (mut sides, mut pieces) = (memory::collect(sides)?, UnionFind::new(faces.len())?);
        sides.sort_unstable();
        for pair in sides.windows(2).filter(|pair| pair[0].0 == pair[1].0) {
            let (first, second) = (pair[0].1, pair[1].1);
            let shared =
                sides.partition_point(|side| side.0 <= pair[0].0) - sides.partition_point(|side| side.0 < pair[0].0);
            if shared > 2 || pieces.equate(first.index(), second.flipped_if(!first.is_negative())) == Some(false) {
                let edge = self.complex.name(Dimension::Edge, pair[0].0);
                fail!(InvalidArgument at edge, "the section branches or is one-sided at {edge}, so its faces need directions");
            }
        }
        faces.iter_mut().enumerate().for_each(|(item, face)| face.1 = pieces.find(item).sign());
        Ok(())
    }

    pub fn name(&self, position: usize) -> Entity {
        Entity::new(EntityKind::Item, position, self.complex.index_base)
    }

    /// The curves' parts in K, on the caller's edges, checked to be closed modulo S.
    pub fn curves_in(&self, domain: &Domain) -> Result<Vec<Chain>> {
        let region = domain.region()?;
        let is_in = |term: &&Term| region.members(Dimension::Edge).contains(term.0 as usize);
        memory::try_collect(self.curves.iter().enumerate().map(|(position, whole)| {
            let (curve, item) = (memory::collect(whole.iter().filter(is_in).copied())?, self.name(position));
            if let Some(node) = chains::loose_end(domain, &[chains::inner_chain(domain, &curve)?])? {
                let cause = if curve.len() < whole.len() { "it leaves the domain" } else { "it has an end" };
                fail!(NotClosed at node, "the curve of {item} of the sections is not closed: {cause} at {node}, which is not in S");
            }
            if curve.is_empty() {
                fail!(Dependent at item, "the curve of {item} of the sections has no edge in the domain; a section must reach across its conductor");
            }
            Ok(curve)
        }))
    }
}
