"""The papers' own methods on Gmsh's meshes, against the default ones and closed forms."""

import gmsh
import numpy as np
import pytest
from gmsh_models import ring, session
from scipy.sparse.linalg import spsolve

import cotree

PITCH = np.pi / 3


def machine_sector():
    """One pole of a machine, with a slot for each phase in its stator. Its sides are antiperiodic."""
    occ, model = gmsh.model.occ, gmsh.model
    line = occ.addLine(occ.addPoint(1, 0, 0), occ.addPoint(3, 0, 0))
    (sector,) = [own for own in occ.revolve([(1, line)], 0, 0, 0, 0, 0, 1, PITCH) if own[0] == 2]
    slots = [(2, occ.addRectangle(2, -0.15, 0, 0.6, 0.3)) for _ in range(3)]
    for k, slot in enumerate(slots):
        occ.rotate([slot], 0, 0, 0, 0, 0, 1, (k + 0.5) * PITCH / 3)
    everything, pieces = occ.fragment([sector], slots)
    occ.synchronize()
    slots = [own[0] for own in pieces[1:]]
    model.addPhysicalGroup(2, [own[1] for own in everything if own not in slots], name="iron")
    for k, slot in enumerate(slots):
        model.addPhysicalGroup(2, [slot[1]], name=f"phase{k}")
    for _, curve in model.getBoundary(everything, oriented=False):
        model.mesh.setTransfiniteCurve(curve, 41)
    gmsh.option.setNumber("Mesh.MeshSizeMax", 0.05)
    model.mesh.generate(2)


def compare_routes(mesh, sections=(), **options):
    """Both routes must give fields without curl that differ by gradients. Returns the paper's."""
    default, paper = (cotree.Loops(mesh, sections, route=route, **options) for route in ("exact", "constrained_tree"))
    assert (default.route, paper.route) == ("exact", "constrained_tree")
    fields = paper.matrix().toarray()
    assert not (mesh.C @ fields.T)[mesh.group(options["domain"]).mask(2)].any()
    assert not fields[:, paper.tree].any()
    on_tree = cotree.Loops(mesh, sections, tree=paper.tree, **options)
    assert np.array_equal(fields, on_tree.matrix().toarray()) and paper.denominator == on_tree.denominator
    return paper


def test_loop_fields_of_a_machine_sector():
    with session():
        machine_sector()
        mesh = cotree.Mesh.from_gmsh()
    x, y, _ = mesh.coordinates.T
    sides = [np.flatnonzero(abs(np.arctan2(y, x) - angle) < 1e-9) for angle in (0, PITCH)]
    first, second = (side[np.argsort(np.hypot(x, y)[side])] for side in sides)
    phases = [f"phase{k}" for k in range(3)]
    loops = compare_routes(mesh, phases, domain="iron", periodic=[(first, second, -1)])
    assert mesh.n_faces > 3000 and loops.n_symbols <= 1

    currents = np.exp(2j * np.pi * np.arange(3) / 3)
    enclosed = [(mesh.C @ loops.solve(currents))[mesh.group(phase).mask(2)].sum() for phase in phases]
    assert np.allclose(enclosed, currents)


def test_loop_fields_of_two_coils():
    with session():
        ring(3, conductors=2)
        gmsh.model.mesh.refine()
        mesh = cotree.Mesh.from_gmsh()
    cycles = cotree.Ports(mesh, ["coil0", "coil1"]).air_cuts.cycles()
    curves = [(row.indices, row.data.astype(int)) for row in (cycles[[0]], cycles[[1]])]
    loops = compare_routes(mesh, curves=curves, domain="air")
    assert mesh.n_cells > 5000 and np.array_equal((cycles @ loops.matrix().T).toarray(), np.eye(2))

    for wrong, status in [(curves[:1], "TOO_FEW"), (curves + curves[:1], "DEPENDENT")]:
        with pytest.raises(cotree.Error) as refusal:
            cotree.Loops(mesh, curves=wrong, domain="air", route="constrained_tree")
        assert refusal.value.status == "COTREE_ERROR_" + status


@pytest.mark.parametrize("as_source_field", [False, True])
def test_loop_fluxes_with_a_current_and_a_force_between_two_ports(as_source_field):
    """In a unit cube with J along y and ports at z = 0 and 1, H is along z and falls by J with x."""
    density, at_first_wall, mu = 3.0, 2.0, 0.7
    with session():
        gmsh.model.occ.addBox(0, 0, 0, 1, 1, 1)
        gmsh.model.occ.synchronize()
        gmsh.option.setNumber("Mesh.MeshSizeMax", 0.12)
        gmsh.model.mesh.generate(3)
        mesh = cotree.Mesh.from_gmsh()
    geometry, points = cotree.Geometry(mesh), mesh.coordinates
    corners = points[mesh.entity_nodes(2)[1].reshape(-1, 3)]
    top, bottom = (np.isclose(corners[:, :, 2], z).all(axis=1) for z in (1, 0))
    flux = cotree.Flux(geometry, prescribed=mesh.boundary() - mesh.faces(top | bottom))
    assert flux.statistics["global_loops"] == 1

    x = points[mesh.entity_nodes(3)[1].reshape(-1, 4), 0].mean(axis=1)
    exact = np.outer(at_first_wall - density * x, [0, 0, 1])
    along_loops = flux.matrix("face_map").T
    upwards = np.sign(np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])[:, 2])
    if as_source_field:
        force = at_first_wall * (along_loops @ (top * upwards))[-1]
        flux.set(source_field=exact - [0, 0, at_first_wall], magnetomotive_force=force)
    else:
        # The loop's function is linear in each cell, but without divergence it is constant, so that this is exact.
        force = (along_loops @ geometry.load("face", exact))[-1]
        flux.set(current_density=[0, density, 0], magnetomotive_force=force)
    solution = spsolve(flux.set(permeability=mu).matrix().tocsc(), flux.load())

    assert (flux.face_fluxes(solution) * upwards)[top].sum() == pytest.approx(mu * (at_first_wall - density / 2), 1e-10)
    errors = np.linalg.norm(flux.field(solution) - mu * exact, axis=1)
    assert np.sqrt(geometry.volumes @ errors**2) < 0.02 * mu * density
