! Shows that the packaged module source compiles and links.
program client
  use cotree
  implicit none
  if (cotree_version() < 100) stop 1
end program client
