const RESULT = "RETURN_VALUE|CAPTURE_CMAKE_ERROR@3.7(<output>) QUIET@3.3";
const PRESET = "PRESET@4.4= PRESETS_FILE@4.4=";
const TEST = `BUILD= APPEND START= END= STRIDE= EXCLUDE|INCLUDE|EXCLUDE_LABEL|INCLUDE_LABEL(<regex>)
  EXCLUDE_FROM_FILE@3.29= INCLUDE_FROM_FILE@3.29=
  EXCLUDE_FIXTURE@3.7|EXCLUDE_FIXTURE_SETUP@3.7|EXCLUDE_FIXTURE_CLEANUP@3.7(<regex>)
  PARALLEL_LEVEL(<level>?) RESOURCE_SPEC_FILE@3.16= TEST_LOAD@3.4= SCHEDULE_RANDOM=
  STOP_ON_FAILURE@3.18 STOP_TIME= REPEAT@3.17= OUTPUT_JUNIT@3.21= COVERAGE_TOOL@4.4= ${PRESET}
  ${RESULT}`;

/** The commands of dashboard scripts, which `ctest -S` runs. */
export const CTEST_COMMANDS: Readonly<Record<string, string>> = {
  ctest_build: `BUILD= APPEND CONFIGURATION= PARALLEL_LEVEL@3.21= FLAGS= PROJECT_NAME= TARGET=
    NUMBER_ERRORS|NUMBER_WARNINGS(<output>) ${PRESET} ${RESULT}`,
  ctest_configure: `BUILD= SOURCE= APPEND OPTIONS= ${PRESET} ${RESULT}`,
  ctest_coverage: `BUILD= APPEND LABELS... ${RESULT}`,
  ctest_empty_binary_directory: "<directory>",
  ctest_memcheck: `${TEST} DEFECT_COUNT@3.8(<output>)`,
  ctest_read_custom_files: "<directory>+",
  ctest_run_script: "NEW_PROCESS RETURN_VALUE(<output>) <script>*",
  ctest_sleep: "<time> <duration>? <time>?",
  ctest_start: `GROUP@3.16= TRACK= APPEND QUIET@3.3 <model>? <source directory>?
    <binary directory>?`,
  ctest_submit: `PARTS... FILES... CDASH_UPLOAD@3.2= CDASH_UPLOAD_TYPE@3.2= SUBMIT_URL@3.14=
    BUILD_ID@3.15(<output>) HTTPHEADER@3.9=+ RETRY_COUNT= RETRY_DELAY= ${RESULT}`,
  ctest_test: TEST,
  ctest_update: `SOURCE= VERSION_ONLY@4.4 VERSION_OVERRIDE@4.4= ${RESULT}`,
  ctest_upload: `FILES...! ${RESULT}`,
};
