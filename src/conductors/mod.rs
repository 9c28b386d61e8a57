//! Labelled conductors, and from them the cuts whose coefficients are their voltages and currents.

mod across;
mod batches;
mod direct_current;
mod directions;
mod flow;
pub mod idle;
mod inner;
mod layout;
mod orientation;
pub mod ports;
mod rims;
mod terminals;

use std::sync::Arc;

use crate::algebra::kd_tree::KdTree;
use crate::algebra::vector::Vector;
use crate::base::error::{fail, Entity, EntityKind, Result};
use crate::base::memory::{self, Grow};
use crate::complex::arrow::Arrow;
use crate::complex::region::Region;
use crate::complex::{geometry, Complex, Dimension};
use crate::containers::chain::{self, Chain};
use crate::containers::signed::Signed;
use crate::domain::chains;

/// What the caller has said of the conductors.
pub struct Conductors {
    pub complex: Arc<Complex>,
    pub list: Vec<Conductor>,
    /// Cells (in 2-D, faces) with the sign of their volume.
    pub references: Vec<Signed>,
    /// Three coordinates for each node, once a direction is given.
    points: Vec<f64>,
    /// With those, the cells of the latest conductor to get a second direction.
    centres: Option<(usize, KdTree)>,
    /// Of the latest conductor to get a terminal.
    region: Option<(usize, Arc<Region>)>,
    /// Whether to find out why a passive conductor gets no cut.
    pub explains_passive: bool,
    /// Of its latest collective change.
    pub stamp: i64,
}

pub struct Conductor {
    /// Ascending; in 2-D, faces. A region would take memory for the whole mesh.
    pub cells: Vec<u32>,
    /// Whether it is an error if no net current can flow.
    pub is_driven: bool,
    /// The current enters by the first.
    pub terminals: Vec<Terminal>,
    /// Chains of the caller's edges, along the current.
    pub loops: Vec<Chain>,
    pub arrows: Vec<Pointer>,
}

/// Each list ascends.
pub struct Terminal {
    pub faces: Vec<u32>,
    pub nodes: Vec<u32>,
}

#[derive(Clone, Copy)]
pub struct Pointer {
    pub arrow: Arrow,
    /// The cell at its point, unless another rank has that. In 2-D it is a face, negative if its normal is against the arrow.
    pub cell: Option<Signed>,
    pub place: Entity,
}

/// Adds the item on all ranks or on none.
fn push_together<T>(complex: &Complex, list: &mut Vec<T>, item: T) -> Result<()> {
    list.try_reserve(1)?;
    complex.agree().map(|()| list.push(item))
}

fn centres_of(
    (complex, points): (&Complex, &[f64]),
    top: Dimension,
    cells: impl Iterator<Item = usize>,
) -> Result<KdTree> {
    let mut nodes = Vec::new();
    let centres = memory::try_collect(cells.map(|cell| {
        complex.nodes_of(top, cell, &mut nodes)?;
        Ok((cell, Vector::mean(nodes.iter().map(|&node| Vector::at(points, node as usize))), 0.0))
    }))?;
    KdTree::new(centres.into_iter())
}

impl Conductors {
    pub fn new(complex: &Arc<Complex>) -> Result<Self> {
        complex.check_serves("cotree_conductors_new")?;
        let (list, references, points) = Default::default();
        Ok(Self {
            complex: complex.clone(),
            list,
            references,
            points,
            centres: None,
            region: None,
            explains_passive: false,
            stamp: 0,
        })
    }

    /// The dimension of what conductors are made of.
    pub fn top(&self) -> Dimension {
        if self.complex.has_cells() {
            Dimension::Cell
        } else {
            Dimension::Face
        }
    }

    pub fn add(&mut self, region: &Arc<Region>, is_driven: bool) -> Result<()> {
        region.check_belongs_to(&self.complex, "the conductor")?;
        self.complex.check_stamp(region.stamp, "the conductor's region")?;
        let name = self.name(self.list.len());
        match region.dimension() {
            Some(dimension) if dimension == self.top() => {}
            Some(Dimension::Face) => fail!(Conductor, "{name} has faces but no cells. For its current as a source, give it to cotree_currents_new and call cotree_currents_winding. For the cuts of a sheet without thickness, make it the domain of cotree_cuts_new, and give a loop around each hole to cotree_cuts_rebase"),
            Some(Dimension::Edge) if self.top() == Dimension::Cell => fail!(Conductor, "{name} has no cells, so the air has no cut round it. For a wire's current as a source, give it to cotree_currents_new and call cotree_currents_winding"),
            _ => fail!(Conductor, "{name} has no {}s", self.top().kind()),
        }
        let (terminals, loops, arrows) = Default::default();
        self.complex.check_same(is_driven.into(), "the conductor's role")?;
        let cells = memory::collect(region.members(self.top()).sparse_iter().map(|cell| cell as u32))?;
        push_together(&self.complex, &mut self.list, Conductor { cells, is_driven, terminals, loops, arrows })
    }

    /// In 3-D the coordinates also give the right hand. Without any, those of the latest direction hold.
    pub fn add_direction(&mut self, conductor: usize, arrow: Arrow, given: Option<&[f64]>) -> Result<()> {
        let (complex, top, described) = (&*self.complex, self.top(), &self.list[conductor]);
        if given.is_none() && self.points.is_empty() && self.list.iter().all(|item| item.arrows.is_empty()) {
            fail!(NullPointer, "coordinates is null, which only a later direction allows");
        }
        let is_new = complex.anywhere(given.is_some_and(|given| given != self.points))?;
        let given = given.filter(|_| is_new);
        let points = given.unwrap_or(&self.points);
        let led = described.cells.iter().map(|&cell| cell as usize).filter(|&cell| complex.leads(top, cell));
        let mut centres = self.centres.take().filter(|kept| kept.0 == conductor && !is_new);
        if centres.is_none() && !is_new && !described.arrows.is_empty() {
            centres = Some((conductor, centres_of((complex, points), top, led.clone())?));
        }
        // A small cell may be the nearest although the point is in a large one.
        let quick = centres
            .as_ref()
            .map(|centres| centres.1.nearest(arrow.point, 1))
            .transpose()?
            .and_then(|found| Some(found.first()?.1));
        let is_quick = complex.anywhere(quick.is_some_and(|cell| arrow.is_near((complex, points), top, cell)))?;
        let (cell, place) = arrow.nearest_of_all(
            (complex, points),
            top,
            quick.into_iter().chain((!is_quick).then_some(led).into_iter().flatten()),
        )?;
        let size = |cell| match top {
            Dimension::Cell => Ok(geometry::cell(complex, points, cell)?.volume),
            _ => arrow.sense(geometry::face(complex, points, cell)?.area, complex.name(top, cell)),
        };
        let cell = cell.map(|cell| size(cell).map(|size| Signed::new(cell, size < 0.0))).transpose()?;
        let points = given.map(memory::copied).transpose()?;
        self.references.try_reserve(1)?;
        push_together(complex, &mut self.list[conductor].arrows, Pointer { arrow, cell, place })?;
        self.references.extend(cell.filter(|_| top == Dimension::Cell));
        self.centres = centres;
        points.into_iter().for_each(|points| self.points = points);
        Ok(())
    }

    pub fn add_terminal(&mut self, conductor: usize, terminal: &Arc<Region>) -> Result<()> {
        self.check_is_solid("terminals")?;
        terminal.check_belongs_to(&self.complex, "the terminal")?;
        self.complex.check_stamp(terminal.stamp, "the terminal")?;
        let kept = self.region.clone().filter(|kept| kept.0 == conductor).map(|kept| Ok(kept.1));
        let cells = self.list[conductor].cells.iter().map(|&cell| cell as usize);
        let region = kept.unwrap_or_else(|| Region::new(&self.complex, self.top(), cells).map(Arc::new))?;
        let terminal = &terminal.with_walls(&region)?.map_or_else(|| terminal.clone(), Arc::new);
        if terminal.dimension() != Some(Dimension::Face) {
            fail!(
                Conductor,
                "a terminal of {} must be a surface, given by its faces or by its edges",
                self.name(conductor)
            );
        }
        let its_faces = region.members(Dimension::Face);
        if let Some(face) = terminal.members(Dimension::Face).iter().find(|&face| !its_faces.contains(face)) {
            let face = self.complex.name(Dimension::Face, face);
            fail!(Conductor at face, "{face} of the terminal is no face of {}", self.name(conductor));
        }
        let list = |dimension| memory::collect(terminal.members(dimension).iter().map(|member| member as u32));
        let terminal = Terminal { faces: list(Dimension::Face)?, nodes: list(Dimension::Node)? };
        push_together(&self.complex, &mut self.list[conductor].terminals, terminal)?;
        self.region = Some((conductor, region));
        Ok(())
    }

    /// `directions` has +1 or -1 for each of the caller's `edges`.
    pub fn add_loop(&mut self, conductor: usize, edges: &[i64], directions: Option<&[i64]>) -> Result<()> {
        self.check_is_solid("loops")?;
        let mut terms = chains::directed(&self.complex, Dimension::Edge, edges, directions)?;
        chain::normalize(&mut terms)?;
        across::complete(&self.complex, &mut terms)?;
        push_together(&self.complex, &mut self.list[conductor].loops, terms)
    }

    pub fn add_reference(&mut self, number: i64, sign: i32) -> Result<()> {
        if !matches!(sign, 1 | -1) {
            fail!(InvalidArgument, "the sign is {sign}; it must be +1 or -1");
        }
        let cell = self.complex.index_of(self.top(), number)?;
        self.references.try_push(Signed::new(cell, sign < 0))
    }

    fn check_is_solid(&self, what: &str) -> Result<()> {
        if self.top() != Dimension::Cell {
            fail!(
                Unsupported,
                "{what} need a complex with cells; in 2-D the current runs along the normal of the faces"
            );
        }
        Ok(())
    }

    fn item(&self, position: usize) -> Entity {
        Entity::new(EntityKind::Item, position, self.complex.index_base)
    }

    fn name(&self, conductor: usize) -> String {
        format!("conductor {}", self.item(conductor).index)
    }
}
