//! Voltage and current sources for massive conductors.

use num_complex::Complex64;

use crate::algebra::scalar::Scalar;
use crate::base::error::{fail, Result};
use crate::complex::Dimension;
use crate::ffi::boundary::arrays;
use crate::ffi::boundary::guard::guard;
use crate::ffi::boundary::handle::{self, handle};
use crate::ffi::boundary::sized::{sized_input, write_all};
use crate::ffi::data::matrix::matrix_of;
use crate::ffi::mesh::complex::serving;
use crate::ffi::mesh::options::options_of;
use crate::ffi::{cotree_complex, cotree_list, cotree_matrix, cotree_options, cotree_status};
use crate::formulations::circuit::drives::Drive;
use crate::formulations::circuit::{Circuit, Part};

/// The port's voltage is given. The default is a voltage of 0: a closed, passive conductor.
pub const COTREE_DRIVE_VOLTAGE: i32 = 1;
/// The port's current is given, and its voltage becomes an unknown.
pub const COTREE_DRIVE_CURRENT: i32 = 2;

/// The number of ports.
pub const COTREE_CIRCUIT_PORTS: i32 = 1;
/// The size of the whole system.
pub const COTREE_CIRCUIT_UNKNOWNS: i32 = 2;
/// The number of unknowns after the edges and nodes.
pub const COTREE_CIRCUIT_BORDER_ROWS: i32 = 3;

/// Ports x edges: sigma c for each cut c.
pub const COTREE_CIRCUIT_EDGE_COUPLING: i32 = 1;
/// Ports x nodes: G^T sigma c.
pub const COTREE_CIRCUIT_NODE_COUPLING: i32 = 2;
/// Ports x ports: c^T sigma c.
pub const COTREE_CIRCUIT_CONDUCTANCE: i32 = 3;

/// The ports of massive conductors in the A-chi formulation, where E = U c - i omega (A + G chi). The unknowns are A
/// on every edge, chi on every node, the voltages that are not given, by ascending port, and the currents of the
/// network's loops. The caller leaves out those that boundary conditions or a gauge fix, and chi in the air.
pub struct cotree_circuit(Circuit);
handle!(cotree_circuit);

unsafe fn circuit_of<'a>(circuit: *const cotree_circuit) -> Result<&'a Circuit> {
    Ok(&handle::borrow(circuit, "circuit")?.0)
}

/// Makes a port of each row of `cuts`, ports x edges, which are cuts inside the conductors. `conductivity` is
/// sigma, edges x edges: symmetric, real or complex. Of the options, only the progress callback counts.
/// `options` may be null.
#[no_mangle]
pub unsafe extern "C" fn cotree_circuit_new(
    complex: *const cotree_complex,
    cuts: *const cotree_matrix,
    conductivity: *const cotree_matrix,
    options: *const cotree_options,
    out: *mut *mut cotree_circuit,
) -> cotree_status {
    handle::create(out, || {
        let (cuts, conductivity) = (matrix_of(cuts, "cuts")?, matrix_of(conductivity, "conductivity")?);
        Circuit::new(serving(complex, "cotree_circuit_new")?, &cuts, &conductivity, &options_of(options)?.monitor)
            .map(cotree_circuit)
    })
}

/// Makes a port a foil winding, whose voltage for a turn is a polynomial of this degree across the stack. `depths` has
/// each node's place in the stack, in any unit in which the foils are evenly spaced; the conductivity must be zero in
/// that direction. This appends `degree` ports, driven by a current of 0. The port itself then has the ampere-turns and
/// the mean voltage of a turn, so that its incidence in a network is the number of turns.
#[no_mangle]
pub unsafe extern "C" fn cotree_circuit_add_foil(
    circuit: *mut cotree_circuit,
    port: i64,
    degree: i64,
    depths: *const f64,
    n_depths: i64,
) -> cotree_status {
    guard(|| {
        let circuit = &mut handle::borrow_mut(circuit, "circuit")?.0;
        let port = arrays::position(port, circuit.complex.index_base, circuit.n_ports(), "port")?;
        circuit.add_foil(port, degree, sized_input(depths, n_depths, circuit.complex.count(Dimension::Node), "depths")?)
    })
}

/// Drives a port by COTREE_DRIVE_VOLTAGE or COTREE_DRIVE_CURRENT, with this phasor.
#[no_mangle]
pub unsafe extern "C" fn cotree_circuit_set_drive(
    circuit: *mut cotree_circuit,
    port: i64,
    drive: i32,
    real_part: f64,
    imaginary_part: f64,
) -> cotree_status {
    guard(|| {
        let (circuit, value) =
            (&mut handle::borrow_mut(circuit, "circuit")?.0, Complex64::new(real_part, imaginary_part));
        let port = arrays::position(port, circuit.complex.index_base, circuit.n_ports(), "port")?;
        match drive {
            COTREE_DRIVE_VOLTAGE => circuit.set_drive(port, Drive::Voltage(value)),
            COTREE_DRIVE_CURRENT => circuit.set_drive(port, Drive::Current(value)),
            _ => fail!(InvalidArgument, "the drive {drive} is none of the COTREE_DRIVE_ constants"),
        }
    })
}

/// Ties ports to an external circuit, in place of any earlier one. Its loops, one for each of `sources`, obey
/// N U + Z J = E, and the ports carry N^T J besides any current that drives them. `incidence` is N: for each loop
/// in turn, +1, -1 or 0 for each port, or its turns. `impedance` is Z, loops x loops and symmetric. `sources` is E. A port in a loop
/// must not be driven by a voltage other than the default.
#[no_mangle]
pub unsafe extern "C" fn cotree_circuit_set_network_complex(
    circuit: *mut cotree_circuit,
    incidence: *const cotree_list,
    impedance: *const f64,
    n_impedance: i64,
    sources: *const f64,
    n_sources: i64,
) -> cotree_status {
    guard(|| {
        handle::borrow_mut(circuit, "circuit")?.0.set_network(
            &handle::borrow(incidence, "incidence")?.0,
            arrays::input(impedance.cast(), arrays::count(n_impedance, "n_impedance")?, "impedance")?,
            arrays::input(sources.cast(), arrays::count(n_sources, "n_sources")?, "sources")?,
        )
    })
}

/// COTREE_CIRCUIT_PORTS, COTREE_CIRCUIT_UNKNOWNS or COTREE_CIRCUIT_BORDER_ROWS.
#[no_mangle]
pub unsafe extern "C" fn cotree_circuit_statistic(
    circuit: *const cotree_circuit,
    which: i32,
    value: *mut i64,
) -> cotree_status {
    guard(|| {
        let circuit = circuit_of(circuit)?;
        let figure = match which {
            COTREE_CIRCUIT_PORTS => circuit.n_ports(),
            COTREE_CIRCUIT_UNKNOWNS => circuit.n_unknowns()?,
            COTREE_CIRCUIT_BORDER_ROWS => circuit.n_unknowns()? - circuit.n_field_unknowns(),
            _ => fail!(InvalidArgument, "the statistic {which} is none of the COTREE_CIRCUIT_ counts"),
        };
        arrays::put(value, "value", figure as i64)
    })
}

/// COTREE_CIRCUIT_EDGE_COUPLING, COTREE_CIRCUIT_NODE_COUPLING or COTREE_CIRCUIT_CONDUCTANCE; real if sigma is. They
/// hold no frequency, and so serve direct current and time stepping too.
#[no_mangle]
pub unsafe extern "C" fn cotree_circuit_matrix(
    circuit: *const cotree_circuit,
    which: i32,
    out: *mut *mut cotree_matrix,
) -> cotree_status {
    handle::create(out, || {
        let part = match which {
            COTREE_CIRCUIT_EDGE_COUPLING => Part::EdgeCoupling,
            COTREE_CIRCUIT_NODE_COUPLING => Part::NodeCoupling,
            COTREE_CIRCUIT_CONDUCTANCE => Part::Conductance,
            _ => fail!(InvalidArgument, "{which} is none of the COTREE_CIRCUIT_ constants for matrices"),
        };
        Ok(circuit_of(circuit)?.matrix(part)?.into())
    })
}

unsafe fn source_array<T: Scalar>(
    circuit: *const cotree_circuit,
    (voltages, n_voltages): (*const T, i64),
    (array, n_array): (*mut T, i64),
) -> cotree_status {
    guard(|| {
        let circuit = circuit_of(circuit)?;
        let voltages = sized_input(voltages, n_voltages, circuit.n_ports(), "voltages")?;
        write_all(&circuit.source_array(voltages)?, array, n_array, "array")
    })
}

/// From a voltage for each port, writes the sum of U c on each edge.
#[no_mangle]
pub unsafe extern "C" fn cotree_circuit_source_array(
    circuit: *const cotree_circuit,
    voltages: *const f64,
    n_voltages: i64,
    array: *mut f64,
    n_array: i64,
) -> cotree_status {
    source_array(circuit, (voltages, n_voltages), (array, n_array))
}

/// cotree_circuit_source_array for complex voltages.
#[no_mangle]
pub unsafe extern "C" fn cotree_circuit_source_array_complex(
    circuit: *const cotree_circuit,
    voltages: *const f64,
    n_voltages: i64,
    array: *mut f64,
    n_array: i64,
) -> cotree_status {
    source_array::<Complex64>(circuit, (voltages.cast(), n_voltages), (array.cast(), n_array))
}

/// The last rows of the symmetric system, complex and with a column for each unknown; its last columns are their
/// transpose. The angular frequency `omega` is not 0. The caller's own block is C^T nu C + i omega [I G]^T sigma [I G].
#[no_mangle]
pub unsafe extern "C" fn cotree_circuit_border(
    circuit: *const cotree_circuit,
    omega: f64,
    out: *mut *mut cotree_matrix,
) -> cotree_status {
    handle::create(out, || Ok(circuit_of(circuit)?.border(omega)?.into()))
}

/// Writes the right-hand side that the drives give, a number for each unknown.
#[no_mangle]
pub unsafe extern "C" fn cotree_circuit_load_complex(
    circuit: *const cotree_circuit,
    omega: f64,
    load: *mut f64,
    n_load: i64,
) -> cotree_status {
    guard(|| write_all(&circuit_of(circuit)?.load(omega)?, load.cast(), n_load, "load"))
}

/// From a solution, with a number for each unknown, writes each port's voltage and the total current that the field
/// sends through its cut.
#[no_mangle]
pub unsafe extern "C" fn cotree_circuit_read_ports_complex(
    circuit: *const cotree_circuit,
    omega: f64,
    solution: *const f64,
    n_solution: i64,
    voltages: *mut f64,
    n_voltages: i64,
    currents: *mut f64,
    n_currents: i64,
) -> cotree_status {
    guard(|| {
        let circuit = circuit_of(circuit)?;
        let solution = sized_input(solution.cast(), n_solution, circuit.n_unknowns()?, "solution")?;
        let [own_voltages, own_currents] = circuit.ports(omega, solution)?;
        // Both outputs are checked before either is written.
        sized_input(currents.cast::<Complex64>(), n_currents, circuit.n_ports(), "currents")?;
        write_all(&own_voltages, voltages.cast(), n_voltages, "voltages")?;
        write_all(&own_currents, currents.cast(), n_currents, "currents")
    })
}

/// Frees a circuit.
#[no_mangle]
pub unsafe extern "C" fn cotree_circuit_free(circuit: *mut cotree_circuit) {
    handle::free(circuit);
}
