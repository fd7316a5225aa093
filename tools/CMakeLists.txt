find_package(CLI11 REQUIRED)

# Everything but main(), so that other programs can share the options, pipeline and writers.
file(GLOB cli_sources CONFIGURE_DEPENDS cli/*/*.cpp)
add_library(suffice_cli STATIC ${cli_sources})
target_include_directories(suffice_cli PUBLIC ${PROJECT_SOURCE_DIR})
target_compile_definitions(suffice_cli PRIVATE SUFFICE_VERSION="${PROJECT_VERSION}")
target_link_libraries(suffice_cli PUBLIC suffice PRIVATE CLI11::CLI11 fmt::fmt Threads::Threads)

# These only read the command line: optimising them would cost build time and gain nothing.
file(GLOB frame_sources CONFIGURE_DEPENDS cli/frame/*.cpp)
set_source_files_properties(${frame_sources} PROPERTIES COMPILE_OPTIONS -Og)

add_executable(suffice_program cli/main.cpp)
target_link_libraries(suffice_program PRIVATE suffice_cli)
set_target_properties(suffice_program PROPERTIES
    OUTPUT_NAME suffice
    RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
