! A coil's current from its cut, and the repair of a current.
program currents
  use support
  implicit none
  type(box) :: grid
  type(cotree_region) :: ring
  type(cotree_currents) :: coil
  type(cotree_source) :: source
  real(dp), allocatable :: current(:), round_section(:)

  call make_box([5, 5, 3], grid)
  ring = ring_in(grid)
  round_section = path_through(grid, [2,2,0, 2,2,3, 2,0,3, 2,0,0, 2,2,0])
  allocate(current(grid%n_faces))
  call ok(cotree_source_new(grid%mesh, source))
  call fails(cotree_currents_new(grid%mesh, coil, ring, weights=[1.0_dp]), COTREE_ERROR_SIZE, 'weights')
  call ok(cotree_currents_new(grid%mesh, coil, ring, weights=2 + noise(grid%n_faces, 1)))
  call from_a_cut()
  call repairs()
  call cotree_free(source)
  call cotree_free(coil)
  call cotree_free(ring)
  call cotree_free(grid%mesh)

contains

  ! By Ampere's law.
  real(dp) function ampere_turns()
    real(dp) :: field(grid%n_edges)
    call ok(cotree_source_solve(source, current, field))
    ampere_turns = dot_product(field, round_section)
  end function

  subroutine from_a_cut()
    type(cotree_options) :: air
    type(cotree_cuts) :: cuts
    type(cotree_matrix) :: matrix
    type(csr) :: rows
    real(dp) :: found(2)
    air = around(ring)
    call ok(cotree_cuts_new(grid%mesh, cuts, air))
    call ok(cotree_cuts_matrix(cuts, matrix))
    call fails(cotree_currents_stranded_coil(coil, matrix, 1, 7.0_dp, transpose(grid%xyz), current), &
               COTREE_ERROR_SIZE, 'coordinates has 144 rows, but needs 3')
    call ok(cotree_currents_stranded_coil(coil, matrix, 1, 7.0_dp, grid%xyz, current))
    found(1) = ampere_turns()
    call fails(cotree_currents_coil(coil, matrix, 1, 5.0_dp, current(2:)), COTREE_ERROR_SIZE, 'current')
    call ok(cotree_currents_coil(coil, matrix, 1, 5.0_dp, current))
    found(2) = ampere_turns()
    call take(matrix, rows)
    call check(near(abs(found), [7.0_dp, 5.0_dp]), 'the ampere-turns')
    call check(near(found(2:), 5 * times(rows, round_section)), 'in the direction of the cut')
    call cotree_free(cuts)
    call cotree_free(air)
  end subroutine

  subroutine repairs()
    real(dp) :: given(grid%n_faces, 2), repaired(grid%n_faces, 2), changes(2), change(1)
    complex(dp) :: phasor(grid%n_faces)
    given(:, 1) = current
    given(:, 2) = current * (1 + 0.1_dp * noise(grid%n_faces, 2))
    call fails(cotree_currents_repair(coil, given, repaired, change), COTREE_ERROR_SIZE, 'changes')
    call ok(cotree_currents_repair(coil, given, repaired, changes))
    call check(near(repaired(:, 1), current) .and. vanishes(changes(:1)), 'a sound current stays')
    call check(vanishes(times(grid%d, repaired(:, 2))) .and. changes(2) > 1e-3_dp, 'the other loses its divergence')
    call ok(cotree_currents_repair(coil, given(:, 2) * (0.0_dp, 1.0_dp), phasor, change))
    call check(near(aimag(phasor), repaired(:, 2)) .and. near(change, changes(2:)), 'a phasor has a real change')
    call ok(cotree_currents_repair(coil, given(:, 2), current))
    call check(near(current, repaired(:, 2)), 'the changes are optional')
  end subroutine

end program
