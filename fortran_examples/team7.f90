! TEAM Workshop problem 7 at 50 Hz, by A-chi and by T-Omega, against its measurements.
!
!     team7 MESH.txt FOLDER BOUNDS.txt
!
! The mesh is from tools/meshes/team7.py. FOLDER gets a table of Bz for each formulation; team7.tsv is T-Omega's.
! BOUNDS, from tests/validation, has the errors allowed on that mesh.
program team7
  use cotree
  use legacy_solver
  use eddy_model
  use eddy_currents
  use team7_measurements
  use checks
  implicit none
  real(dp), parameter :: omega = 2 * pi * 50, aluminium = 3.526e7_dp, ampere_turns = 2742, gauss = 1e-4_dp
  integer, parameter :: coil_tag = 3, n_x = 17
  integer :: k
  integer, parameter :: x_mm(n_x) = [(18 * k, k = 0, n_x - 1)]
  real(dp), parameter :: probes(*) = 1e-3_dp * [(x_mm(k), 72, 34, k = 1, n_x), (x_mm(k), 144, 34, k = 1, n_x)]
  character(len=*), parameter :: lines(4) = ['A1B1 0 ', 'A1B1 90', 'A2B2 0 ', 'A2B2 90']
  type(model) :: m
  type(cotree_matrix) :: plate_cuts
  real(dp), allocatable :: current(:)
  real(dp) :: a_chi(4), t_omega(4), uncut(4)

  if (command_argument_count() < 3) error stop 'usage: team7 MESH.txt FOLDER BOUNDS.txt'
  call read_model(argument(1), aluminium, m)
  current = coil_current()
  call find_ports(m, m%conductor, plate_cuts)

  print '("TEAM 7, ", i0, " tetrahedra: rms error of Bz in gauss")', m%n_cells
  print '(24x, 4a10)', adjustr(lines)
  call report('A-chi', 'team7_a_chi.tsv', by_a_chi(), a_chi)
  call report('T-Omega', 'team7.tsv', by_t_omega(plate_cuts), t_omega)
  call report('T-Omega without the cut', 'team7_uncut.tsv', by_t_omega(), uncut)
  call write_table(argument(2) // '/team7_measured.tsv', x_mm, measured)

  call expect('tetrahedra, in thousands', m%n_cells / 1000.0_dp, 200.0_dp)
  do k = 1, 4
    call expect('error of A-chi, ' // trim(lines(k)), a_chi(k))
    call expect('error of T-Omega, ' // trim(lines(k)), t_omega(k))
  end do
  ! The bounds must be tight enough to show a missing cut over the hole, at either phase.
  do k = 1, 2
    call expect('bound over the error without the cut, ' // trim(lines(k)), &
                bound('error of T-Omega, ' // trim(lines(k))) / uncut(k), 0.9_dp)
  end do
  call cotree_free(plate_cuts)
  call free_model(m)
  call stop_if_missed()

contains

  ! The winding's current through each face: of even density, and exactly without divergence.
  function coil_current() result(current)
    real(dp) :: current(m%n_faces), j(3)
    type(cotree_region) :: coil
    type(cotree_matrix) :: cuts
    type(cotree_currents) :: currents
    coil = region_of(m, coil_tag)
    call find_ports(m, coil, cuts)
    call cotree_check(cotree_currents_new(m%mesh, currents, conductor=coil))
    call cotree_check(cotree_currents_stranded_coil(currents, cuts, 1, ampere_turns, m%xyz, current))

    ! Anticlockwise from above, so along +x in the side at low y.
    call cotree_check(cotree_geometry_point_field(m%geometry, COTREE_SPACE_FACE, current, [0.194_dp, 0.012_dp, 0.1_dp], j))
    if (j(1) < 0) current = -current
    call cotree_free(coil)
    call cotree_free(cuts)
    call cotree_free(currents)
  end function

  ! B at the probes. A conductor that nothing drives needs no cut here.
  function by_a_chi() result(b)
    complex(dp) :: b(size(probes)), x(m%n_edges + m%n_nodes)
    real(dp) :: density(3 * m%n_cells), load(m%n_edges)
    type(linear_system) :: system
    call cotree_check(cotree_geometry_cell_field(m%geometry, COTREE_SPACE_FACE, current, density))
    call cotree_check(cotree_geometry_load(m%geometry, COTREE_SPACE_EDGE, density, load))
    x = 0
    x(:m%n_edges) = load
    call a_chi_system(m, omega, 0, .true., system)
    call solve(system, x)
    call cotree_check(cotree_geometry_point_field(m%geometry, COTREE_SPACE_CURL, x(:m%n_edges), probes, b))
  end function

  ! B at the probes. Without the cut, no net current can circle the hole.
  function by_t_omega(cuts) result(b)
    type(cotree_matrix), intent(in), optional :: cuts
    complex(dp) :: b(size(probes)), h(m%n_edges)
    type(cotree_source) :: source
    call cotree_check(cotree_source_new(m%mesh, source))
    call cotree_check(cotree_source_solve(source, cmplx(current, kind=dp), h))
    call solve_t_omega(m, omega, h, cuts)
    call cotree_check(cotree_geometry_point_field(m%geometry, COTREE_SPACE_EDGE, mu_0 * h, probes, b))
    call cotree_free(source)
  end function

  subroutine report(name, file, b, errors)
    character(len=*), intent(in) :: name, file
    complex(dp), intent(in) :: b(:)
    real(dp), intent(out) :: errors(4)
    complex(dp) :: bz(n_x, 2)
    real(dp) :: table(n_x, 4)
    ! The field at time t is the real part of B exp(i omega t).
    bz = reshape(b(3::3), shape(bz)) / gauss
    table(:, 1::2) = real(bz)
    table(:, 2::2) = -aimag(bz)
    errors = norm2(table - measured, dim=1) / sqrt(real(n_x, dp))
    print '(a, t25, 4f10.2)', name, errors
    call write_table(argument(2) // '/' // file, x_mm, table)
  end subroutine
end program
