! The measurements of TEAM Workshop problem 7 at 50 Hz, as published in its problem sheet. A model transcribed them
! from a scan.
module team7_measurements
  use legacy_solver, only: dp
  implicit none

  ! Bz in gauss at z = 34 mm and x = 0, 18, ..., 288 mm. The columns: line A1B1 (y = 72 mm) at omega t = 0 and
  ! 90 degrees, then line A2B2 (y = 144 mm) at the same two.
  real(dp), parameter :: measured(17, 4) = reshape([ &
    -4.90_dp, -17.88_dp, -22.13_dp, -20.19_dp, -15.67_dp, 0.36_dp, 43.64_dp, 78.11_dp, 71.55_dp, &
    60.44_dp, 53.91_dp, 52.62_dp, 53.81_dp, 56.91_dp, 59.24_dp, 52.78_dp, 27.61_dp, &
    -1.16_dp, 2.84_dp, 4.15_dp, 4.00_dp, 3.07_dp, 2.31_dp, 1.89_dp, 4.97_dp, 12.61_dp, &
    14.15_dp, 13.04_dp, 12.40_dp, 12.05_dp, 12.27_dp, 12.66_dp, 9.96_dp, 2.36_dp, &
    -1.83_dp, -8.50_dp, -13.60_dp, -15.21_dp, -14.48_dp, -5.62_dp, 28.77_dp, 60.34_dp, 61.84_dp, &
    56.64_dp, 53.40_dp, 52.36_dp, 53.93_dp, 56.82_dp, 59.48_dp, 52.08_dp, 26.56_dp, &
    -1.63_dp, -0.60_dp, -0.43_dp, 0.11_dp, 1.26_dp, 3.40_dp, 6.53_dp, 10.25_dp, 11.83_dp, &
    11.83_dp, 11.01_dp, 10.58_dp, 10.80_dp, 10.54_dp, 10.62_dp, 9.03_dp, 1.79_dp], [17, 4])
end module
