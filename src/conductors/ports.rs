//! A port is one independent current of a conductor. It has a cut inside the conductor, whose coefficient is its
//! voltage, and a cut in the air, whose coefficient is its current.

use std::ops::Range;
use std::sync::Arc;

use super::flow::Flows;
use super::idle::{Idle, Inquiry};
use super::inner::{options_on, Group, Path};
use super::layout::Layout;
use super::{across, orientation, rims, terminals, Conductors};
use crate::base::error::{fail, Result};
use crate::base::memory::{self, Grow};
use crate::complex::region::Region;
use crate::complex::Dimension;
use crate::containers::bits::Bits;
use crate::containers::chain::{self, Chain};
use crate::containers::union_find::UnionFind;
use crate::cuts::unimodular::{Change, Outcome};
use crate::cuts::Cuts;
use crate::domain::{chains, Domain};
use crate::options::Options;

pub struct Ports {
    /// First those that are the current of a port, by port, then the rest.
    pub air: Cuts,
    /// Each port's conductor, ascending.
    pub owners: Vec<usize>,
    /// The port of each of the first cuts of the air.
    pub matches: Vec<usize>,
    /// For each cut of the air, its current in each port.
    pub currents: Vec<Chain>,
    pub n_conductors: usize,
    pub n_reversed: usize,
    /// The passive conductors that carry no current, if they were to be explained.
    pub idle: Vec<Idle>,
    /// Then also the pairs that touch.
    pub touching: Vec<[usize; 2]>,
    /// None in 2-D.
    inside: Option<Inside>,
    /// With the K and S of conductors and air together.
    pub(super) options: Options,
}

pub(super) struct Inside {
    groups: Vec<Group>,
    /// For each conductor: its group, its cells and the faces of its terminals.
    group_of: Vec<usize>,
    pub cells: Vec<Vec<u32>>,
    pub faces: Vec<Vec<u32>>,
}

impl Ports {
    pub fn new(conductors: &Conductors, options: &Options) -> Result<Self> {
        conductors.complex.check_stamp(conductors.stamp, "the description of the conductors")?;
        let n_conductors = conductors.list.len();
        if n_conductors == 0 {
            fail!(Conductor, "there are no conductors");
        }
        let options = &options.with_walls(&conductors.complex)?;
        let layout = Layout::new(conductors, options)?;
        let faces = memory::try_collect((0..n_conductors).map(|conductor| terminals::faces(&layout, conductor)))?;
        let reversed = orientation::reversed_cells(&layout)?;
        let flows = Flows::new(&layout, &reversed)?;
        let open = Bits::from_indices(layout.sides.n_columns(), faces.iter().flatten().map(|&face| face as usize))?;
        let air = Cuts::new(&conductors.complex, &options_on(options, layout.air(&open)?, options.prescribed.clone()))?;
        let (owners, matches, currents) = (Vec::new(), Vec::new(), memory::filled(air.count(), Chain::new())?);
        let mut n_reversed = [reversed.count() as f64];
        conductors.complex.add_up(&mut n_reversed)?;
        let n_reversed = n_reversed[0] as usize;
        let (idle, touching, inside) = Default::default();
        let options = options.clone();
        let mut ports =
            Self { air, owners, matches, currents, n_conductors, n_reversed, idle, touching, inside, options };
        if conductors.top() == Dimension::Cell {
            ports.cut_inside(&layout, &flows, faces)?;
        } else {
            ports.sum_over_pieces(&layout, &flows, &reversed)?;
        }
        ports.explain_idle(&layout)?;
        ports.match_air(conductors)
    }

    /// The currents of the cuts of the air, those of small cuts first.
    fn paths(&self, flows: &Flows) -> Result<Vec<Path>> {
        let mut paths = Vec::new();
        for (cut, cochain) in self.air.cochains.iter().enumerate() {
            self.air.options.monitor.report(c"currents", cut, self.air.count())?;
            let found = flows.paths(&self.air.domain.edges.outer_cochain(cochain)?)?;
            paths.try_extend(found.into_iter().map(|(conductor, edges)| Path { cut, conductor, edges }))?;
        }
        let complex = &self.air.domain.complex;
        if let Some(links) = complex.links(Dimension::Edge) {
            let all = across::all_pairs(complex, paths.iter().map(|path| (path.cut, path.conductor)))?;
            let mut chains = memory::filled(all.len(), Chain::new())?;
            for path in paths.drain(..) {
                chains[all.partition_point(|&pair| pair < (path.cut, path.conductor))] = path.edges;
            }
            links.sum_chains(&mut chains)?;
            paths.try_extend(all.into_iter().zip(chains).map(|((cut, conductor), edges)| Path {
                cut,
                conductor,
                edges,
            }))?;
        }
        let sizes = self.air.sizes()?;
        paths.sort_unstable_by_key(|path| (sizes[path.cut] as u64, path.cut, path.conductor));
        Ok(paths)
    }

    fn cut_inside(&mut self, layout: &Layout, flows: &Flows, faces: Vec<Vec<u32>>) -> Result<()> {
        let mut paths = self.paths(flows)?;
        if rims::exchange(&mut self.air, &paths)? {
            paths = self.paths(flows)?;
        }
        let (mut groups, mut group_of) = (Vec::new(), memory::filled(self.n_conductors, 0)?);
        // `(cut of the air, conductor, its port, current)`.
        let mut currents = Vec::new();
        for members in layout.groups()? {
            members.iter().for_each(|&conductor| group_of[conductor] = groups.len());
            let of_group = memory::collect(paths.iter().filter(|path| members.binary_search(&path.conductor).is_ok()))?;
            let group = Group::new(layout, &members, &faces, &of_group)?;
            let cycles = as_cycles(&group.cuts.domain, &of_group)?;
            for (cut, sums) in group.cuts.sums_along(&cycles)?.into_iter().enumerate() {
                currents.try_extend(sums.into_iter().map(|(path, current)| {
                    let path = of_group[path as usize];
                    (path.cut, path.conductor, cut - group.range(path.conductor).start, current)
                }))?;
            }
            groups.try_push(group)?;
        }
        for (conductor, &group) in group_of.iter().enumerate() {
            self.owners.try_extend(groups[group].range(conductor).map(|_| conductor))?;
        }
        for (cut, conductor, port, current) in currents {
            let port = self.range(conductor).start + port;
            self.currents[cut].try_push((port as u32, current))?;
        }
        let cells = memory::try_collect(layout.cells.iter().map(|cells| memory::copied(cells)))?;
        self.inside = Some(Inside { groups, group_of, cells, faces });
        self.currents.iter_mut().try_for_each(chain::normalize)
    }

    /// In 2-D, each piece of a conductor is a port.
    fn sum_over_pieces(&mut self, layout: &Layout, flows: &Flows, reversed: &Bits) -> Result<()> {
        let (complex, mut pieces) = (&layout.conductors.complex, UnionFind::new(layout.sides.n_rows())?);
        let mut ports = memory::filled(layout.sides.n_rows(), 0u32)?;
        for conductor in 0..self.n_conductors {
            if let Some(links) = complex.links(Dimension::Edge) {
                let its_faces =
                    Bits::from_indices(ports.len(), layout.cells[conductor].iter().map(|&face| face as usize))?;
                let pieces = complex.cell_pieces((Dimension::Face, &its_faces), links, |_| true)?.pieces;
                its_faces
                    .iter()
                    .for_each(|face| ports[face] = (self.owners.len() + pieces.labels[face].index()) as u32);
                self.owners.try_extend(std::iter::repeat_n(conductor, pieces.count))?;
                continue;
            }
            for (face, edge) in layout.faces_of(conductor) {
                if let Some(other) = layout.across(face, edge).filter(|&other| layout.owner(other) == Some(conductor)) {
                    pieces.join(face, other);
                }
            }
            for face in layout.cells[conductor].iter().map(|&face| face as usize) {
                let lowest = pieces.find(face).index();
                ports[face] = if lowest == face { self.owners.len() as u32 } else { ports[lowest] };
                self.owners.try_extend((lowest == face).then_some(conductor))?;
            }
        }
        let pointed = layout.conductors.list.iter().flat_map(|conductor| &conductor.arrows).filter_map(|at| at.cell);
        let against = pointed.filter(|face| {
            layout.owner(face.index()).is_some() && face.is_negative() != reversed.contains(face.index())
        });
        let flipped = across::all_pairs(complex, against.map(|face| (ports[face.index()] as usize, 0)))?;
        let flipped = Bits::from_indices(self.owners.len(), flipped.into_iter().map(|port| port.0))?;
        for (cochain, currents) in self.air.cochains.iter().zip(&mut self.currents) {
            *currents = flows.curl(&self.air.domain.edges.outer_cochain(cochain)?)?;
            for (face, current) in currents.iter_mut() {
                *current *= if reversed.contains(*face as usize) != flipped.contains(ports[*face as usize] as usize) {
                    -1
                } else {
                    1
                };
                *face = ports[*face as usize];
            }
            chain::normalize(currents)?;
        }
        complex.sum_over_ranks(&mut self.currents)
    }

    /// Fails if a driven conductor carries no current.
    fn explain_idle(&mut self, layout: &Layout) -> Result<()> {
        let (conductors, none) = (layout.conductors, memory::filled(self.n_conductors, Vec::new())?);
        let carrying = self.currents.iter().flatten().map(|term| self.owners[term.0 as usize]);
        let carrying = Bits::from_indices(self.n_conductors, carrying)?;
        let terminals = self.inside.as_ref().map_or(&none, |inside| &inside.faces);
        let inquiry = Inquiry { layout, terminals, owners: &self.owners };
        for (conductor, described) in conductors.list.iter().enumerate() {
            let is_idle = !carrying.contains(conductor);
            if is_idle && described.is_driven {
                return Err(inquiry.explain(conductor)?.error);
            }
            if conductors.explains_passive {
                self.idle.try_extend(is_idle.then(|| inquiry.explain(conductor)).transpose()?)?;
                let others =
                    Bits::from_indices(self.n_conductors, layout.contacts(conductor).map(|contact| contact.1))?;
                self.touching
                    .try_extend(others.iter().filter(|&other| other > conductor).map(|other| [conductor, other]))?;
            }
        }
        Ok(())
    }

    /// Gives each port a cut of the air, the driven ones first, as far as Ampere's law leaves their currents free.
    fn match_air(mut self, conductors: &Conductors) -> Result<Self> {
        let mut change = Change::new(std::mem::take(&mut self.currents), self.owners.len(), &self.air.options)?;
        let mut matched = Vec::new();
        for is_driven in [true, false] {
            for port in (0..self.owners.len()).filter(|&port| conductors.list[self.owners[port]].is_driven == is_driven)
            {
                if let Outcome::Isolated(cut) = change.isolate(port)? {
                    matched.try_push((port, cut))?;
                }
            }
        }
        matched.sort_unstable();
        let rest = (0..self.air.count()).filter(|&cut| !change.is_taken(cut));
        let order = memory::collect(matched.iter().map(|pair| pair.1).chain(rest))?;
        self.air = self.air.recombined(&change.vectors, &change.duals, &order)?;
        self.matches = memory::collect(matched.iter().map(|pair| pair.0))?;
        self.currents = memory::collect(order.iter().map(|&cut| std::mem::take(&mut change.values[cut])))?;
        Ok(self)
    }

    /// The ports of one conductor.
    pub fn range(&self, conductor: usize) -> Range<usize> {
        let before = |conductor| self.owners.partition_point(|&owner| owner < conductor);
        before(conductor)..before(conductor + 1)
    }

    pub(super) fn inside(&self) -> Result<&Inside> {
        let Some(inside) = &self.inside else {
            fail!(Unsupported, "in 2-D the current leaves the plane, and no cut lies inside a conductor");
        };
        Ok(inside)
    }

    /// The inner cut of every port.
    pub fn inner_cuts(&self) -> Result<Cuts> {
        let inside = self.inside()?;
        if let Some(conductor) = inside.group_of.iter().position(|&group| group > 0) {
            let number = conductor as i64 + i64::from(self.air.domain.complex.index_base);
            fail!(Conductor, "conductor {number} touches an earlier one, so that their inner cuts are no fields on one domain; take them one by one from cotree_ports_conductor_cuts");
        }
        inside.groups[0].cuts.try_clone()
    }

    /// The inner cuts of one conductor, with it as their domain.
    pub fn conductor_cuts(&self, conductor: usize) -> Result<Cuts> {
        let (inside, complex) = (self.inside()?, &self.air.domain.complex);
        let group = &inside.groups[inside.group_of[conductor]];
        let region =
            |dimension, members: &[u32]| Region::new(complex, dimension, members.iter().map(|&at| at as usize));
        let terminals = Arc::new(region(Dimension::Face, &inside.faces[conductor])?);
        let options =
            options_on(&group.cuts.options, region(Dimension::Cell, &inside.cells[conductor])?, Some(terminals));
        let cuts = group
            .cuts
            .only(&memory::collect(group.range(conductor))?)?
            .moved_to(Arc::new(Domain::new(complex, &options)?))?;
        Ok(Cuts { options, ..cuts })
    }
}

fn as_cycles(domain: &Domain, paths: &[&Path]) -> Result<Vec<Chain>> {
    let cycles = memory::try_collect(paths.iter().map(|path| chains::inner_chain(domain, &path.edges)))?;
    if let Some(node) = chains::loose_end(domain, &cycles)? {
        fail!(Unsupported at node, "the current in a conductor cannot be followed through {node}: a periodic map there is a reflection, or cells meet themselves");
    }
    Ok(cycles)
}
