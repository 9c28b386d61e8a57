! Whitney functions and the loop flux basis, which both hold a uniform field exactly.
program flux
  use support
  implicit none
  real(dp), parameter :: uniform(3) = [1, 2, 3]
  real(dp), parameter :: points(3, 2) = reshape([0.3_dp, 0.2_dp, 0.1_dp, 1.5_dp, 1.1_dp, 0.7_dp], [3, 2])
  type(box) :: grid
  type(cotree_geometry) :: geometry

  call make_box([2, 2, 1], grid)
  call fails(cotree_geometry_new(grid%mesh, grid%xyz(:2, :), geometry), COTREE_ERROR_SIZE, 'has 2 rows, but needs 3')
  call ok(cotree_geometry_new(grid%mesh, grid%xyz, geometry))
  call whitney_functions()
  call loop_basis()
  call cotree_free(geometry)
  call cotree_free(grid%mesh)

contains

  logical function is_uniform(field, scale)
    real(dp), intent(in) :: field(:, :), scale
    is_uniform = vanishes(pack(field - spread(scale * uniform, 2, size(field, 2)), .true.))
  end function

  subroutine whitney_functions()
    type(cotree_matrix) :: matrix
    type(cotree_list) :: list
    type(csr) :: mass
    real(dp) :: volumes(grid%n_cells), on_edges(grid%n_edges), load(grid%n_edges)
    real(dp) :: field(3, grid%n_cells), end_to_end(3 * grid%n_cells)
    complex(dp) :: phasors(3, 2)
    integer, allocatable :: cells(:)
    call ok(cotree_geometry_volumes(geometry, volumes))
    call check(vanishes(6 * volumes - 1), 'the volumes')
    on_edges = times(grid%g, matmul(uniform, grid%xyz))
    call fails(cotree_geometry_cell_field(geometry, COTREE_SPACE_EDGE, on_edges, field(:, 2:)), &
               COTREE_ERROR_SIZE, 'field')
    call ok(cotree_geometry_cell_field(geometry, COTREE_SPACE_EDGE, on_edges, field))
    call ok(cotree_geometry_cell_field(geometry, COTREE_SPACE_EDGE, on_edges, end_to_end))
    call check(is_uniform(field, 1.0_dp) .and. near(end_to_end, pack(field, .true.)), 'vectors of either rank')
    call ok(cotree_geometry_point_field(geometry, COTREE_SPACE_EDGE, on_edges * (2.0_dp, 5.0_dp), points, phasors))
    call check(is_uniform(real(phasors), 2.0_dp) .and. is_uniform(aimag(phasors), 5.0_dp), 'phasors at real points')
    call ok(cotree_geometry_locate(geometry, points, list))
    call take_items(list, cells)
    call check(all((cells - 1) / 6 == [0, 3]), 'the cubes of the points')

    call ok(cotree_geometry_load(geometry, COTREE_SPACE_EDGE, field, load))
    call ok(cotree_geometry_matrix(geometry, COTREE_SPACE_EDGE, matrix, weights=6 * volumes + 1))
    call take(matrix, mass)
    call check(near(times(mass, on_edges), 2 * load), 'the weighted mass matrix and the load')
  end subroutine

  ! With n x H that of a uniform field on the whole boundary, B is mu times that field.
  subroutine loop_basis()
    real(dp), parameter :: mu = 4
    type(cotree_flux) :: basis
    type(cotree_matrix) :: matrix
    type(csr) :: stiffness
    real(dp), allocatable :: load(:), coefficients(:)
    real(dp) :: b(3, grid%n_cells), at_points(3, 2), fluxes(grid%n_faces)
    integer :: n_loops
    call ok(cotree_flux_new(geometry, COTREE_FLUX_GAUGED, basis))
    call ok(cotree_flux_statistic(basis, COTREE_FLUX_LOOPS, n_loops))
    call check(n_loops == grid%n_faces - grid%n_cells, 'as many loops as fluxes without divergence')
    call ok(cotree_flux_set(basis, COTREE_FLUX_PERMEABILITY, spread(mu, 1, grid%n_cells)))
    call fails(cotree_flux_set(basis, COTREE_FLUX_SOURCE_FIELD, spread(uniform, 1, grid%n_cells)), &
               COTREE_ERROR_SIZE, 'values has 24 rows')
    call ok(cotree_flux_set(basis, COTREE_FLUX_SOURCE_FIELD, spread(uniform, 2, grid%n_cells)))
    call ok(cotree_flux_matrix(basis, COTREE_FLUX_STIFFNESS, matrix))
    call take(matrix, stiffness)
    allocate(load(n_loops), coefficients(n_loops))
    call ok(cotree_flux_load(basis, load))
    coefficients(:) = real_solution(dense(stiffness), load)
    call ok(cotree_flux_cell_field(basis, coefficients, b))
    call ok(cotree_flux_point_field(basis, coefficients, points, at_points))
    call check(is_uniform(b, mu) .and. is_uniform(at_points, mu), 'B = mu H')
    call ok(cotree_flux_face_fluxes(basis, coefficients, fluxes))
    call check(vanishes(times(grid%d, fluxes)) .and. .not. vanishes(fluxes), 'fluxes without divergence')
    call cotree_free(basis)
  end subroutine

end program
