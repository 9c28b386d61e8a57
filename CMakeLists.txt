# Builds the library with Cargo, for FetchContent and add_subdirectory. See docs/building.md.
cmake_minimum_required(VERSION 3.16)
project(cotree C)

find_program(COTREE_CARGO cargo HINTS "$ENV{CARGO_HOME}/bin" "$ENV{HOME}/.cargo/bin")
if(NOT COTREE_CARGO)
  message(FATAL_ERROR "Building cotree needs Rust's cargo. Install it, or use a prebuilt cotree package.")
endif()
if(NOT CMAKE_SYSTEM_NAME STREQUAL "Linux" OR CMAKE_CROSSCOMPILING)
  message(FATAL_ERROR "This file builds cotree on and for Linux. See docs/building.md for other systems.")
endif()

include(GNUInstallDirs)
set(libdir "${CMAKE_INSTALL_LIBDIR}")
if(IS_ABSOLUTE "${libdir}")
  file(RELATIVE_PATH libdir "${CMAKE_INSTALL_PREFIX}" "${libdir}")
endif()
set(prefix "${PROJECT_BINARY_DIR}/prefix")
set(shared "${prefix}/${libdir}/libcotree.so.1")
set(static "${prefix}/${libdir}/libcotree.a")

file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/* include/* tools/package/*)
add_custom_command(
  OUTPUT "${shared}" "${static}"
  COMMAND "${COTREE_CARGO}" build --release --locked --lib --target-dir "${PROJECT_BINARY_DIR}/cargo"
  COMMAND "${CMAKE_COMMAND}" -E env "CC=${CMAKE_C_COMPILER}"
          tools/package/install-linux "${PROJECT_BINARY_DIR}/cargo/release/libcotree.a" "${prefix}" "${libdir}"
  DEPENDS ${sources} Cargo.toml Cargo.lock build.rs
  WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}"
  COMMENT "Building cotree"
  USES_TERMINAL VERBATIM)
add_custom_target(cotree_build ALL DEPENDS "${shared}" "${static}")

add_library(cotree::cotree SHARED IMPORTED GLOBAL)
set_target_properties(cotree::cotree PROPERTIES IMPORTED_LOCATION "${shared}" IMPORTED_SONAME libcotree.so.1)

add_library(cotree::static STATIC IMPORTED GLOBAL)
set_target_properties(cotree::static PROPERTIES IMPORTED_LOCATION "${static}" INTERFACE_LINK_LIBRARIES "m;pthread;dl")

foreach(target cotree::cotree cotree::static)
  set_target_properties(${target} PROPERTIES INTERFACE_INCLUDE_DIRECTORIES "${PROJECT_SOURCE_DIR}/include")
  add_dependencies(${target} cotree_build)
endforeach()

set(cotree_FORTRAN_SOURCE "${PROJECT_SOURCE_DIR}/include/cotree.f90" CACHE INTERNAL "The source of the Fortran module")

install(DIRECTORY "${prefix}/" DESTINATION . USE_SOURCE_PERMISSIONS)
