/** Deprecated commands that scripts may use too. */
export const DEPRECATED_SCRIPTING_COMMANDS: Readonly<Record<string, string>> = {
  build_name: "deprecated 3.0; removed 4.0; <cached-output>",
  exec_program: `deprecated 3.0; <program> <working directory>? / ARGS(<argument:command-line>*)
    OUTPUT_VARIABLE|RETURN_VALUE(<output>)`,
  make_directory: "deprecated 3.0; <directory>",
  remove: "deprecated 3.0; <update> / <value>*",
  use_mangled_mesa: "deprecated 3.0; removed 4.0; <Mesa directory> <output directory>",
  write_file: "deprecated 3.0; <file> / APPEND <content>+",
};

export const DEPRECATED_PROJECT_COMMANDS: Readonly<Record<string, string>> = {
  export_library_dependencies: "deprecated 3.0; removed 4.0; <file> / APPEND",
  install_files: "deprecated 3.0; <directory> / <extension or file>* FILES...",
  install_programs: "deprecated 3.0; <directory> / <file>* FILES...",
  install_targets: "deprecated 3.0; <directory> / RUNTIME_DIRECTORY= <target>+",
  load_command: "deprecated 3.0; removed 4.0; <command> / <location>*",
  output_required_files: "deprecated 3.0; removed 4.0; <source file> <output file>",
  // Qt 5.15 and 6 replace these two by commands that take an output and any files.
  qt_wrap_cpp: "deprecated 3.14; <update> / <argument>*",
  qt_wrap_ui: "deprecated 3.14; <update> / <argument>*",
  subdir_depends: "deprecated 3.0; removed 4.0; <directory> / <dependency>*",
  subdirs: "deprecated 3.0; EXCLUDE_FROM_ALL... PREORDER <directory>*",
  utility_source: "deprecated 3.0; removed 4.0; <cached-output> <executable> <path> / <file>*",
  variable_requires: "deprecated 3.0; removed 4.0; <input> <update> / <input>+",
};
