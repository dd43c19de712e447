# Run with `cmake -P`: builds the crate at ROOT with CARGO in TARGET_DIR, and copies the shared library to
# LIBRARY. Cargo says where that is, since a target in its configuration moves it.
cmake_minimum_required(VERSION 3.16...3.25)

set(ENV{NEWTOPE_SONAME} 1)
execute_process(
  COMMAND "${CARGO}" build --release --locked --lib --no-default-features --manifest-path "${ROOT}/Cargo.toml"
          --target-dir "${TARGET_DIR}" --message-format=json-render-diagnostics
  OUTPUT_VARIABLE messages RESULT_VARIABLE status)
if(NOT status EQUAL 0)
  message(FATAL_ERROR "Cargo could not build newtope.")
endif()
if(NOT messages MATCHES "\"([^\"]*newtope\\.(so|dylib|dll))\"")
  message(FATAL_ERROR "Cargo built no shared library of newtope for this target.")
endif()
string(REPLACE "\\\\" "/" built "${CMAKE_MATCH_1}")
configure_file("${built}" "${LIBRARY}" COPYONLY)
