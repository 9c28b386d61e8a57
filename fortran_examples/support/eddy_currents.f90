! The two formulations of eddy currents at an angular frequency omega. In both, the unknowns are numbered: one for
! each edge, one for each node, and then any others. Those that are not needed are fixed to zero.
module eddy_currents
  use cotree
  use legacy_solver
  use eddy_model
  implicit none
  private
  public :: a_chi_system, solve_t_omega

contains

  ! C^T nu C + i omega [I G]^T sigma [I G], with room for the border rows of a circuit.
  ! Unless it is gauged, it is singular.
  subroutine a_chi_system(m, omega, n_border_rows, is_gauged, system)
    type(model), intent(in) :: m
    real(dp), intent(in) :: omega
    integer, intent(in) :: n_border_rows
    logical, intent(in) :: is_gauged
    type(linear_system), intent(out) :: system
    type(cotree_options) :: options
    type(cotree_gauge) :: gauge
    type(cotree_list) :: list
    integer, allocatable :: cotree_edges(:)
    logical :: has_a(m%n_edges), has_chi(m%n_nodes), has_terminals

    ! A is zero on the box, and if gauged on a tree.
    call cotree_check(cotree_options_new(options))
    call cotree_check(cotree_options_set_prescribed(options, m%box))
    call cotree_check(cotree_gauge_new(m%mesh, gauge, options))
    call cotree_check(cotree_gauge_cotree(gauge, list))
    call cotree_check(cotree_list_to_array(list, cotree_edges))
    has_a = .not. is_gauged
    has_a(members(m%box, COTREE_EDGE)) = .false.
    has_a(cotree_edges) = .true.

    ! chi lives in the conductor. It is zero on the terminals, or else at one node.
    has_chi = .false.
    has_chi(members(m%conductor, COTREE_NODE)) = .true.
    has_terminals = any(has_chi(members(m%box, COTREE_NODE)))
    has_chi(members(m%box, COTREE_NODE)) = .false.
    if (is_gauged .and. .not. has_terminals) has_chi(findloc(has_chi, .true., 1)) = .false.

    call new_system([has_a, has_chi, spread(.true., 1, n_border_rows)], system)
    call add_matrix(system, mass(m, COTREE_SPACE_CURL, spread(1 / mu_0, 1, m%n_cells)))
    call add_projected(system, cmplx(0, omega, dp), mass(m, COTREE_SPACE_EDGE, m%conductivity), edge_basis(m))
    call cotree_free(options)
    call cotree_free(gauge)
    call cotree_free(list)
  end subroutine

  ! h = h_s + T + G Omega + cuts^T I, from Faraday's law: (C^T rho C + i omega mu) h is orthogonal to T and G Omega,
  ! and each cut times it is that port's voltage. h comes in as the source field h_s, without curl in the conductor.
  subroutine solve_t_omega(m, omega, h, cuts, voltages, currents)
    type(model), intent(in) :: m
    real(dp), intent(in) :: omega
    complex(dp), intent(inout) :: h(:)
    type(cotree_matrix), intent(in), optional :: cuts
    complex(dp), intent(in), optional :: voltages(:)
    complex(dp), intent(out), optional :: currents(:)
    type(linear_system) :: system
    type(sparse) :: basis, mu
    complex(dp), allocatable :: x(:)
    logical :: has_t(m%n_edges), has_omega(m%n_nodes)
    integer :: first_cut

    ! T lives inside the conductor. Omega lives in the air, up to the conductor's surface, and is zero at one node.
    has_t = .true.
    has_t(members(m%air, COTREE_EDGE)) = .false.
    has_omega = .false.
    has_omega(members(m%air, COTREE_NODE)) = .true.
    has_omega(findloc(has_omega, .true., 1)) = .false.

    basis = edge_basis(m, cuts)
    first_cut = m%n_edges + m%n_nodes + 1
    mu = mass(m, COTREE_SPACE_EDGE, spread(mu_0, 1, m%n_cells))
    call new_system([has_t, has_omega, spread(.true., 1, basis%n_columns - first_cut + 1)], system)
    call add_projected(system, (1.0_dp, 0.0_dp), mass(m, COTREE_SPACE_CURL, m%resistivity), basis)
    call add_projected(system, cmplx(0, omega, dp), mu, basis)

    x = transpose_times(basis, cmplx(0, -omega, dp) * times(mu, h))
    if (present(voltages)) x(first_cut:) = x(first_cut:) + voltages
    call solve(system, x)
    h = h + times(basis, x)
    if (present(currents)) currents = x(first_cut:)
  end subroutine
end module
