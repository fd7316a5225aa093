# Each folder keeps the headers that users may include under include/suffice.
file(GLOB_RECURSE library_sources CONFIGURE_DEPENDS format/*.cpp engine/*.cpp)
file(GLOB public_include_dirs CONFIGURE_DEPENDS format/include engine/*/include)

add_library(suffice STATIC ${library_sources})
add_library(suffice::suffice ALIAS suffice)
target_compile_features(suffice PUBLIC cxx_std_20)
set_target_properties(suffice PROPERTIES POSITION_INDEPENDENT_CODE ON)
target_compile_options(suffice PRIVATE -fno-semantic-interposition)
target_include_directories(suffice
    PUBLIC "$<BUILD_INTERFACE:${public_include_dirs}>"
    PRIVATE ${PROJECT_SOURCE_DIR})
target_link_libraries(suffice PRIVATE
    Boost::iostreams $<BUILD_INTERFACE:cereal::cereal> fmt::fmt PkgConfig::xxhash
    simdjson::simdjson TBB::tbb Threads::Threads ZLIB::ZLIB BZip2::BZip2 LibLZMA::LibLZMA
    PkgConfig::zstd)
suffice_unite_folders(suffice)
