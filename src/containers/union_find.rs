//! Disjoint sets whose members are equal up to a sign.

use super::signed::Signed;
use crate::base::error::Result;
use crate::base::memory;

pub struct UnionFind {
    parents: Vec<Signed>,
}

impl UnionFind {
    pub fn new(length: usize) -> Result<Self> {
        Ok(Self { parents: memory::collect((0..length).map(Signed::positive))? })
    }

    /// The lowest member of `member`'s set, with the sign that relates the two.
    pub fn find(&mut self, member: usize) -> Signed {
        let mut at = Signed::positive(member);
        loop {
            let parent = self.parents[at.index()];
            if parent.index() == at.index() {
                return at;
            }
            let grandparent = self.parents[parent.index()].flipped_if(parent.is_negative());
            self.parents[at.index()] = grandparent;
            at = grandparent.flipped_if(at.is_negative());
        }
    }

    /// A quick test that, when true, puts two members in one set.
    #[inline(always)]
    pub fn are_siblings(&self, first: usize, second: usize) -> bool {
        self.parents[first].index() == self.parents[second].index()
    }

    /// If `condition`, makes `lone`, which is in a set of its own, equal to the lower `member`. Returns `are_siblings`.
    #[inline(always)]
    pub fn adopt_if(&mut self, condition: bool, lone: usize, member: usize) -> bool {
        let parent = self.parents[member];
        let new_parent = std::hint::select_unpredictable(condition, parent, self.parents[lone]);
        self.parents[lone] = new_parent;
        new_parent == parent
    }

    /// Joins two sets, and returns whether they were apart.
    pub fn join(&mut self, first: usize, second: usize) -> bool {
        self.equate(first, Signed::positive(second)).is_none()
    }

    /// Records `first = second`. If they were in one set already, returns whether the signs agree.
    pub fn equate(&mut self, first: usize, second: Signed) -> Option<bool> {
        let left = self.find(first);
        let right = self.find(second.index()).flipped_if(second.is_negative());
        if left.index() == right.index() {
            return Some(left == right);
        }
        let (low, high) = (left.min(right), left.max(right));
        self.parents[high.index()] = low.flipped_if(high.is_negative());
        None
    }
}
