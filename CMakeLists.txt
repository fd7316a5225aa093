cmake_minimum_required(VERSION 3.25)
project(suffice VERSION 0.1.0 DESCRIPTION "Persistent full-text index engine" LANGUAGES CXX)

option(SUFFICE_PROGRAM "Build the program, its man page and completions" ${PROJECT_IS_TOP_LEVEL})
option(SUFFICE_INSTALL "Add install rules and Debian packages" ${PROJECT_IS_TOP_LEVEL})
option(SUFFICE_PYTHON "Build the Python module" OFF)
option(SUFFICE_TESTS "Build the test suites" OFF)
option(SUFFICE_BENCH "Build the benchmark drivers" OFF)
option(SUFFICE_UNITY "Compile each folder as one unit: faster from scratch, slower after an edit" ON)
option(SUFFICE_MPI "Build suffice-mpi, which needs MPI" OFF)
option(SUFFICE_FUZZ "With the tests, build the fuzz targets; see the preset sanitize" OFF)
option(SUFFICE_WERROR "Treat compiler warnings as errors" OFF)

include(cmake/compiler.cmake)
include(cmake/unity.cmake)
include(cmake/dependencies.cmake)
include(cmake/library.cmake)

if(SUFFICE_PROGRAM)
    add_subdirectory(tools)
endif()

if(SUFFICE_PYTHON)
    add_subdirectory(tools/python)
endif()

if(SUFFICE_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()

if(SUFFICE_BENCH)
    add_subdirectory(bench)
endif()

if(SUFFICE_INSTALL)
    include(cmake/install.cmake)
endif()

if(SUFFICE_INSTALL AND PROJECT_IS_TOP_LEVEL)
    include(cmake/package.cmake)
endif()
