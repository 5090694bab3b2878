# `types: [cmake]` would miss *.cmake.in, hence the pattern. The hooks are serial because each run
# analyses the whole project: parallel batches would only repeat that work.

- id: cmakelint
  name: cmakelint
  description: Apply safe fixes to CMake files, format them, and report what is left
  entry: cmakelint --fix
  language: node
  files: &cmake-files (?i)(^|/)(CMakeLists\.txt|[^/]*\.cmake)(\.in)?$
  require_serial: true

- id: cmakelint-check
  name: cmakelint (check only)
  description: Lint CMake files and check their layout, without changing them
  entry: cmakelint
  language: node
  files: *cmake-files
  require_serial: true

- id: cmakelint-format
  name: cmakelint (format only)
  description: Format CMake files, without linting them
  entry: cmakelint format --in-place
  language: node
  files: *cmake-files
  require_serial: true

- id: cmakelint-system
  name: cmakelint
  description: As the cmakelint hook, with the cmakelint that is on the PATH
  entry: cmakelint --fix
  language: system
  files: *cmake-files
  require_serial: true
