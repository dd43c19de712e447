# Builds the library with Cargo inside another project, and defines newtope::newtope.
cmake_minimum_required(VERSION 3.16...3.25)
project(newtope LANGUAGES NONE)

if(TARGET newtope::newtope)
  return()
endif()

find_program(NEWTOPE_CARGO cargo HINTS "$ENV{CARGO_HOME}/bin" PATHS "$ENV{HOME}/.cargo/bin")
if(NOT NEWTOPE_CARGO)
  message(FATAL_ERROR "newtope needs cargo. Install Rust, or set NEWTOPE_CARGO to the program.")
endif()
# GMP's own build would miss these much later, deep in a long log.
foreach(tool m4 make)
  string(TOUPPER "NEWTOPE_${tool}" variable)
  find_program(${variable} ${tool})
  mark_as_advanced(${variable})
  if(NOT ${variable})
    message(FATAL_ERROR "newtope needs ${tool} to build its copy of GMP. On Debian: apt-get install ${tool}")
  endif()
endforeach()

set(NEWTOPE_TARGET_DIR "${CMAKE_CURRENT_BINARY_DIR}/target" CACHE PATH "Where Cargo builds newtope")
get_filename_component(root "${CMAKE_CURRENT_SOURCE_DIR}" DIRECTORY)
set(library "${CMAKE_CURRENT_BINARY_DIR}/libnewtope.so.0")

# This always runs, since only Cargo knows what is out of date. The copy has the name that the
# loader looks for.
add_custom_target(newtope_cargo ALL
  COMMAND "${CMAKE_COMMAND}" -E env NEWTOPE_SONAME=1
          "${NEWTOPE_CARGO}" build --release --locked --lib --no-default-features
          --manifest-path "${root}/Cargo.toml" --target-dir "${NEWTOPE_TARGET_DIR}"
  COMMAND "${CMAKE_COMMAND}" -E copy_if_different "${NEWTOPE_TARGET_DIR}/release/libnewtope.so" "${library}"
  BYPRODUCTS "${library}"
  COMMENT "Building newtope. The first build compiles GMP and takes a few minutes."
  USES_TERMINAL VERBATIM)

add_library(newtope::newtope SHARED IMPORTED GLOBAL)
set_target_properties(newtope::newtope PROPERTIES
  IMPORTED_LOCATION "${library}"
  IMPORTED_SONAME libnewtope.so.0
  INTERFACE_INCLUDE_DIRECTORIES "${root}/include")
add_dependencies(newtope::newtope newtope_cargo)
