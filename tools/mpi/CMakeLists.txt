# Only the C interface is used.
set(MPI_CXX_SKIP_MPICXX ON)
find_package(MPI REQUIRED COMPONENTS CXX)

file(GLOB mpi_sources CONFIGURE_DEPENDS *.cpp)
add_executable(suffice_mpi ${mpi_sources})
target_link_libraries(suffice_mpi PRIVATE suffice_cli MPI::MPI_CXX fmt::fmt Threads::Threads)
set_target_properties(suffice_mpi PROPERTIES
    OUTPUT_NAME suffice-mpi
    RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
