//! Random complexes on random partitions, and spaces whose holes lie across ranks. `COTREE_CASES=FIRST..END` chooses
//! the seeds.

use std::collections::BTreeSet;

use cotree::ffi::*;
use fastrand::Rng;

use super::jobs::{Case, Share};
use super::parts::{self, random_parts, Part};
use crate::hard_cases::{tetrahedra, trefoil, tube, KNOT_BOX};
use crate::library::{figure, make, Dialect, Job};
use crate::mesh::Mesh;
use crate::random_cases::for_each_seed;
use crate::sparse::{Matrices, Sparse};
use crate::{case, checks, generators};

/// Whether ranks can tell its entities by their nodes, no face has three cells, and no node seems to hang.
fn can_be_split(job: &Job, matrices: &Matrices) -> bool {
    if case::has_slit(job) {
        return false;
    }
    let are_distinct = |dimension| {
        let sets = BTreeSet::from_iter(job.entity_nodes(dimension).into_iter().map(BTreeSet::from_iter));
        sets.len() == matrices.count(dimension)
    };
    are_distinct(2) && are_distinct(3) && matrices.0[2].transposed().rows.iter().all(|cells| cells.len() <= 2)
}

fn run(seed: u64) -> Vec<(&'static str, bool)> {
    let random = &mut Rng::with_seed(seed);
    let (dialect, has_domain) = (Dialect { base: random.i32(0..2), is_wide: false }, random.u8(0..3) == 0);
    let (mesh, maps, twins) = if random.u8(0..3) == 0 {
        let mut grid = case::periodic_grid(if has_domain { 1 } else { random.usize(1..4) }, dialect, random);
        let used = BTreeSet::from_iter(grid.mesh.elements.iter().flat_map(|element| element.corners.clone()));
        grid.maps.iter_mut().for_each(|map| map.pairs.retain(|pair| used.contains(&pair[0])));
        (grid.mesh, grid.maps, Some(grid.twins))
    } else {
        (generators::mesh(random), Vec::new(), None)
    };
    let (job, matrices) = mesh.load(dialect);
    if !can_be_split(&job, &matrices) {
        return Vec::new();
    }
    let parts = random_parts(&mesh, &job, random);
    let (_, pair) = case::choose_regions(job, matrices, twins, has_domain, random);
    let has_prescribed = pair.prescribed[0].contains(&true);
    let regions = [has_domain.then_some(&pair.domain), has_prescribed.then_some(&pair.prescribed)];
    Case { parts: &parts, regions, maps: &maps }.verify(&pair, random);
    let homology = pair.homology();
    vec![
        ("cuts", homology.betti[1] > 0),
        ("cavities", homology.betti[2] > 0),
        ("antiperiodic pieces", !homology.torsion[0].is_empty()),
        ("torsion in H1", !homology.torsion[1].is_empty()),
        ("an empty rank", parts.iter().any(|part| part.matrices.count(1) == 0)),
    ]
}

#[test]
fn random_partitions_agree_with_the_oracle() {
    for_each_seed("0..300", run);
}

/// Against the serial library, since the oracle would take too long.
fn check(mesh: &Mesh, whole: &Job, parts: &[Part], betti: [usize; 4]) {
    let (case, matrices) = (Case { parts, regions: [None; 2], maps: &[] }, whole.matrices());
    let serial = whole.homology().unwrap();
    assert_eq!(serial.betti, betti);
    case.run(|_, job| job.homology().unwrap()).iter().for_each(|homology| assert_eq!(homology, &serial));
    let bases = case.cuts(true);
    assert_eq!(bases[0].n_rows(), betti[1]);
    checks::dual_bases(&matrices, &bases);
    let norm = |cuts: &Sparse| cuts.rows.iter().flatten().map(|term| term.1.abs()).sum::<i64>();
    assert!(2 * norm(&bases[0]) <= 3 * norm(&whole.cuts_and_cycles(&whole.cuts().unwrap()).unwrap()[0]));

    let curl = &matrices.0[1];
    let current = curl.apply(&checks::whole_numbers(curl.n_columns, &mut Rng::with_seed(2)));
    checks::residual(curl, &case.solve(&current, None).unwrap(), &current);

    // With a spanning tree as S, a cut is a curl-free field that is zero on it.
    let shares = case.run(|part, job| {
        Share::new(job, &job.gauge().unwrap(), &part.matrices.0[1].transposed().times(&part.matrices.0[1]))
    });
    let edges = parts
        .iter()
        .zip(&shares)
        .flat_map(|(part, share)| share.tree.iter().map(|&edge| part.selections[1].rows[edge][0].0));
    let tree = BTreeSet::from_iter(edges);
    let used = BTreeSet::from_iter(mesh.elements.iter().flat_map(|element| &element.corners));
    assert_eq!(tree.len(), used.len() - betti[0] + betti[1]);
    let kept = Sparse::identity(curl.n_columns).select((0..curl.n_columns).filter(|edge| !tree.contains(edge)));
    let columns = Matrices::flat(Sparse::new(0, vec![[]; kept.n_rows()]), curl.times(&kept.transposed()));
    assert_eq!(
        Dialect::default().complex(&columns).unwrap().homology().unwrap().betti[1],
        0,
        "the gauged matrix is singular"
    );
}

/// In blocks of `block` cubes that the ranks take in turn, and on random partitions.
fn check_partitions(mesh: &Mesh, size: [usize; 3], block: [usize; 3], betti: [usize; 4]) {
    let (whole, random) = (mesh.load(Dialect::default()).0, &mut Rng::with_seed(3));
    for n_ranks in [1, 2, 3, 8] {
        let holder = |corner: usize| {
            let [x, y, z] = [
                corner % (size[0] + 1),
                corner / (size[0] + 1) % (size[1] + 1),
                corner / (size[0] + 1) / (size[1] + 1),
            ];
            BTreeSet::from([(x / block[0] + 2 * (y / block[1]) + 4 * (z / block[2])) % n_ranks])
        };
        let holders = Vec::from_iter(mesh.elements.iter().map(|element| holder(element.corners[0])));
        check(mesh, &whole, &parts::split(mesh, &whole, &holders, n_ranks, random), betti);
    }
    check(mesh, &whole, &random_parts(mesh, &whole, random), betti);
}

#[test]
fn a_knot_across_ranks() {
    let knot = tube(&trefoil());
    check_partitions(&tetrahedra(KNOT_BOX, |cube| knot.contains(cube)), KNOT_BOX, [6, 6, 2], [1, 1, 0, 0]);
    check_partitions(&tetrahedra(KNOT_BOX, |cube| !knot.contains(cube)), KNOT_BOX, [6, 6, 2], [1, 1, 1, 0]);
}

#[test]
fn a_cavity_and_a_hole_across_ranks_and_a_hole_inside_one() {
    let (size, ring) = ([12, 12, 6], tube(&[[1, 1, 1], [3, 1, 1], [3, 3, 1], [1, 3, 1], [1, 1, 1]]));
    let is_cavity = |[x, y, z]: [usize; 3]| (5..7).contains(&x) && (5..7).contains(&y) && (2..4).contains(&z);
    let is_shaft = |[x, y, _]: [usize; 3]| (5..7).contains(&x) && y == 9;
    let mesh = tetrahedra(size, |cube| !ring.contains(cube) && !is_cavity(*cube) && !is_shaft(*cube));
    check_partitions(&mesh, size, [6, 6, 3], [1, 2, 2, 0]);
}

#[test]
fn boundaries_and_their_components_are_those_of_the_whole_mesh() {
    let mesh = tetrahedra([5, 3, 3], |cube| *cube != [1, 1, 1] && *cube != [3, 1, 1]);
    let (whole, random) = (mesh.load(Dialect::default()).0, &mut Rng::with_seed(4));
    let surfaces = |job: &Job| unsafe {
        let all = make(cotree_region_free, |out| cotree_region_whole(job.complex.0, out)).unwrap();
        let boundary = make(cotree_region_free, |out| cotree_region_boundary(all.0, out)).unwrap();
        Vec::from_iter((0..figure(|out| cotree_region_component_count(boundary.0, out))).map(|which| {
            let component =
                make(cotree_region_free, |out| cotree_region_component(boundary.0, which as i64, out)).unwrap();
            job.read_indices(|out| cotree_region_entities(component.0, COTREE_FACE, out))
        }))
    };
    let expected = BTreeSet::from_iter(surfaces(&whole).into_iter().map(BTreeSet::from_iter));
    assert_eq!(expected.len(), 3);
    for _ in 0..8 {
        let parts = random_parts(&mesh, &whole, random);
        let shares = Case { parts: &parts, regions: [None; 2], maps: &[] }.run(|_, job| surfaces(job));
        let surface = |which: usize| {
            let faces = parts
                .iter()
                .zip(&shares)
                .flat_map(|(part, share)| share[which].iter().map(|&face| part.selections[2].rows[face][0].0));
            BTreeSet::from_iter(faces)
        };
        assert_eq!(BTreeSet::from_iter((0..shares[0].len()).map(surface)), expected);
    }
}
