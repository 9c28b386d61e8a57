//! Ports with given signs mean what they do in serial, on any partition.

use cotree::ffi::*;
use fastrand::Rng;

use super::jobs::Case;
use super::parts::{glued, random_parts};
use crate::case::PeriodicMap;
use crate::hard_cases::{tetrahedra, tube};
use crate::library::{make, ok, read_list, Dialect, Job, Outcome};
use crate::mesh::{Directory, Mesh, TRIANGLE};
use crate::sparse::{Matrices, Members, Row, Sparse};

#[derive(Clone, Default)]
struct Conductor {
    members: Members,
    is_passive: bool,
    terminals: Vec<Members>,
    /// On the whole mesh's edges.
    loops: Vec<Row>,
    /// Points with directions.
    arrows: Vec<[[f64; 3]; 2]>,
}

struct Model {
    mesh: Mesh,
    size: [usize; 3],
    whole: Job,
    matrices: Matrices,
    maps: Vec<PeriodicMap>,
}

/// What a rank gets.
struct Answer {
    owners: Vec<i64>,
    matches: Vec<i64>,
    currents: Sparse,
    /// Cuts and cycles: the air's, then those inside each conductor.
    bases: Vec<[Sparse; 2]>,
}

impl Model {
    fn new(mesh: Mesh, size: [usize; 3]) -> Self {
        let (whole, matrices) = mesh.load(Dialect::default());
        Self { mesh, size, whole, matrices, maps: Vec::new() }
    }

    fn point(&self, node: usize) -> [usize; 3] {
        let [nx, ny, _] = self.size.map(|length| length + 1);
        [node % nx, node / nx % ny, node / nx / ny]
    }

    fn node(&self, [x, y, z]: [usize; 3]) -> usize {
        x + (self.size[0] + 1) * (y + (self.size[1] + 1) * z)
    }

    fn cubes(&self, holds: impl Fn(&[usize; 3]) -> bool) -> Members {
        let top = if self.matrices.count(3) > 0 { 3 } else { 2 };
        self.matrices
            .closure(|dimension, cell| dimension == top && holds(&self.point(self.mesh.elements[cell].corners[0])))
    }

    /// The faces of a conductor on the plane at this x.
    fn end(&self, conductor: &Members, x: usize) -> Members {
        let rings = self.whole.entity_nodes(2);
        self.matrices.closure(|dimension, face| {
            dimension == 2 && conductor[2][face] && rings[face].iter().all(|&node| self.point(node)[0] == x)
        })
    }

    /// The edges along legs that follow the axes.
    fn path(&self, corners: &[[usize; 3]]) -> Row {
        let edges = Directory::new(&self.whole.entity_nodes(1));
        let leg = |ends: &[[usize; 3]]| {
            let nodes = Vec::from_iter(tube(ends).into_iter().map(|point| self.node(point)));
            let sign = if ends[0] < ends[1] { 1 } else { -1 };
            Vec::from_iter(
                nodes.windows(2).map(|pair| edges.find(pair)).map(|(edge, direction)| (edge, sign * direction)),
            )
        };
        corners.windows(2).flat_map(leg).collect()
    }

    fn compare(&self, conductors: &[Conductor], n_ports: usize) {
        let points = Vec::from_iter((0..self.mesh.n_nodes).map(|node| self.point(node).map(|at| at as f64)));
        let identity = [0, 1, 2, 3].map(|dimension| Sparse::identity(self.matrices.count(dimension)));
        for PeriodicMap { pairs, sign } in &self.maps {
            let [far, near] = [0, 1].map(|side| self.whole.list(pairs.iter().map(|pair| pair[side])));
            ok(unsafe { cotree_options_add_periodic_nodes(self.whole.options.0, near.0, far.0, *sign) });
        }
        let (serial, random) = (answer(&self.whole, &identity, &points, conductors).unwrap(), &mut Rng::with_seed(6));
        assert_eq!((serial.owners.len(), serial.matches.len()), (n_ports, n_ports));
        for _ in 0..8 {
            let parts = random_parts(&self.mesh, &self.whole, random);
            let case = Case { parts: &parts, regions: [None; 2], maps: &self.maps };
            let shares = case.run(|part, job| answer(job, &part.selections, &points, conductors).unwrap());
            for share in &shares {
                assert_eq!(
                    (&share.owners, &share.matches, &share.currents),
                    (&serial.owners, &serial.matches, &serial.currents)
                );
            }
            for (which, [_, serial_cycles]) in serial.bases.iter().enumerate() {
                let [cuts, cycles] =
                    [0, 1].map(|side| glued(&parts, shares.iter().map(|share| &share.bases[which][side])));
                for cycles in [serial_cycles, &cycles] {
                    assert_eq!(cycles.times(&cuts.transposed()), Sparse::identity(cuts.n_rows()), "basis {which}");
                }
            }
        }
    }
}

fn answer(job: &Job, selections: &[Sparse; 4], points: &[[f64; 3]], conductors: &[Conductor]) -> Outcome<Answer> {
    let region = |whole: &Members| {
        job.region(&[0, 1, 2, 3].map(|at| selections[at].rows.iter().map(|own| whole[at][own[0].0]).collect()))
    };
    let points = Vec::from_iter(selections[0].rows.iter().flat_map(|node| points[node[0].0]));
    unsafe {
        let all = make(cotree_conductors_free, |out| cotree_conductors_new(job.complex.0, out))?;
        for (number, conductor) in (0..).zip(conductors) {
            let role = if conductor.is_passive { COTREE_CONDUCTOR_PASSIVE } else { COTREE_CONDUCTOR_DRIVEN };
            ok(cotree_conductors_add(all.0, region(&conductor.members).0, role));
            conductor
                .terminals
                .iter()
                .for_each(|terminal| ok(cotree_conductors_add_terminal(all.0, number, region(terminal).0)));
            for path in &conductor.loops {
                let own = Sparse::new(selections[1].n_columns, [path.clone()])
                    .times(&selections[1].transposed())
                    .rows
                    .remove(0);
                let signs = Vec::from_iter(own.iter().map(|term| term.1));
                let signs = make(cotree_list_free, |out| cotree_list_new_i64(signs.as_ptr(), signs.len() as i64, out))?;
                ok(cotree_conductors_add_loop(all.0, number, job.list(own.iter().map(|term| term.0)).0, signs.0));
            }
            for [point, direction] in &conductor.arrows {
                let (point, direction) = (point.as_ptr(), direction.as_ptr());
                ok(cotree_conductors_add_direction(
                    all.0,
                    number,
                    point,
                    3,
                    direction,
                    3,
                    points.as_ptr(),
                    points.len() as i64,
                ));
            }
        }
        let ports = make(cotree_ports_free, |out| cotree_ports_new(all.0, job.options.0, out))?;
        let mut cuts = vec![make(cotree_cuts_free, |out| cotree_ports_air_cuts(ports.0, out))?];
        for number in (0..conductors.len()).filter(|_| selections[3].n_columns > 0) {
            cuts.push(make(cotree_cuts_free, |out| cotree_ports_conductor_cuts(ports.0, number as i64, out))?);
        }
        Ok(Answer {
            owners: read_list(|out| cotree_ports_owners(ports.0, out))?,
            matches: read_list(|out| cotree_ports_matches(ports.0, out))?,
            currents: job.read_matrix(|out| cotree_ports_currents(ports.0, out))?,
            bases: cuts.iter().map(|cuts| job.cuts_and_cycles(cuts).unwrap()).collect(),
        })
    }
}

const SIZE: [usize; 3] = [7, 7, 7];
const RING: [[usize; 3]; 5] = [[3, 1, 1], [3, 5, 1], [3, 5, 5], [3, 1, 5], [3, 1, 1]];

/// A bar along x from wall to wall, through a ring.
fn bar_and_ring() -> (Model, [Conductor; 2]) {
    let (model, ring) = (Model::new(tetrahedra(SIZE, |_| true), SIZE), tube(&RING));
    let members = [model.cubes(|cube| cube[1..] == [3, 3]), model.cubes(|cube| ring.contains(cube))];
    (model, members.map(|members| Conductor { members, ..Conductor::default() }))
}

#[test]
fn terminals_and_a_loop() {
    let (model, [mut bar, mut ring]) = bar_and_ring();
    bar.terminals = vec![model.end(&bar.members, 7), model.end(&bar.members, 0)];
    ring.loops = vec![model.path(&RING)];
    model.compare(&[bar, ring], 2);
}

#[test]
fn directions() {
    let (model, [mut bar, mut ring]) = bar_and_ring();
    bar.arrows = vec![[[2.4, 3.5, 3.6], [1.0, 0.0, 0.0]]];
    ring.arrows = vec![[[3.5, 3.4, 1.6], [0.0, -1.0, 0.0]]];
    model.compare(&[bar, ring], 2);
}

#[test]
fn a_bar_through_a_period() {
    let (mut model, [mut bar, mut ring]) = bar_and_ring();
    let pairs = (0..64).map(|at| [7, 0].map(|x| model.node([x, at % 8, at / 8]))).collect();
    model.maps = vec![PeriodicMap { pairs, sign: -1 }];
    ring.loops = vec![model.path(&RING)];
    bar.is_passive = true;
    model.compare(&[bar, ring], 1);
}

#[test]
fn wires_in_a_plane() {
    let model = Model::new(Mesh::grid([7, 5, 1], |_| Some(TRIANGLE)), [7, 5, 1]);
    let wire = |x: usize, sense: f64| Conductor {
        members: model.cubes(|cube| (x..x + 2).contains(&cube[0]) && (1..4).contains(&cube[1])),
        arrows: vec![[[x as f64 + 0.7, 2.2, 0.0], [0.0, 0.0, sense]]],
        ..Conductor::default()
    };
    model.compare(&[wire(1, 1.0), wire(4, -1.0)], 2);
}

#[test]
fn a_conductor_without_current_gets_its_true_cause() {
    let (model, random) = (bar_and_ring().0, &mut Rng::with_seed(7));
    let (ring, points) = (tube(&RING), vec![[0.0; 3]; model.mesh.n_nodes]);
    let half = |is_low: bool| Conductor {
        members: model.cubes(|cube| ring.contains(cube) && (cube[1] < 3) == is_low),
        ..Conductor::default()
    };
    for (conductors, cause) in
        [(vec![half(true)], "ends in the air"), (vec![half(true), half(false)], "make them one conductor")]
    {
        let parts = random_parts(&model.mesh, &model.whole, random);
        let case = Case { parts: &parts, regions: [None; 2], maps: &[] };
        for refusal in case.run(|part, job| answer(job, &part.selections, &points, &conductors).err().unwrap()) {
            assert!(refusal.status == COTREE_ERROR_CONDUCTOR && refusal.message.contains(cause), "{refusal:?}");
        }
    }
}
