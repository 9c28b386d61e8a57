//! Sorts the entities of K into free ones, their twins, and those whose value is prescribed.

use crate::base::error::Result;
use crate::base::memory::{self, Grow};
use crate::containers::bits::Bits;
use crate::containers::signed::Signed;
use crate::containers::union_find::UnionFind;

pub struct Classes {
    /// The lowest member of each class that is not prescribed.
    pub free: Bits,
    /// The other members, each with plus or minus the lowest.
    pub twins: Vec<(u32, Signed)>,
    /// Members of prescribed classes, each with plus or minus the member of S that gives its value;
    /// `Signed::NONE` where antiperiodicity makes it zero.
    pub prescribed_twins: Vec<(u32, Signed)>,
}

impl Classes {
    /// Entities outside `domain` only link others, as at a corner where two periodic directions meet.
    pub fn new(length: usize, domain: &Bits, prescribed: Option<&Bits>, pairs: &[(u32, Signed)]) -> Result<Self> {
        let free =
            domain.combine(prescribed.unwrap_or(&Bits::empty(length)?), |domain, prescribed| domain & !prescribed)?;
        let mut classes = Self { free, twins: Vec::new(), prescribed_twins: Vec::new() };
        if pairs.is_empty() {
            return Ok(classes);
        }
        let (mut sets, zero) = equated(length, pairs)?;
        let paired = Bits::from_indices(length, pairs.iter().flat_map(|pair| [pair.0 as usize, pair.1.index()]))?;
        // For each class, a member in S or else the lowest in `domain`.
        let members = paired.iter().filter(|&member| domain.contains(member));
        let mut sources = memory::filled(length, Signed::NONE)?;
        for member in members.clone() {
            let class = sets.find(member);
            if sources[class.index()] == Signed::NONE || !classes.free.contains(member) {
                sources[class.index()] = Signed::new(member, class.is_negative());
            }
        }
        for member in members {
            let class = sets.find(member);
            let source = sources[class.index()].flipped_if(class.is_negative());
            if zero.contains(class.index()) {
                classes.prescribed_twins.try_push((member as u32, Signed::NONE))?;
            } else if !classes.free.contains(source.index()) {
                classes.prescribed_twins.try_push((member as u32, source))?;
            } else if source.index() != member {
                classes.twins.try_push((member as u32, source))?;
            } else {
                continue;
            }
            classes.free.remove(member);
        }
        Ok(classes)
    }
}

/// The sets that `pairs` join, and the lowest member of each that equals its own negative.
pub(super) fn equated(length: usize, pairs: &[(u32, Signed)]) -> Result<(UnionFind, Bits)> {
    let (mut sets, mut opposed) = (UnionFind::new(length)?, Vec::new());
    for &(first, second) in pairs {
        if sets.equate(first as usize, second) == Some(false) {
            opposed.try_push(first as usize)?;
        }
    }
    let zero = Bits::from_indices(length, opposed.into_iter().map(|member| sets.find(member).index()))?;
    Ok((sets, zero))
}
