//! Which cell is whose, and what lies across each face. In 2-D, read face for cell and edge for face.

use std::sync::Arc;

use super::Conductors;
use crate::base::bits::Bits;
use crate::base::error::{fail, Result};
use crate::base::memory::{self, Grow};
use crate::base::signed::Signed;
use crate::base::union_find::UnionFind;
use crate::complex::incidence::Incidence;
use crate::complex::region::Region;
use crate::complex::Dimension;
use crate::domain::periodic::{self, Pairs};
use crate::options::Options;

const AIR: u32 = u32::MAX;

pub struct Layout<'a> {
    pub conductors: &'a Conductors,
    pub options: &'a Options,
    /// K.
    pub whole: Arc<Region>,
    /// Cells by faces.
    pub sides: &'a Incidence,
    /// The periodic pairs within K, sorted.
    pub pairs: Pairs,
    /// The cells of each conductor, within K.
    pub cells: Vec<Vec<u32>>,
    owners: Vec<u32>,
    /// The cells of K at each face, with their signs in D.
    cells_at: Vec<[Signed; 2]>,
    /// `(face, its periodic partner)` in both directions, sorted.
    partners: Vec<(u32, u32)>,
}

impl<'a> Layout<'a> {
    pub fn new(conductors: &'a Conductors, options: &'a Options) -> Result<Self> {
        let (complex, top) = (&conductors.complex, conductors.top());
        let whole = options.region(complex)?;
        let mut pairs = periodic::pairs(&whole, &options.periodic)?;
        for (pairs, dimension) in pairs.iter_mut().zip(Dimension::ALL) {
            let members = whole.members(dimension);
            pairs.retain(|pair| members.contains(pair.0 as usize) && members.contains(pair.1.index()));
            pairs.sort_unstable();
        }
        let both_ways = |&(face, image): &(u32, Signed)| [(face, image.index() as u32), (image.index() as u32, face)];
        let mut partners = memory::collect(pairs[Dimension::Face as usize].iter().flat_map(both_ways))?;
        partners.sort_unstable();
        let sides = if top == Dimension::Cell { &complex.divergence } else { &complex.curl };
        let (cells, owners, cells_at) = (Vec::new(), Vec::new(), Vec::new());
        let mut layout = Self { conductors, options, whole, sides, pairs, cells, owners, cells_at, partners };
        layout.find_neighbours()?;
        layout.label()?;
        Ok(layout)
    }

    fn find_neighbours(&mut self) -> Result<()> {
        let (complex, top) = (&self.conductors.complex, self.conductors.top());
        self.cells_at = memory::filled(self.sides.n_columns(), [Signed::NONE; 2])?;
        for cell in self.whole.members(top).iter() {
            self.options.monitor.tick(c"conductors", cell, self.sides.n_rows())?;
            for side in self.sides.row(cell) {
                let Some(place) = self.cells_at[side.index()].iter_mut().find(|place| **place == Signed::NONE) else {
                    let side = complex.name(self.side_dimension(), side.index());
                    fail!(Unsupported at side, "{side} bounds more than two {}s; conductors need a plane mesh, or a volume with D", top.kind());
                };
                *place = Signed::new(cell, side.is_negative());
            }
        }
        Ok(())
    }

    fn label(&mut self) -> Result<()> {
        let (conductors, top) = (self.conductors, self.conductors.top());
        self.owners = memory::filled(self.sides.n_rows(), AIR)?;
        for (index, conductor) in conductors.list.iter().enumerate() {
            let within = conductor.region.members(top).iter().filter(|&cell| self.whole.members(top).contains(cell));
            let cells = memory::collect(within.map(|cell| cell as u32))?;
            if cells.is_empty() {
                fail!(Conductor, "{} lies outside the domain", conductors.name(index));
            }
            for &cell in &cells {
                if let Some(other) = self.owner(cell as usize) {
                    let cell = conductors.complex.name(top, cell as usize);
                    fail!(Conductor at cell, "{cell} is in both {} and {}", conductors.name(other), conductors.name(index));
                }
                self.owners[cell as usize] = index as u32;
            }
            self.cells.try_push(cells)?;
        }
        Ok(())
    }

    pub fn side_dimension(&self) -> Dimension {
        Dimension::ALL[self.conductors.top() as usize - 1]
    }

    pub fn owner(&self, cell: usize) -> Option<usize> {
        (self.owners[cell] != AIR).then(|| self.owners[cell] as usize)
    }

    pub fn air_cells(&self) -> impl Iterator<Item = usize> + '_ {
        self.whole.members(self.conductors.top()).iter().filter(|&cell| self.owners[cell] == AIR)
    }

    pub fn cells_at(&self, face: usize) -> impl Iterator<Item = Signed> + '_ {
        self.cells_at[face].iter().filter_map(|cell| cell.some())
    }

    /// The cell across a face of `cell`, through a periodic boundary too in 3-D.
    pub fn across(&self, cell: usize, face: usize) -> Option<usize> {
        let direct = self.cells_at(face).map(Signed::index).find(|&other| other != cell);
        direct.or_else(|| self.cells_at(self.partner(face)?).next().map(Signed::index))
    }

    /// A face's periodic twin; none in 2-D.
    pub fn partner(&self, face: usize) -> Option<usize> {
        let found = self.partners.binary_search_by_key(&(face as u32), |pair| pair.0).ok()?;
        (self.conductors.top() == Dimension::Cell).then(|| self.partners[found].1 as usize)
    }

    pub fn is_prescribed(&self, face: usize) -> bool {
        self.options.prescribed.as_ref().is_some_and(|fixed| fixed.members(self.side_dimension()).contains(face))
    }

    /// Each cell of a conductor with each of its faces.
    pub fn faces_of(&self, conductor: usize) -> impl Iterator<Item = (usize, usize)> + Clone + '_ {
        let cells = self.cells[conductor].iter().map(|&cell| cell as usize);
        cells.flat_map(|cell| self.sides.row(cell).iter().map(move |face| (cell, face.index())))
    }

    /// The faces at which a conductor touches others, each with that other.
    pub fn contacts(&self, conductor: usize) -> impl Iterator<Item = (usize, usize)> + '_ {
        let beyond =
            self.faces_of(conductor).filter_map(|(cell, face)| Some((face, self.owner(self.across(cell, face)?)?)));
        beyond.filter(move |contact| contact.1 != conductor)
    }

    /// The cells of no conductor, with every face of a conductor that no current may cross.
    pub fn air(&self, terminal_faces: &Bits) -> Result<Region> {
        let is_wall = |&(cell, face): &(usize, usize)| match self.across(cell, face) {
            Some(other) => self.owners[other] != self.owners[cell],
            None => !terminal_faces.contains(face),
        };
        let walls = (0..self.cells.len()).flat_map(|conductor| self.faces_of(conductor)).filter(is_wall);
        let (top, side) = (self.conductors.top(), self.side_dimension());
        let entities = self.air_cells().map(|cell| (top, cell)).chain(walls.map(|wall| (side, wall.1)));
        self.with_twins(Region::from_entities(&self.conductors.complex, entities)?)
    }

    /// A field on the region is periodic in all of K only if the region holds the twins of its edges.
    fn with_twins(&self, mut region: Region) -> Result<Region> {
        loop {
            let edges = region.members(Dimension::Edge);
            let pairs = self.pairs[Dimension::Edge as usize].iter().map(|pair| [pair.0 as usize, pair.1.index()]);
            let mut split = pairs.filter(|pair| edges.contains(pair[0]) != edges.contains(pair[1])).peekable();
            if split.peek().is_none() {
                return Ok(region);
            }
            region = region.union(&Region::new(&region.complex, Dimension::Edge, split.flatten())?)?;
        }
    }

    /// The nodes, with periodic twins joined.
    pub fn node_classes(&self) -> Result<UnionFind> {
        let mut classes = UnionFind::new(self.conductors.complex.count(Dimension::Node))?;
        for &(node, image) in &self.pairs[Dimension::Node as usize] {
            classes.equate(node as usize, image);
        }
        Ok(classes)
    }

    pub fn region_of(&self, conductors: &[usize]) -> Result<Region> {
        let cells = conductors.iter().flat_map(|&conductor| &self.cells[conductor]).map(|&cell| cell as usize);
        Region::new(&self.conductors.complex, self.conductors.top(), cells)
    }

    /// Sets of conductors that share no node, so that one analysis serves each set. Mostly there is one.
    pub fn groups(&self) -> Result<Vec<Vec<usize>>> {
        let n_nodes = self.conductors.complex.count(Dimension::Node);
        let (mut classes, mut groups, mut occupied) = (self.node_classes()?, Vec::new(), Vec::<Bits>::new());
        for conductor in 0..self.cells.len() {
            self.options.monitor.report(c"conductors", conductor, self.cells.len())?;
            let region = self.region_of(&[conductor])?;
            let nodes = memory::collect(region.members(Dimension::Node).iter().map(|node| classes.find(node).index()))?;
            let group = occupied.iter().take_while(|taken| nodes.iter().any(|&node| taken.contains(node))).count();
            if group == groups.len() {
                groups.try_push(Vec::new())?;
                occupied.try_push(Bits::empty(n_nodes)?)?;
            }
            groups[group].try_push(conductor)?;
            for node in nodes {
                occupied[group].insert(node);
            }
        }
        Ok(groups)
    }
}
