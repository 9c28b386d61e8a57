! Gauges Elmer's WhitneyAVSolver and WhitneyAVHarmonicSolver on one process, so that a direct solver can take them.
! In the solver's section:
!
!   Before Linsolve = "CotreeGauge" "CotreeGauge"
!   Use Tree Gauge = Logical False
!   Linear System Solver = Direct
function CotreeGauge(Model, Solver, A, b, x, n, n_parts, norm) result(has_solved)
  use DefUtils
  use cotree
  implicit none
  type(Model_t) :: Model
  type(Solver_t) :: Solver
  type(Matrix_t), pointer :: A
  integer :: n, n_parts, has_solved
  real(dp) :: b(n), x(n), norm
  type(cotree_gauge), save :: gauge

  has_solved = 0
  ! Elmer's nodal solves, such as the repair of a current, come through the same hook.
  if (all(Solver%Variable%Perm(Solver%Mesh%NumberOfNodes + 1:) == 0)) return
  if (cotree_is_null(gauge) .or. Solver%MeshChanged) call make_gauge(Solver%Mesh, Solver%Variable%Perm)
  ! Elmer has fixed its walls already, and we read them from A and b. A harmonic unknown has two parts.
  call check(cotree_gauge_fix_system(gauge, COTREE_STORAGE_FULL + (n_parts - 1) * COTREE_STORAGE_INTERLEAVED, &
    A%Rows, A%Cols, A%Values, b))

contains

  subroutine make_gauge(mesh, unknown_of)
    type(Mesh_t), intent(in) :: mesh
    integer, intent(in) :: unknown_of(:)
    integer :: k, n_edges, n_cells, first
    integer, allocatable :: ends(:, :), cells(:, :), unknowns(:)
    type(cotree_complex) :: complex
    type(cotree_options) :: options
    type(cotree_list) :: edges

    if (ParEnv%PEs > 1 .or. HaveRestrictionMatrix(A)) call Fatal('CotreeGauge', 'Needs one process, and no mortar')
    n_edges = mesh%NumberOfEdges
    n_cells = mesh%NumberOfBulkElements
    allocate(ends(2, n_edges), cells(12, n_cells), source=0)
    do k = 1, n_edges
      ends(:, k) = [minval(mesh%Edges(k)%NodeIndexes(1:2)), maxval(mesh%Edges(k)%NodeIndexes(1:2))]
    end do
    do k = 1, n_cells
      cells(:mesh%Elements(k)%Type%NumberOfEdges, k) = mesh%Elements(k)%EdgeIndexes
    end do
    call check(cotree_complex_from_tables(1, mesh%NumberOfNodes, n_edges, ends, n_cells, 12, cells, complex))

    ! The edges follow the nodes. Conforming periodic twins share an unknown, one perhaps with the opposite sign.
    first = mesh%NumberOfNodes
    unknowns = unknown_of(first + 1:first + n_edges)
    if (Solver%PeriodicFlipActive) unknowns = merge(-unknowns, unknowns, mesh%PeriodicFlip(first + 1:first + n_edges))
    call check(cotree_list_new(unknowns, edges))
    call check(cotree_options_new(options))
    call check(cotree_options_set_system(options, n / n_parts, edges))
    call check(cotree_options_set_tolerance(options, 1d-6)) ! Elmer finds its currents by iteration
    call cotree_free(gauge)
    call check(cotree_gauge_new(complex, gauge, options))
    call Info('CotreeGauge', 'Made the gauge', Level=3)

    call cotree_free(options)
    call cotree_free(edges)
    call cotree_free(complex)
  end subroutine

  subroutine check(status)
    integer, intent(in) :: status
    if (status /= COTREE_OK) call Fatal('CotreeGauge', cotree_last_error())
  end subroutine

end function
