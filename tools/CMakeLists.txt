find_package(CLI11 REQUIRED)

# These only read the command line: optimising them would cost build time and gain nothing.
file(GLOB frame_sources CONFIGURE_DEPENDS cli/frame/*.cpp)
add_library(suffice_frame OBJECT ${frame_sources})
target_include_directories(suffice_frame PRIVATE ${PROJECT_SOURCE_DIR})
target_compile_definitions(suffice_frame PRIVATE SUFFICE_VERSION="${PROJECT_VERSION}")
target_compile_options(suffice_frame PRIVATE -Og)
target_link_libraries(suffice_frame PRIVATE suffice CLI11::CLI11 fmt::fmt)
suffice_unite_folders(suffice_frame)

# Everything but main(), so that other programs can share the options, pipeline and writers.
file(GLOB cli_sources CONFIGURE_DEPENDS cli/*/*.cpp)
list(REMOVE_ITEM cli_sources ${frame_sources})
add_library(suffice_cli STATIC ${cli_sources})
target_include_directories(suffice_cli PUBLIC ${PROJECT_SOURCE_DIR})
target_compile_definitions(suffice_cli PRIVATE SUFFICE_VERSION="${PROJECT_VERSION}")
target_link_libraries(suffice_cli PUBLIC suffice PRIVATE suffice_frame fmt::fmt Threads::Threads)
suffice_unite_folders(suffice_cli)

add_executable(suffice_program cli/main.cpp)
target_link_libraries(suffice_program PRIVATE suffice_cli)
set_target_properties(suffice_program PROPERTIES
    OUTPUT_NAME suffice
    RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

add_subdirectory(manual)

if(SUFFICE_MPI)
    add_subdirectory(mpi)
endif()
