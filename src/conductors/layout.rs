//! Which cell is whose, and what lies across each face. In 2-D, read face for cell and edge for face.
//! On a distributed complex a rank looks at the cells that it leads, and each cell beyond them is a *phantom*, which
//! has a number after the last and an owner, but no sides.

use std::sync::Arc;

use super::{Conductor, Conductors};
use crate::base::error::{fail, Error, Result, Status};
use crate::base::memory::{self, Grow};
use crate::complex::incidence::Incidence;
use crate::complex::region::Region;
use crate::complex::Dimension;
use crate::containers::bits::Bits;
use crate::containers::signed::Signed;
use crate::containers::union_find::UnionFind;
use crate::domain::copies::Copies;
use crate::domain::periodic::{self, Pairs};
use crate::options::Options;
use crate::ranks::links::Links;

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
    /// In place of `pairs`, on a distributed complex.
    pub copies: Option<Copies>,
    /// The cells of K.
    pub own_cells: Bits,
    /// Whether any cell of K is no conductor's.
    pub has_air: bool,
    /// The cells of each conductor, within K.
    pub cells: Vec<Vec<u32>>,
    owners: Vec<u32>,
    /// The cells of K at each face, with their signs in D.
    cells_at: Vec<[Signed; 2]>,
    /// `(face, its periodic partner)` in both directions, sorted.
    partners: Vec<(u32, u32)>,
    /// The face of each phantom, sorted.
    phantoms: Vec<u32>,
}

impl<'a> Layout<'a> {
    pub fn new(conductors: &'a Conductors, options: &'a Options) -> Result<Self> {
        let (complex, top) = (&conductors.complex, conductors.top());
        let whole = options.region(complex)?;
        let copies =
            complex.part.as_ref().map(|part| Copies::new(part, &whole, None, &options.periodic)).transpose()?;
        let mut pairs = periodic::pairs(&whole, if copies.is_some() { &[] } else { &options.periodic })?;
        for (pairs, dimension) in pairs.iter_mut().zip(Dimension::ALL) {
            let members = whole.members(dimension);
            pairs.retain(|pair| members.contains(pair.0 as usize) && members.contains(pair.1.index()));
            pairs.sort_unstable();
        }
        let both_ways = |&(face, image): &(u32, Signed)| [(face, image.index() as u32), (image.index() as u32, face)];
        let mut partners = memory::collect(pairs[Dimension::Face as usize].iter().flat_map(both_ways))?;
        partners.sort_unstable();
        let sides = if top == Dimension::Cell { &complex.divergence } else { &complex.curl };
        let mut own_cells = whole.members(top).try_clone()?;
        complex.links(top).iter().flat_map(|links| links.followers.iter()).for_each(|cell| own_cells.remove(cell));
        let (has_air, cells, owners, cells_at, phantoms) = Default::default();
        let mut layout = Self {
            conductors,
            options,
            whole,
            sides,
            pairs,
            copies,
            own_cells,
            has_air,
            cells,
            owners,
            cells_at,
            partners,
            phantoms,
        };
        layout.find_neighbours()?;
        layout.label()?;
        layout.find_phantoms()?;
        let has_air = layout.air_cells().next().is_some();
        layout.has_air = complex.anywhere(has_air)?;
        Ok(layout)
    }

    fn find_neighbours(&mut self) -> Result<()> {
        self.cells_at = memory::filled(self.sides.n_columns(), [Signed::NONE; 2])?;
        for cell in self.own_cells.iter() {
            self.options.monitor.tick(c"conductors", cell, self.sides.n_rows())?;
            for side in self.sides.row(cell) {
                let Some(place) = self.cells_at[side.index()].iter_mut().find(|place| **place == Signed::NONE) else {
                    return Err(self.crowded(side.index()));
                };
                *place = Signed::new(cell, side.is_negative());
            }
        }
        Ok(())
    }

    fn label(&mut self) -> Result<()> {
        let (conductors, top) = (self.conductors, self.conductors.top());
        self.owners = memory::filled(self.sides.n_rows(), AIR)?;
        let within = |conductor: &Conductor| {
            memory::collect(conductor.cells.iter().copied().filter(|&cell| self.own_cells.contains(cell as usize)))
        };
        let all = memory::try_collect(conductors.list.iter().map(within))?;
        let mut counts = memory::collect(all.iter().map(|cells| cells.len() as f64))?;
        conductors.complex.add_up(&mut counts)?;
        for (index, cells) in all.into_iter().enumerate() {
            if counts[index] == 0.0 {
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

    fn find_phantoms(&mut self) -> Result<()> {
        let Some(links) = self.side_links() else { return Ok(()) };
        let inbox = links.tell(|face| self.cells_at(face).next().map(|cell| [self.owners[cell.index()].into()]))?;
        let mut beyond = memory::collect(inbox.messages().map(|at| (at.entity().index() as u32, at.words[0] as u32)))?;
        beyond.sort_unstable();
        let n_cells = |run: &[(u32, u32)]| run.len() + self.cells_at(run[0].0 as usize).count();
        if let Some(run) = beyond.chunk_by(|left, right| left.0 == right.0).find(|run| n_cells(run) > 2) {
            return Err(self.crowded(run[0].0 as usize));
        }
        self.phantoms = memory::collect(beyond.iter().map(|phantom| phantom.0))?;
        self.owners.try_extend(beyond.iter().map(|phantom| phantom.1))
    }

    fn crowded(&self, side: usize) -> Error {
        let (side, kind) = (self.conductors.complex.name(self.side_dimension(), side), self.conductors.top().kind());
        Error::at(
            Status::Unsupported,
            side,
            format!("{side} bounds more than two {kind}s; conductors need a plane mesh, or a volume with D. Pass D, or make the complex with cotree_complex_from_elements or cotree_complex_from_tables, which find it. Without D, cotree_cuts_new gives the cuts of the air or of a conductor from its faces"),
        )
    }

    /// The copies of faces across which a cell has a neighbour.
    fn side_links(&self) -> Option<&Links> {
        match self.conductors.top() {
            Dimension::Cell => self.copies.as_ref().map(|copies| &*copies.links[Dimension::Face as usize]),
            _ => self.conductors.complex.links(Dimension::Edge).map(|links| &**links),
        }
    }

    /// A cell, which may be a phantom, for a message.
    pub fn cell_name(&self, cell: usize) -> String {
        if cell < self.sides.n_rows() {
            self.conductors.complex.name(self.conductors.top(), cell).to_string()
        } else {
            "a cell of another rank or period".into()
        }
    }

    pub fn side_dimension(&self) -> Dimension {
        Dimension::ALL[self.conductors.top() as usize - 1]
    }

    pub fn owner(&self, cell: usize) -> Option<usize> {
        (self.owners[cell] != AIR).then(|| self.owners[cell] as usize)
    }

    pub fn air_cells(&self) -> impl Iterator<Item = usize> + '_ {
        self.own_cells.iter().filter(|&cell| self.owners[cell] == AIR)
    }

    pub fn cells_at(&self, face: usize) -> impl Iterator<Item = Signed> + '_ {
        self.cells_at[face].iter().filter_map(|cell| cell.some())
    }

    /// The cell across a face of `cell`, through a periodic boundary too in 3-D.
    pub fn across(&self, cell: usize, face: usize) -> Option<usize> {
        let direct = self.cells_at(face).map(Signed::index).find(|&other| other != cell);
        let phantom = || Some(self.sides.n_rows() + self.phantoms.binary_search(&(face as u32)).ok()?);
        direct.or_else(|| self.cells_at(self.partner(face)?).next().map(Signed::index)).or_else(phantom)
    }

    /// A face's periodic twin; none in 2-D.
    fn partner(&self, face: usize) -> Option<usize> {
        let found = self.partners.binary_search_by_key(&(face as u32), |pair| pair.0).ok()?;
        (self.conductors.top() == Dimension::Cell).then(|| self.partners[found].1 as usize)
    }

    /// Whether a face has a periodic twin; never in 2-D.
    pub fn is_periodic(&self, face: usize) -> bool {
        let n_copies = self.conductors.complex.links(self.side_dimension()).map_or(0, |links| links.of(face).len());
        self.partner(face).is_some() || self.side_links().is_some_and(|links| links.of(face).len() > n_copies)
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
        if self.copies.is_some() && !self.options.periodic.is_empty() {
            let mut edges = region.members(Dimension::Edge).try_clone()?;
            self.unite(Dimension::Edge, &mut edges)?;
            let twins = edges.iter().filter(|&edge| !region.members(Dimension::Edge).contains(edge));
            return region.union(&Region::new(&region.complex, Dimension::Edge, twins)?);
        }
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

    /// Whether some node is in two conductors.
    fn do_any_meet(&self) -> Result<bool> {
        let (complex, mut classes, mut corners) = (&self.conductors.complex, self.node_classes()?, Vec::new());
        let (mut owners, mut do_meet) = (memory::filled(complex.count(Dimension::Node), AIR)?, false);
        for (conductor, &cell) in (0..).zip(&self.cells).flat_map(|pair| pair.1.iter().map(move |cell| (pair.0, cell)))
        {
            complex.nodes_of(self.conductors.top(), cell as usize, &mut corners)?;
            for node in corners.iter().map(|&node| classes.find(node as usize).index()) {
                do_meet |= ![AIR, conductor].contains(&std::mem::replace(&mut owners[node], conductor));
            }
        }
        if let Some(copies) = &self.copies {
            let inbox = copies.links[0].tell(|node| (owners[node] != AIR).then_some([owners[node].into()]))?;
            do_meet |= inbox.messages().any(|at| ![AIR, at.words[0] as u32].contains(&owners[at.entity().index()]));
        }
        complex.anywhere(do_meet)
    }

    /// Sets of conductors that share no node, so that one analysis serves each set. Mostly there is one.
    pub fn groups(&self) -> Result<Vec<Vec<usize>>> {
        if self.cells.len() == 1 || !self.do_any_meet()? {
            return memory::try_collect([memory::collect(0..self.cells.len())]);
        }
        let n_nodes = self.conductors.complex.count(Dimension::Node);
        let (mut classes, mut groups, mut occupied) = (self.node_classes()?, Vec::new(), Vec::<Bits>::new());
        for conductor in 0..self.cells.len() {
            self.options.monitor.report(c"conductors", conductor, self.cells.len())?;
            let region = self.region_of(&[conductor])?;
            let mut nodes = region.members(Dimension::Node).try_clone()?;
            self.unite(Dimension::Node, &mut nodes)?;
            let (nodes, mut group) = (memory::collect(nodes.iter().map(|node| classes.find(node).index()))?, 0);
            let meets = |taken: &Bits| self.conductors.complex.anywhere(nodes.iter().any(|&node| taken.contains(node)));
            while occupied.get(group).map_or(Ok(false), meets)? {
                group += 1;
            }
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
