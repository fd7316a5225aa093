# What `cmake --install` gives. Each component becomes one Debian package.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

set(config_dir ${CMAKE_INSTALL_LIBDIR}/cmake/suffice)
install(TARGETS suffice EXPORT suffice-targets
    ARCHIVE COMPONENT library
    INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
list(TRANSFORM public_include_dirs APPEND /suffice OUTPUT_VARIABLE public_header_dirs)
install(DIRECTORY ${public_header_dirs} TYPE INCLUDE COMPONENT library)
install(EXPORT suffice-targets NAMESPACE suffice:: DESTINATION ${config_dir} COMPONENT library)
write_basic_package_version_file(suffice-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES cmake/suffice-config.cmake ${PROJECT_BINARY_DIR}/suffice-config-version.cmake
    DESTINATION ${config_dir} COMPONENT library)

if(SUFFICE_PROGRAM)
    set(manual_dir ${PROJECT_BINARY_DIR}/manual)
    set(data_dir ${CMAKE_INSTALL_DATADIR})
    install(TARGETS suffice_program RUNTIME COMPONENT program)
    install(FILES ${manual_dir}/suffice.1
        DESTINATION ${CMAKE_INSTALL_MANDIR}/man1 COMPONENT program)
    install(FILES ${manual_dir}/suffice.bash RENAME suffice
        DESTINATION ${data_dir}/bash-completion/completions COMPONENT program)
    install(FILES ${manual_dir}/suffice.zsh RENAME _suffice
        DESTINATION ${data_dir}/zsh/site-functions COMPONENT program)
    install(FILES ${manual_dir}/suffice.fish
        DESTINATION ${data_dir}/fish/vendor_completions.d COMPONENT program)
    install(FILES README.md TYPE DOC COMPONENT program)
    install(DIRECTORY docs TYPE DOC COMPONENT program FILES_MATCHING PATTERN *.md PATTERN *.svg)
endif()

if(TARGET suffice_mpi)
    install(TARGETS suffice_mpi RUNTIME COMPONENT mpi)
endif()
