! A bar of 1 x 1 x 2 and conductivity 4 between two terminals. With A = 0 it is a resistor of 1/2.
program circuits
  use support
  implicit none
  real(dp), parameter :: omega = 3, resistance = 0.5_dp
  type(box) :: grid
  type(cotree_circuit) :: circuit
  type(cotree_list) :: incidence
  type(csr) :: sigma, cut
  complex(dp) :: voltage(1), current(1), impedance(1, 1), wide(1, 2), too_few(3)

  call make_box([1, 1, 2], grid)
  call set_up()

  call ok(cotree_circuit_set_drive(circuit, 1, COTREE_DRIVE_CURRENT, 2.0_dp, 6.0_dp))
  call solve()
  call check(vanishes(abs([voltage - resistance * (2.0_dp, 6.0_dp), current - (2.0_dp, 6.0_dp)])), 'a given current')
  call fails(cotree_circuit_source_array(circuit, voltage, too_few), COTREE_ERROR_SIZE, 'array')

  impedance = (1.5_dp, 2.0_dp)
  wide = 0
  call ok(cotree_list_new([1], incidence))
  call ok(cotree_circuit_set_drive(circuit, 1, COTREE_DRIVE_CURRENT, 0.0_dp, 0.0_dp))
  call fails(cotree_circuit_set_network_complex(circuit, incidence, wide, voltage), COTREE_ERROR_SIZE, 'impedance')
  call ok(cotree_circuit_set_network_complex(circuit, incidence, impedance, [(8.0_dp, 0.0_dp)]))
  call solve()
  call check(vanishes(abs(current - 8 / (resistance + impedance(1, 1)))), 'in series with a source and an impedance')

  call cotree_free(incidence)
  call cotree_free(circuit)
  call cotree_free(grid%mesh)

contains

  subroutine set_up()
    type(cotree_region) :: floor, ceiling, terminals
    type(cotree_options) :: options
    type(cotree_geometry) :: geometry
    type(cotree_cuts) :: cuts
    type(cotree_matrix) :: cut_matrix, conductivity
    real(dp) :: array(grid%n_edges)
    floor = block_of(grid, COTREE_FACE, [0, 0, 0], [1, 1, 0])
    ceiling = block_of(grid, COTREE_FACE, [0, 0, 2], [1, 1, 2])
    call ok(cotree_region_union(floor, ceiling, terminals))
    call ok(cotree_options_new(options))
    call ok(cotree_options_set_prescribed(options, terminals))
    call ok(cotree_cuts_new(grid%mesh, cuts, options))
    call ok(cotree_cuts_matrix(cuts, cut_matrix))
    call ok(cotree_geometry_new(grid%mesh, grid%xyz, geometry))
    call ok(cotree_geometry_matrix(geometry, COTREE_SPACE_EDGE, conductivity, spread(4.0_dp, 1, grid%n_cells)))
    call ok(cotree_circuit_new(grid%mesh, cut_matrix, conductivity, circuit))
    call take(conductivity, sigma)
    call take(cut_matrix, cut)
    call ok(cotree_circuit_source_array(circuit, [3.0_dp], array))
    call check(near(array, 3 * row_of(cut, 1)), 'U c')
    call cotree_free(geometry)
    call cotree_free(cuts)
    call cotree_free(options)
    call cotree_free(terminals)
    call cotree_free(ceiling)
    call cotree_free(floor)
  end subroutine

  ! Keeps chi on the four nodes between the terminals, and the unknowns of the border.
  subroutine solve()
    type(cotree_matrix) :: border
    integer, allocatable :: row(:), col(:), kept(:)
    complex(dp), allocatable :: val(:), system(:, :), load(:), unknowns(:)
    integer :: n, own, k
    call ok(cotree_circuit_statistic(circuit, COTREE_CIRCUIT_UNKNOWNS, n))
    own = grid%n_edges + grid%n_nodes
    allocate(system(n, n), load(n), unknowns(n), kept(4 + n - own))
    system = 0
    system(grid%n_edges + 1:own, grid%n_edges + 1:own) = &
        cmplx(0, omega, dp) * matmul(transpose(dense(grid%g)), matmul(dense(sigma), dense(grid%g)))
    call ok(cotree_circuit_border(circuit, omega, border))
    call ok(cotree_matrix_to_coo(border, row, col, val))
    call cotree_free(border)
    do k = 1, size(val)
      system(own + row(k), col(k)) = val(k)
      system(col(k), own + row(k)) = val(k)
    end do
    call fails(cotree_circuit_load_complex(circuit, omega, load(2:)), COTREE_ERROR_SIZE, 'load')
    call ok(cotree_circuit_load_complex(circuit, omega, load))
    kept(:) = [(grid%n_edges + k, k = 5, 8), (k, k = own + 1, n)]
    unknowns = 0
    unknowns(kept) = solution(system(kept, kept), load(kept))
    call ok(cotree_circuit_read_ports_complex(circuit, omega, unknowns, voltage, current))
  end subroutine

end program
