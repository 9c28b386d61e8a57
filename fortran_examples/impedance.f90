! The impedance of a massive copper conductor at 10 kHz, by A-chi with circuit sources and by T-Omega.
!
!     impedance SHAPE OUTPUT.tsv BOUNDS.txt COARSE.txt ... FINE.txt
!
! The meshes are from tools/meshes/inductor.py. OUTPUT gets a row for each: its tetrahedra, then R in milliohms and
! L in nanohenries by A-chi, then those by T-Omega. BOUNDS, from tests/validation, has the errors allowed.
program impedance
  use cotree
  use legacy_solver
  use eddy_model
  use eddy_currents
  use checks
  implicit none
  real(dp), parameter :: copper = 5.8e7_dp, omega = 2 * pi * 1e4_dp, rounding = 1e-7_dp
  ! 2 pi / (sigma height log(outer radius / inner radius))
  real(dp), parameter :: ring_resistance = 2 * pi / (copper * 0.8e-3_dp * log(3.2_dp / 2))
  ! 1 Hz stands for direct current: the skin depth is 66 mm.
  real(dp), parameter :: slow = 2 * pi
  integer, parameter :: first_mesh = 4
  type(model) :: m
  type(cotree_matrix) :: inner_cut, air_cut
  complex(dp), allocatable :: z(:, :) ! by formulation and mesh
  real(dp), allocatable :: cells(:), dc_errors(:, :)
  integer :: n, level, k

  n = command_argument_count() - first_mesh + 1
  if (n < 2) error stop 'usage: impedance SHAPE OUTPUT.tsv BOUNDS.txt COARSE.txt ... FINE.txt'
  allocate(z(2, n), cells(n), dc_errors(2, n))
  do level = 1, n
    call read_model(argument(first_mesh + level - 1), copper, m)
    call find_ports(m, m%conductor, air_cut, inner_cut)
    cells(level) = m%n_cells
    z(:, level) = [by_a_chi(inner_cut, omega, COTREE_DRIVE_VOLTAGE), by_t_omega(air_cut, omega)]
    print '(a, i7, " tetrahedra; R / mOhm and L / nH by A-chi", 2f9.4, ", by T-Omega", 2f9.4)', &
      argument(1), m%n_cells, (resistance(z(k, level)), inductance(z(k, level)), k = 1, 2)
    if (level == 1) call check_identities(z(1, level), z(2, level))
    if (argument(1) == 'ring') then
      dc_errors(:, level) = real([by_a_chi(inner_cut, slow, COTREE_DRIVE_VOLTAGE), by_t_omega(air_cut, slow)])
      dc_errors(:, level) = 100 * (dc_errors(:, level) / ring_resistance - 1)
      print '(7x, "error of the DC resistance in % by A-chi", f8.3, ", by T-Omega", f8.3)', dc_errors(:, level)
    end if
    call cotree_free(inner_cut)
    call cotree_free(air_cut)
    call free_model(m)
  end do

  call write_table(argument(2), nint(cells), reshape([(resistance(z(k, :)), inductance(z(k, :)), k = 1, 2)], [n, 4]))
  call check_convergence()
  call stop_if_missed()

contains

  ! A circuit whose one port is the cut inside the conductor.
  type(cotree_circuit) function new_circuit(cut) result(circuit)
    type(cotree_matrix), intent(in) :: cut
    type(cotree_matrix) :: sigma
    call cotree_check(cotree_geometry_matrix(m%geometry, COTREE_SPACE_EDGE, sigma, m%conductivity))
    call cotree_check(cotree_circuit_new(m%mesh, cut, sigma, circuit))
    call cotree_free(sigma)
  end function

  ! The solver's own A-chi matrix, with the circuit's border and load. These lines serve any mix of drives.
  ! With `n_iterations`, the system is left ungauged and solved by iteration.
  subroutine solve_circuit(circuit, omega, voltages, currents, n_iterations)
    type(cotree_circuit), intent(in) :: circuit
    real(dp), intent(in) :: omega
    complex(dp), intent(out) :: voltages(:), currents(:)
    integer, intent(out), optional :: n_iterations
    type(linear_system) :: system
    type(cotree_matrix) :: border
    integer, allocatable :: rows(:), columns(:)
    complex(dp), allocatable :: values(:), x(:)
    integer :: n_rows, k

    call cotree_check(cotree_circuit_statistic(circuit, COTREE_CIRCUIT_BORDER_ROWS, n_rows))
    call cotree_check(cotree_circuit_border(circuit, omega, border))
    call cotree_check(cotree_matrix_to_coo(border, rows, columns, values))
    call a_chi_system(m, omega, n_rows, .not. present(n_iterations), system)
    do k = 1, size(values)
      call add_entry(system, m%n_edges + m%n_nodes + rows(k), columns(k), values(k))
    end do

    allocate(x(m%n_edges + m%n_nodes + n_rows))
    call cotree_check(cotree_circuit_load_complex(circuit, omega, x))
    if (present(n_iterations)) then
      call iterate(system, x, n_iterations)
    else
      call solve(system, x)
    end if
    call cotree_check(cotree_circuit_read_ports_complex(circuit, omega, x, voltages, currents))
    call cotree_free(border)
  end subroutine

  ! The impedance, when 1 V or 1 A drives the port.
  complex(dp) function by_a_chi(cut, omega, drive, n_iterations)
    type(cotree_matrix), intent(in) :: cut
    real(dp), intent(in) :: omega
    integer, intent(in) :: drive
    integer, intent(out), optional :: n_iterations
    type(cotree_circuit) :: circuit
    complex(dp) :: voltage(1), current(1)
    circuit = new_circuit(cut)
    call cotree_check(cotree_circuit_set_drive(circuit, 1, drive, 1.0_dp, 0.0_dp))
    call solve_circuit(circuit, omega, voltage, current, n_iterations)
    by_a_chi = voltage(1) / current(1)
    call cotree_free(circuit)
  end function

  ! The current, when a source of 1 V drives the port through a resistor.
  complex(dp) function current_behind(resistor)
    complex(dp), intent(in) :: resistor
    type(cotree_circuit) :: circuit
    type(cotree_list) :: incidence
    complex(dp) :: voltage(1), current(1)
    circuit = new_circuit(inner_cut)
    call cotree_check(cotree_list_new([1], incidence))
    call cotree_check(cotree_circuit_set_network_complex(circuit, incidence, [resistor], [(1.0_dp, 0.0_dp)]))
    call solve_circuit(circuit, omega, voltage, current)
    current_behind = current(1)
    call cotree_free(incidence)
    call cotree_free(circuit)
  end function

  ! The impedance, when 1 V drives the cut in the air.
  complex(dp) function by_t_omega(cut, omega)
    type(cotree_matrix), intent(in) :: cut
    real(dp), intent(in) :: omega
    complex(dp) :: h(m%n_edges), current(1)
    h = 0
    call solve_t_omega(m, omega, h, cut, [(1.0_dp, 0.0_dp)], current)
    by_t_omega = 1 / current(1)
  end function

  ! Another cut of the same class: c + G p, for scattered integers p on the conductor's nodes, off the terminals.
  type(cotree_matrix) function scrambled(cut)
    type(cotree_matrix), intent(in) :: cut
    complex(dp) :: p(m%n_nodes), c(m%n_edges)
    integer, allocatable :: nodes(:), edges(:)
    integer :: edge
    allocate(nodes, source=members(m%conductor, COTREE_NODE))
    p = 0
    p(nodes) = modulo(nodes, 7) - 3
    p(members(m%box, COTREE_NODE)) = 0
    c = transpose_times(copied(cut), [(1.0_dp, 0.0_dp)]) + times(m%g, p)
    edges = pack([(edge, edge = 1, m%n_edges)], abs(c) > 0)
    call cotree_check(cotree_matrix_from_csr(1, 1, m%n_edges, COTREE_STORAGE_FULL, [1, size(edges) + 1], edges, &
                                             real(c(edges)), scrambled))
  end function

  ! The inner cut by the route of Dlotko, Specogna and Trevisan, which must not need its fallback.
  type(cotree_matrix) function skeleton_cut()
    type(cotree_options) :: options
    type(cotree_cuts) :: cuts
    integer :: route
    call cotree_check(cotree_options_new(options))
    call cotree_check(cotree_options_set_domain(options, m%conductor))
    call cotree_check(cotree_options_set_prescribed(options, m%box))
    call cotree_check(cotree_options_set_route(options, COTREE_ROUTE_SKELETON))
    call cotree_check(cotree_options_set_small_cuts(options, 0))
    call cotree_check(cotree_cuts_new(m%mesh, cuts, options))
    call cotree_check(cotree_cuts_route(cuts, route))
    call expect('fallbacks from the skeleton', merge(0.0_dp, 1.0_dp, route == COTREE_ROUTE_SKELETON), 0.0_dp)
    call cotree_check(cotree_cuts_matrix(cuts, skeleton_cut))
    call cotree_free(options)
    call cotree_free(cuts)
  end function

  ! What must hold to rounding on any mesh.
  subroutine check_identities(a_chi, t_omega)
    complex(dp), intent(in) :: a_chi, t_omega
    complex(dp), parameter :: resistor = (1e-3_dp, 0.0_dp)
    type(cotree_matrix) :: other_inner_cut, other_air_cut, spread_cut
    integer :: n_iterations
    spread_cut = skeleton_cut()
    other_inner_cut = scrambled(inner_cut)
    other_air_cut = scrambled(air_cut)
    call expect('change of Z under a current drive', abs(by_a_chi(inner_cut, omega, COTREE_DRIVE_CURRENT) / a_chi - 1), rounding)
    call expect('change of Z with another inner cut', abs(by_a_chi(other_inner_cut, omega, COTREE_DRIVE_VOLTAGE) / a_chi - 1), &
                rounding)
    call expect('change of Z with another air cut', abs(by_t_omega(other_air_cut, omega) / t_omega - 1), rounding)
    call expect('error of the current behind a resistor', abs(current_behind(resistor) * (resistor + a_chi) - 1), rounding)
    call expect('change of Z with the skeleton''s cut', abs(by_a_chi(spread_cut, omega, COTREE_DRIVE_VOLTAGE) / a_chi - 1), &
                rounding)
    call expect('change of Z without a gauge', abs(by_a_chi(inner_cut, omega, COTREE_DRIVE_VOLTAGE, n_iterations) / a_chi - 1), &
                rounding)
    call expect('iterations without a gauge', real(n_iterations, dp))
    call cotree_free(spread_cut)
    call cotree_free(other_inner_cut)
    call cotree_free(other_air_cut)
  end subroutine

  ! The errors go as the square of the element size, which gives each formulation's limit from its last two meshes.
  subroutine check_convergence()
    real(dp) :: l(2, n), gaps(n), limits(2)
    l = inductance(z)
    gaps = 100 * abs(l(2, :) - l(1, :)) / (sum(l, dim=1) / 2)
    limits = l(:, n) + (l(:, n) - l(:, n - 1)) / ((cells(n) / cells(n - 1))**(2.0_dp / 3) - 1)
    print '(7x, "gap between the inductances in %", *(f8.2))', gaps
    print '(7x, "extrapolated L / nH by A-chi", f9.4, ", by T-Omega", f9.4)', limits
    call expect('largest ratio of a gap to the one before', maxval(gaps(2:) / gaps(:n - 1)))
    call expect('gap between the extrapolated inductances in %', 100 * abs(limits(2) / limits(1) - 1))
    call expect('last gap between the resistances in %', 100 * abs(resistance(z(2, n)) / resistance(z(1, n)) - 1))
    if (argument(1) /= 'ring') return
    ! In T-Omega, the error of the field and that of the faceted ring have opposite signs, and so fall less evenly.
    call expect('largest ratio of a DC error of A-chi to the one before', &
                maxval(abs(dc_errors(1, 2:) / dc_errors(1, :n - 1))))
    call expect('last DC error in %', maxval(abs(dc_errors(:, n))))
  end subroutine

  ! In nanohenries.
  elemental real(dp) function inductance(z)
    complex(dp), intent(in) :: z
    inductance = 1e9_dp * aimag(z) / omega
  end function

  ! In milliohms.
  elemental real(dp) function resistance(z)
    complex(dp), intent(in) :: z
    resistance = 1e3_dp * real(z)
  end function
end program
