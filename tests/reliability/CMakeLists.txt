add_library(frozen_indexes INTERFACE)
target_compile_definitions(frozen_indexes INTERFACE
    SUFFICE_FROZEN_DIR="${PROJECT_SOURCE_DIR}/tests/frozen")

# Shared with the fuzz target for indexes.
add_library(damage STATIC damage.cpp every_call.cpp fenced_mapping.cpp)
target_include_directories(damage PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(damage PUBLIC suffice)
target_link_options(damage INTERFACE
    LINKER:--wrap=mmap,--wrap=mmap64,--wrap=munmap,--undefined=__wrap_mmap)
suffice_unite_folders(damage)

# Without the oracles of test_support, which the sanitizer pass has no time to compile.
file(GLOB sources CONFIGURE_DEPENDS *_test.cpp)
add_executable(reliability_tests ${sources})
target_link_libraries(reliability_tests PRIVATE damage frozen_indexes test_main)
suffice_unite_folders(reliability_tests)
add_test(NAME reliability COMMAND reliability_tests)

# For tests/cli/test_interruptions.py.
add_library(faults MODULE faults.cpp)
