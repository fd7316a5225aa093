# Each driver prints the seconds that its work took, and then its answer.
function(add_driver name)
    add_executable(${name} drivers/${name}.cpp)
    target_include_directories(${name} PRIVATE ${PROJECT_SOURCE_DIR})
    target_link_libraries(${name} PRIVATE fmt::fmt ${ARGN})
endfunction()

add_driver(count_suffice suffice)
add_driver(count_sdsl sdsl divsufsort divsufsort64)
add_driver(random_reads)
add_driver(sort_suffixes suffice divsufsort PkgConfig::xxhash)

# The peer is compiled for this very machine. Suffice stays as it is released.
target_compile_options(count_sdsl PRIVATE -O3 -march=native)
