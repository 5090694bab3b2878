cmake_minimum_required(VERSION 4.4)
project(demo LANGUAGES NONE)
cmake_instrumentation(API_VERSION 1 DATA_VERSION 1.1 OPTIONS captureOutput compileTrace)
cmake_file_api(QUERY API_VERSION 1 CODEMODEL 2.11)
