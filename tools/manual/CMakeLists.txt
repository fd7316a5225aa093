# The man page and completions, written from the program's own command tables.
file(GLOB manual_sources CONFIGURE_DEPENDS *.cpp)
add_executable(suffice_manual_writer ${manual_sources})
target_compile_definitions(suffice_manual_writer PRIVATE SUFFICE_VERSION="${PROJECT_VERSION}")
target_compile_options(suffice_manual_writer PRIVATE -O0)
target_link_libraries(suffice_manual_writer PRIVATE suffice_cli fmt::fmt)
suffice_unite_folders(suffice_manual_writer)

set(manual_files suffice.1 suffice.bash suffice.zsh suffice.fish)
list(TRANSFORM manual_files PREPEND ${PROJECT_BINARY_DIR}/manual/)
add_custom_command(OUTPUT ${manual_files}
    COMMAND suffice_manual_writer ${PROJECT_BINARY_DIR}/manual
    DEPENDS suffice_manual_writer
    COMMENT "Writing the man page and completions"
    VERBATIM)
add_custom_target(suffice_manual ALL DEPENDS ${manual_files})
