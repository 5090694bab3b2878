export interface GeneratorExpressionSpec {
  /** How many parameters it takes. `max` is infinite too where the last may hold commas. */
  readonly min: number;
  readonly max: number;
  /** The words that its first parameter can be, for `LIST`, `PATH` and `STRING`. */
  readonly operations?: readonly string[];
  readonly since?: string;
}

const MANY = Infinity;
const LANGUAGES = "{C,CXX,CUDA@3.15,OBJC@3.16,OBJCXX@3.16,Fortran,HIP@3.21}";
const ANY_LANGUAGE = LANGUAGES.replace(/@[\d.]+/g, "");
const IMPORT_FILES = "TARGET_{IMPORT,LINKER_IMPORT,LINKER_LIBRARY}_FILE";

/** Braces expand as in a shell, and `@` gives the version that brought a name. */
const NAMES: readonly (readonly [min: number, max: number, names: string])[] = [
  [
    0,
    MANY,
    `ANGLE-R COMMA SEMICOLON QUOTE@3.30 CONFIG CONFIGURATION PLATFORM_ID INSTALL_PREFIX
    COMPILE_LANGUAGE@3.3 {LINK_LANGUAGE,DEVICE_LINK,HOST_LINK}@3.18 ${LANGUAGES}_COMPILER_ID
    ${ANY_LANGUAGE}_COMPILER_{FRONTEND_VARIANT@3.30,LINKER_ID@4.2,LINKER_FRONTEND_VARIANT@4.2}
    ISPC_COMPILER_{ID@3.19,FRONTEND_VARIANT@3.30}`,
  ],
  [0, 1, `${LANGUAGES}_COMPILER_VERSION ISPC_COMPILER_VERSION@3.19`],
  [
    1,
    1,
    `BOOL NOT COMPILE_ONLY@3.27 LINK_ONLY@3.1 REMOVE_DUPLICATES@3.15 SHELL_PATH@3.4
    TARGET_{EXISTS@3.12,NAME_IF_EXISTS@3.12,POLICY,INTERMEDIATE_DIR@4.2}
    TARGET_BUNDLE_{DIR@3.9,CONTENT_DIR@3.9,DIR_NAME@3.24} TARGET_RUNTIME_{DLLS@3.21,DLL_DIRS@3.27}
    TARGET_{,LINKER_}FILE{,_NAME,_DIR,_PREFIX@3.15,_SUFFIX@3.15}
    TARGET_{SONAME_FILE,SONAME_IMPORT_FILE@3.27,PDB_FILE@3.1}{,_NAME,_DIR}
    ${IMPORT_FILES}{,_NAME,_DIR,_PREFIX,_SUFFIX}@3.27`,
  ],
  [
    1,
    2,
    `TARGET_PROPERTY SOURCE_EXISTS@4.3 TARGET_{,LINKER_,PDB_}FILE_BASE_NAME@3.15
    ${IMPORT_FILES}_BASE_NAME@3.27`,
  ],
  [
    1,
    MANY,
    `0 1 AND OR {BUILD,INSTALL}_INTERFACE BUILD_LOCAL_INTERFACE@3.26 {COMMAND,OUTPUT}_CONFIG@3.20
    COMPILE_FEATURES@3.1 GENEX_EVAL@3.12 LINK_{GROUP,LIBRARY}@3.24 {LOWER,UPPER}_CASE
    MAKE_C_IDENTIFIER TARGET_NAME TARGET_OBJECTS@3.1 STRING@4.3`,
  ],
  [
    2,
    2,
    `{,STR}EQUAL STR{LESS,GREATER}{,_EQUAL}@4.3 VERSION_EQUAL VERSION_{LESS,GREATER}{,_EQUAL@3.7}
    IN_LIST@3.12 PATH_EQUAL@3.24 FILE_SET_EXISTS@4.3`,
  ],
  [2, 3, "SOURCE_PROPERTY@4.3"],
  [
    2,
    MANY,
    `COMPILE_LANG_AND_ID@3.15 LINK_LANG_AND_ID@3.18 JOIN LIST@3.27 PATH@3.24
    TARGET_GENEX_EVAL@3.12`,
  ],
  [3, 3, "IF@3.8 FILTER@3.15 FILE_SET_PROPERTY@4.3"],
];

const OPERATIONS: Readonly<Record<string, string>> = {
  LIST: `LENGTH GET SUBLIST FIND JOIN APPEND PREPEND INSERT POP_{BACK,FRONT} FILTER TRANSFORM
    REMOVE_{ITEM,AT,DUPLICATES} REVERSE SORT`,
  PATH: `{GET,HAS}_{ROOT_NAME,ROOT_DIRECTORY,ROOT_PATH,FILENAME,EXTENSION,STEM}
    {GET,HAS}_{RELATIVE_PART,PARENT_PATH} IS_{ABSOLUTE,RELATIVE,PREFIX} APPEND
    {CMAKE,NATIVE,NORMAL,RELATIVE,ABSOLUTE}_PATH {REMOVE,REPLACE}_{FILENAME,EXTENSION}`,
  STRING: `LENGTH SUBSTRING FIND MATCH JOIN ASCII TIMESTAMP RANDOM UUID REPLACE APPEND PREPEND
    TOLOWER TOUPPER STRIP QUOTE HEX HASH MAKE_C_IDENTIFIER`,
};

let table: Map<string, GeneratorExpressionSpec> | undefined;

/** The generator expressions of CMake, by name. */
export function generatorExpressions(): ReadonlyMap<string, GeneratorExpressionSpec> {
  return (table ??= new Map(
    NAMES.flatMap(([min, max, names]) =>
      expand(names).map((word) => {
        const name = word.replace(/@[\d.]+/, "");
        const operations = name in OPERATIONS ? expand(OPERATIONS[name]) : undefined;
        return [name, { min, max, operations, since: /@([\d.]+)/.exec(word)?.[1] }];
      }),
    ),
  ));
}

function expand(words: string): string[] {
  return words.split(/\s+/).flatMap((word) => {
    const [braces, choices] = /\{(.*?)\}/.exec(word) ?? [];
    return braces ? choices.split(",").flatMap((one) => expand(word.replace(braces, one))) : word;
  });
}
