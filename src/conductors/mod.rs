//! Labelled conductors, and from them the cuts whose coefficients are their voltages and currents.

mod across;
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
    /// Whether to find out why a passive conductor gets no cut.
    pub explains_passive: bool,
    /// Of its latest collective change.
    pub stamp: i64,
}

pub struct Conductor {
    pub region: Arc<Region>,
    /// Whether it is an error if no net current can flow.
    pub is_driven: bool,
    /// The current enters by the first.
    pub terminals: Vec<Arc<Region>>,
    /// Chains of the caller's edges, along the current.
    pub loops: Vec<Chain>,
    pub arrows: Vec<Pointer>,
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

impl Conductors {
    pub fn new(complex: &Arc<Complex>) -> Result<Self> {
        complex.check_serves("cotree_conductors_new")?;
        let (list, references, points) = Default::default();
        Ok(Self { complex: complex.clone(), list, references, points, explains_passive: false, stamp: 0 })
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
        push_together(
            &self.complex,
            &mut self.list,
            Conductor { region: region.clone(), is_driven, terminals, loops, arrows },
        )
    }

    /// In 3-D the coordinates also give the right hand.
    pub fn add_direction(&mut self, conductor: usize, arrow: Arrow, points: &[f64]) -> Result<()> {
        let (complex, top, own) = (&*self.complex, self.top(), &self.list[conductor]);
        let led = own.region.members(top).iter().filter(|&cell| complex.leads(top, cell));
        let (cell, place) = arrow.nearest_of_all((complex, points), top, led)?;
        let size = |cell| match top {
            Dimension::Cell => Ok(geometry::cell(complex, points, cell)?.volume),
            _ => arrow.sense(geometry::face(complex, points, cell)?.area, complex.name(top, cell)),
        };
        let cell = cell.map(|cell| size(cell).map(|size| Signed::new(cell, size < 0.0))).transpose()?;
        let points = memory::copied(points)?;
        self.references.try_reserve(1)?;
        push_together(complex, &mut self.list[conductor].arrows, Pointer { arrow, cell, place })?;
        self.references.extend(cell.filter(|_| top == Dimension::Cell));
        self.points = points;
        Ok(())
    }

    pub fn add_terminal(&mut self, conductor: usize, terminal: &Arc<Region>) -> Result<()> {
        self.check_is_solid("terminals")?;
        terminal.check_belongs_to(&self.complex, "the terminal")?;
        self.complex.check_stamp(terminal.stamp, "the terminal")?;
        let terminal = &terminal.with_walls(&self.list[conductor].region)?.map_or_else(|| terminal.clone(), Arc::new);
        if terminal.dimension() != Some(Dimension::Face) {
            fail!(
                Conductor,
                "a terminal of {} must be a surface, given by its faces or by its edges",
                self.name(conductor)
            );
        }
        let own = self.list[conductor].region.members(Dimension::Face);
        if let Some(face) = terminal.members(Dimension::Face).iter().find(|&face| !own.contains(face)) {
            let face = self.complex.name(Dimension::Face, face);
            fail!(Conductor at face, "{face} of the terminal is no face of {}", self.name(conductor));
        }
        push_together(&self.complex, &mut self.list[conductor].terminals, terminal.clone())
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
