//! What the caller can choose. Numbers are still the caller's: options belong to no complex.

use std::hash::BuildHasher;
use std::sync::Arc;

use rustc_hash::FxBuildHasher;

use crate::base::error::Result;
use crate::base::monitor::Monitor;
use crate::complex::region::Region;
use crate::complex::{Complex, Dimension};

/// The caller's numbers, as given.
pub type List = Arc<Vec<i64>>;

#[derive(Clone, Default)]
pub struct Options {
    /// K; the whole complex if none.
    pub domain: Option<Arc<Region>>,
    /// S.
    pub prescribed: Option<Arc<Region>>,
    /// Where a gauge leaves the potential alone.
    pub conducting: Option<Arc<Region>>,
    /// A gauge's unknowns, if they are not just the edges.
    pub system: Option<System>,
    /// On a distributed mesh, the number by which all ranks know each unknown of `system`.
    pub global_unknowns: Option<List>,
    /// The most entries of a matrix that a gauge assembles; none for the default.
    pub fill_limit: Option<usize>,
    /// Whether the edges of S stand for no faces beyond those that it has.
    pub has_all_walls: bool,
    pub periodic: Vec<Pairing>,
    pub tree: TreeChoice,
    pub seed: u64,
    pub method: Method,
    pub tolerance: Tolerance,
    /// Whether the caller has set it.
    pub is_tolerance_stated: bool,
    pub repair_limit: RepairLimit,
    pub keeps_raw_cuts: bool,
    pub route: RouteChoice,
    pub remainder_limit: RemainderLimit,
    /// 0 leaves it to the environment.
    pub threads: usize,
    pub monitor: Monitor,
    /// For a caller that warns of them itself.
    pub accepts_hanging_nodes: bool,
}

impl Options {
    /// K, once K and S are known to be regions of this complex.
    pub fn region(&self, complex: &Arc<Complex>) -> Result<Arc<Region>> {
        let stamps =
            [&self.domain, &self.prescribed, &self.conducting].map(|item| item.as_ref().map(|item| item.stamp));
        complex.check_stamp((FxBuildHasher.hash_one(stamps) >> 2) as i64, "the choice of options' regions")?;
        for (region, name) in [(&self.domain, "the domain"), (&self.prescribed, "the prescribed region")] {
            region
                .iter()
                .try_for_each(|region| region.check_belongs_to(complex, name).and(region.check_is_closed(name)))?;
        }
        self.domain.iter().try_for_each(|domain| domain.check_is_no_outline("the domain", Dimension::Edge))?;
        self.prescribed
            .iter()
            .try_for_each(|wall| wall.check_is_no_outline("the prescribed region", Dimension::Node))?;
        self.domain.clone().map_or_else(|| Region::whole(complex).map(Arc::new), Ok)
    }

    /// The caller's tolerance, down to what doubles can hold of real matrices; or else the complex's default.
    pub fn tolerance_on(&self, complex: &Complex) -> f64 {
        if self.is_tolerance_stated {
            self.tolerance.0.max(complex.rounding_left().min(1e-12))
        } else {
            complex.default_tolerance()
        }
    }

    /// With the faces that the edges of S span, for a job that asks which faces are walls.
    pub fn with_walls(&self, complex: &Arc<Complex>) -> Result<Self> {
        let region = self.region(complex)?;
        let bare = self.prescribed.as_ref().filter(|_| !self.has_all_walls);
        let walls = bare.map(|prescribed| prescribed.with_walls(&region)).transpose()?.flatten();
        Ok(Self { prescribed: walls.map(Arc::new).or(self.prescribed.clone()), ..self.clone() })
    }
}

/// The unknowns of a coupled system.
#[derive(Clone)]
pub struct System {
    pub n_unknowns: usize,
    /// The unknown of each edge; the first ones if none.
    pub edges: Option<List>,
    /// The unknowns that are held at zero.
    pub fixed: Option<List>,
}

#[derive(Clone, Default)]
pub enum TreeChoice {
    /// Whichever suits the job.
    #[default]
    Automatic,
    BreadthFirst,
    DepthFirst,
    Random,
    BoundaryFirst,
    /// The same on any partition.
    Reproducible,
    Given(List),
    /// Edges in a direct solver's order of elimination.
    Order(List),
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Method {
    #[default]
    Cascade,
    Stt,
    Estt,
    /// Also where another tree would be quicker.
    EsttAsGiven,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum RouteChoice {
    #[default]
    Exact,
    Skeleton,
    /// For loop fields.
    ConstrainedTree,
}

/// Relative to the largest value in the data.
#[derive(Clone, Copy)]
pub struct Tolerance(pub f64);

impl Default for Tolerance {
    fn default() -> Self {
        Self(Complex::TOLERANCE)
    }
}

impl Tolerance {
    /// The end of the message for data that are off by `error` of their size, if rounding can explain as much.
    pub fn cure(self, error: f64) -> String {
        if error > 1e-3 {
            return String::new();
        }
        format!(". If {error:.1e} is the rounding of your data, raise the tolerance of {:.1e}: cotree_options_set_tolerance, on a job's handle", self.0)
    }
}

/// The largest relative change that the repair of a current may make.
#[derive(Clone, Copy)]
pub struct RepairLimit(pub f64);

impl Default for RepairLimit {
    fn default() -> Self {
        Self(0.9)
    }
}

/// The most integer terms that the exact stage may store.
#[derive(Clone, Copy)]
pub struct RemainderLimit(pub usize);

impl Default for RemainderLimit {
    fn default() -> Self {
        Self(50_000_000)
    }
}

/// One periodic map: `second[k]` is the image of `first[k]`.
#[derive(Clone)]
pub struct Pairing {
    pub first: List,
    pub second: List,
    pub paired: Paired,
    pub is_antiperiodic: bool,
}

#[derive(Clone)]
pub enum Paired {
    Nodes,
    /// With +1 or -1 for each pair, as the image runs with or against the second edge; all +1 if none.
    Edges(Option<List>),
    /// Edges that share an unknown, with +1 or -1 as their fields are equal or opposite. Any directions may mix.
    Twins(List),
}
