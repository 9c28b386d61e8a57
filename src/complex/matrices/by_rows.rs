//! A distributed complex from the rows of G, C and D that each rank owns.

use std::borrow::Cow;
use std::sync::Arc;

use super::{disguise, general, real_parts};
use crate::algebra::matrix::Matrix;
use crate::algebra::sparse::{self, RowBuilder};
use crate::base::error::{fail, Result};
use crate::complex::part::{rows::Edges, Part};
use crate::complex::{Complex, Dimension};
use crate::ranks::numbers::Runs;
use crate::ranks::Ranks;

impl Complex {
    /// Without `n_own_nodes`, the ranks own even shares of the nodes.
    pub fn from_rows(
        (g, c, d): (&Matrix, &Matrix, Option<&Matrix>),
        n_own_nodes: Option<usize>,
        ranks: &Arc<Ranks>,
    ) -> Result<Self> {
        let (index_base, n_nodes) = (g.index_base, g.shape().1);
        ranks.check_same(index_base.into(), "the index base")?;
        ranks.check_same(n_nodes as i64, "the number of columns of G, which are global,")?;
        ranks.check_same(d.is_some().into(), "the presence of D")?;
        ranks
            .start_from([Some(g), Some(c), d].map(|matrix| matrix.map(|item| (item.shape(), item.columns().len()))))?;
        let share = n_nodes / ranks.count + usize::from(ranks.rank < n_nodes % ranks.count);
        let of = |count| Runs::new(ranks, count);
        let runs =
            [of(n_own_nodes.unwrap_or(share))?, of(g.shape().0)?, of(c.shape().0)?, of(d.map_or(0, |d| d.shape().0))?];
        if runs[0].total() != n_nodes {
            fail!(Size, "the ranks own {} nodes together, but G has {n_nodes} columns", runs[0].total());
        }
        let owned = real_parts(g, c, d, [runs[1].total(), runs[2].total()]).map_err(|mut error| {
            error.message = format!("{error}. Each rank gives its own rows, with global columns").into();
            error
        })?;
        let given = owned.each_ref().map(|matrix| &**matrix);
        let is_long = |edge| sparse::row(given[0], edge).filter(|term| term.1.abs() > 1e-10).count() > 2;
        let held = if ranks.any((0..g.shape().0).any(is_long))? { Edges::OwnAndNear } else { Edges::Own };
        let (mut part, mut local) = Part::of_rows(&runs, given, held)?;
        let mut mesh = disguise::mesh(index_base, local.each_ref())?.filter(Self::is_plain_to_rounding);
        let is_mesh = !ranks.any(mesh.is_none())?;
        // Noise in G would give a rank the copy of a node without any of its edges, which a mesh's part never has.
        if is_mesh && ranks.any(sparse::entries(given[0]).any(|entry| entry.2 != 0.0 && entry.2.abs() < 0.5))? {
            let mut ends = RowBuilder::new(n_nodes);
            for edge in 0..g.shape().0 {
                let terms = sparse::row(given[0], edge).filter(|term| term.1.abs() > 0.5);
                ends.push_row(terms.map(|(node, value)| (node as u32, value)))?;
            }
            (part, local) = Part::of_rows(&runs, [&ends.finish()?, given[1], given[2]], held)?;
            mesh = disguise::mesh(index_base, local.each_ref())?;
        }
        let given = local.each_ref();
        let mut complex = match mesh.filter(|_| is_mesh) {
            Some(mut mesh) => {
                mesh.noise = ranks.largest(mesh.noise)?;
                mesh.given_noise = mesh.noise;
                mesh.into_part(part)?
            }
            None if !ranks.any(!general::are_clean(given)?)? => {
                return general::of_clean(index_base, local.map(Cow::Owned), Some(&part));
            }
            None => general::complex(index_base, given, Some(&part))?,
        };
        complex.keep_curl(given[1]).map(|()| complex)
    }

    /// Whether a part is a mesh with no scale that another rank could have chosen otherwise.
    fn is_plain_to_rounding(&self) -> bool {
        let is_scaled = !self.scale(Dimension::Node).is_one() || !self.scale(Dimension::Edge).is_one();
        let has_ends = (0..self.count(Dimension::Edge)).all(|edge| self.ends(edge).is_some());
        self.noise <= 1e-11
            && !is_scaled
            && has_ends
            && (0..self.count(Dimension::Face)).all(|face| self.is_polygon(face))
    }
}
