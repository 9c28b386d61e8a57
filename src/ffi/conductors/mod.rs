//! Labelled conductors, and their cuts.

pub(in crate::ffi) mod currents;

pub use currents::*;

use super::boundary::guard::guard;
use super::boundary::handle::{self, handle};
use super::boundary::{arrays, sized};
use super::mesh::complex::complex_of;
use super::mesh::options::options_of;
use super::mesh::region::region_of;
use super::{cotree_complex, cotree_cuts, cotree_list, cotree_matrix, cotree_options, cotree_region, cotree_status};
use crate::algebra::matrix::Matrix;
use crate::base::error::{fail, Result};
use crate::base::memory::Grow;
use crate::conductors::ports::Ports;
use crate::conductors::Conductors;

/// A conductor that is to carry a net current. It is an error if it cannot.
pub const COTREE_CONDUCTOR_DRIVEN: i32 = 1;
/// A conductor that may have no port, such as a solid block with eddy currents.
pub const COTREE_CONDUCTOR_PASSIVE: i32 = 2;

/// The number of ports.
pub const COTREE_PORTS_COUNT: i32 = 1;
/// The number of ports that have a cut in the air. The currents of the others follow from Ampere's law.
pub const COTREE_PORTS_MATCHED: i32 = 2;
/// The number of cuts in the air that belong to no port, and come last. Holes and periods of K itself give them.
pub const COTREE_PORTS_EXTRA_AIR_CUTS: i32 = 3;
/// The number of cells that were taken to have a negative volume.
pub const COTREE_PORTS_REVERSED_CELLS: i32 = 4;

/// A description of the conductors in a complex. They are numbered from the index base, in the order added.
pub struct cotree_conductors(pub(in crate::ffi) Conductors);
handle!(cotree_conductors);

/// The independent currents of conductors, or ports, sorted by conductor. Each has a cut inside its conductor, whose
/// coefficient is its voltage, and a cut in the air, whose coefficient is its current.
pub struct cotree_ports(pub(in crate::ffi) Ports);
handle!(cotree_ports);

unsafe fn change(
    conductors: *mut cotree_conductors,
    change: impl FnOnce(&mut Conductors) -> Result<()>,
) -> cotree_status {
    guard(|| {
        let conductors = &mut handle::borrow_mut(conductors, "conductors")?.0;
        let complex = conductors.complex.clone();
        complex.together(|| {
            complex.check_stamp(conductors.stamp, "the description of the conductors")?;
            change(conductors).map(|()| conductors.stamp = complex.stamp())
        })
    })
}

fn position(conductors: &Conductors, conductor: i64) -> Result<usize> {
    let position = arrays::position(conductor, conductors.complex.index_base, conductors.list.len(), "conductor")?;
    conductors.complex.check_same(conductor, "the conductor").map(|()| position)
}

pub(in crate::ffi) unsafe fn ports_of<'a>(ports: *const cotree_ports) -> Result<&'a Ports> {
    Ok(&handle::borrow(ports, "ports")?.0)
}

fn index_base(ports: &Ports) -> i32 {
    ports.air.domain.complex.index_base
}

/// Makes a description without conductors. The complex has D, or is 2-D.
#[no_mangle]
pub unsafe extern "C" fn cotree_conductors_new(
    complex: *const cotree_complex,
    out: *mut *mut cotree_conductors,
) -> cotree_status {
    handle::create(out, || Conductors::new(complex_of(complex)?).map(cotree_conductors))
}

/// Adds a conductor: a region of cells, or in 2-D of faces. `role` is COTREE_CONDUCTOR_DRIVEN or
/// COTREE_CONDUCTOR_PASSIVE. Two conductors are insulated from each other even where they touch.
#[no_mangle]
pub unsafe extern "C" fn cotree_conductors_add(
    conductors: *mut cotree_conductors,
    region: *const cotree_region,
    role: i32,
) -> cotree_status {
    change(conductors, |conductors| {
        if !matches!(role, COTREE_CONDUCTOR_DRIVEN | COTREE_CONDUCTOR_PASSIVE) {
            fail!(InvalidArgument, "the role {role} is none of the COTREE_CONDUCTOR_ constants");
        }
        conductors.add(region_of(region, "region")?, role == COTREE_CONDUCTOR_DRIVEN)
    })
}

/// Adds a terminal: faces of the conductor on the boundary of K. Each terminal after the first gives a port, whose
/// current enters by the first and leaves by it; the rest of the surface is insulated. Without this call, each patch
/// that the conductor has on the boundary of K, outside S, is a terminal, unless K holds conductors only.
#[no_mangle]
pub unsafe extern "C" fn cotree_conductors_add_terminal(
    conductors: *mut cotree_conductors,
    conductor: i64,
    terminal: *const cotree_region,
) -> cotree_status {
    change(conductors, |conductors| {
        conductors.add_terminal(position(conductors, conductor)?, region_of(terminal, "terminal")?)
    })
}

/// Adds a loop of the conductor's edges, in any order, along which the current of its next port runs. `directions`
/// has -1 for each edge that the loop runs against, and +1 for the others. `directions` may be null, for all +1. A
/// conductor's ports are those of its loops, then those of its terminals, then the rest. A loop may run between
/// terminals if every port of its conductor has a loop.
#[no_mangle]
pub unsafe extern "C" fn cotree_conductors_add_loop(
    conductors: *mut cotree_conductors,
    conductor: i64,
    edges: *const cotree_list,
    directions: *const cotree_list,
) -> cotree_status {
    change(conductors, |conductors| {
        let directions = handle::optional(directions, "directions")?.map(|list| &list.0[..]);
        conductors.add_loop(position(conductors, conductor)?, &handle::borrow(edges, "edges")?.0, directions)
    })
}

/// Fixes the sign of one of the conductor's ports: at `point`, its current runs along `direction`. Each has x, y and z,
/// as `coordinates` has for each node in turn. Of the ports that no loop, terminal or earlier direction fixes, it takes
/// the one whose current is strongest there, such as that round the nearest hole. These ports come next, in this order.
/// In 2-D the direction is normal to the plane, and the ports keep their order. After the first direction,
/// `coordinates` may be null, for the same again; that spares reading them.
#[no_mangle]
pub unsafe extern "C" fn cotree_conductors_add_direction(
    conductors: *mut cotree_conductors,
    conductor: i64,
    point: *const f64,
    n_point: i64,
    direction: *const f64,
    n_direction: i64,
    coordinates: *const f64,
    n_coordinates: i64,
) -> cotree_status {
    change(conductors, |conductors| {
        let arrow = sized::arrow((point, n_point), (direction, n_direction))?;
        let is_given = conductors.complex.anywhere(!coordinates.is_null() || n_coordinates != 0)?;
        let points =
            is_given.then(|| sized::all_coordinates(&conductors.complex, coordinates, n_coordinates)).transpose()?;
        conductors.add_direction(position(conductors, conductor)?, arrow, points.as_deref())
    })
}

/// Gives the sign (+1 or -1) of one cell's volume, as its corners or its row of D orient it; in 2-D, of one face's
/// area. That fixes the right hand in its piece of K. Without this call, most cells are taken to be positive; where
/// both orientations occur, terminals and loops need it.
#[no_mangle]
pub unsafe extern "C" fn cotree_conductors_orient(
    conductors: *mut cotree_conductors,
    cell: i64,
    sign: i32,
) -> cotree_status {
    guard(|| handle::borrow_mut(conductors, "conductors")?.0.add_reference(cell, sign))
}

/// Frees a description of conductors.
#[no_mangle]
pub unsafe extern "C" fn cotree_conductors_free(conductors: *mut cotree_conductors) {
    handle::free(conductors);
}

/// Finds the ports and their cuts. In the options, K holds conductors and air, and S is where n x H = 0, so that no
/// current crosses it. `options` may be null.
#[no_mangle]
pub unsafe extern "C" fn cotree_ports_new(
    conductors: *const cotree_conductors,
    options: *const cotree_options,
    out: *mut *mut cotree_ports,
) -> cotree_status {
    let borrowed = || handle::borrow(conductors, "conductors").map(|conductors| &conductors.0);
    handle::create_together(
        out,
        || Ok(&borrowed()?.complex),
        |_| Ports::new(borrowed()?, &*options_of(options)?).map(cotree_ports),
    )
}

/// A basis of the cuts of the air, modulo S. Cut k carries a unit current through the port that cotree_ports_matches
/// names, along the cycle of its inner cut, and none through the other ports named there. Mostly that is port k.
#[no_mangle]
pub unsafe extern "C" fn cotree_ports_air_cuts(
    ports: *const cotree_ports,
    out: *mut *mut cotree_cuts,
) -> cotree_status {
    handle::create(out, || ports_of(ports)?.air.try_clone().map(cotree_cuts::from))
}

/// The cut of each port inside its conductor: a basis of the cuts of the conductors, modulo their terminals.
/// Conductors that touch need cotree_ports_conductor_cuts. In 2-D there are none: COTREE_ERROR_UNSUPPORTED.
#[no_mangle]
pub unsafe extern "C" fn cotree_ports_inner_cuts(
    ports: *const cotree_ports,
    out: *mut *mut cotree_cuts,
) -> cotree_status {
    handle::create(out, || ports_of(ports)?.inner_cuts().map(cotree_cuts::from))
}

/// The inner cuts of one conductor's ports.
#[no_mangle]
pub unsafe extern "C" fn cotree_ports_conductor_cuts(
    ports: *const cotree_ports,
    conductor: i64,
    out: *mut *mut cotree_cuts,
) -> cotree_status {
    handle::create_together(
        out,
        || Ok(&ports_of(ports)?.air.domain.complex),
        |complex| {
            let ports = ports_of(ports)?;
            ports.air.domain.check_is_shared()?;
            complex.check_same(conductor, "the conductor")?;
            let conductor = arrays::position(conductor, index_base(ports), ports.n_conductors, "conductor")?;
            ports.conductor_cuts(conductor).map(cotree_cuts::from)
        },
    )
}

/// The conductor of each port.
#[no_mangle]
pub unsafe extern "C" fn cotree_ports_owners(ports: *const cotree_ports, out: *mut *mut cotree_list) -> cotree_status {
    handle::create(out, || {
        let ports = ports_of(ports)?;
        cotree_list::of_indices(ports.owners.iter().copied(), index_base(ports))
    })
}

/// The port of each cut in the air, ascending. The list ends before the extra cuts.
#[no_mangle]
pub unsafe extern "C" fn cotree_ports_matches(ports: *const cotree_ports, out: *mut *mut cotree_list) -> cotree_status {
    handle::create(out, || {
        let ports = ports_of(ports)?;
        cotree_list::of_indices(ports.matches.iter().copied(), index_base(ports))
    })
}

/// The current that each cut in the air carries through each port, air cuts x ports. It is the identity unless K has
/// holes or periods of its own, or S binds the currents.
#[no_mangle]
pub unsafe extern "C" fn cotree_ports_currents(
    ports: *const cotree_ports,
    out: *mut *mut cotree_matrix,
) -> cotree_status {
    handle::create(out, || {
        let ports = ports_of(ports)?;
        let shape = (ports.currents.len(), ports.owners.len());
        let row = |cut: usize, terms: &mut Vec<_>| terms.try_extend(ports.currents[cut].iter().copied());
        Ok(Matrix::from_integer_rows(index_base(ports), shape, row)?.into())
    })
}

/// One of the COTREE_PORTS_ figures.
#[no_mangle]
pub unsafe extern "C" fn cotree_ports_statistic(
    ports: *const cotree_ports,
    which: i32,
    value: *mut i64,
) -> cotree_status {
    guard(|| {
        let ports = ports_of(ports)?;
        let figure = match which {
            COTREE_PORTS_COUNT => ports.owners.len(),
            COTREE_PORTS_MATCHED => ports.matches.len(),
            COTREE_PORTS_EXTRA_AIR_CUTS => ports.air.count() - ports.matches.len(),
            COTREE_PORTS_REVERSED_CELLS => ports.n_reversed,
            _ => fail!(InvalidArgument, "the statistic {which} is none of the COTREE_PORTS_ constants"),
        };
        arrays::put(value, "value", figure as i64)
    })
}

/// Frees ports. Cuts taken from them live on.
#[no_mangle]
pub unsafe extern "C" fn cotree_ports_free(ports: *mut cotree_ports) {
    handle::free(ports);
}
