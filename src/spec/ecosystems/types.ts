export type Ecosystem =
  | "ament"
  | "catch2"
  | "catkin"
  | "conan"
  | "corrosion"
  | "cpm"
  | "doctest"
  | "ecm"
  | "esp-idf"
  | "juce"
  | "llvm"
  | "nanobind"
  | "pico"
  | "pybind11"
  | "qt"
  | "rapids"
  | "vcpkg"
  | "zephyr";

/**
 * What a call may do, on any path and in any known version. The names are patterns: `*` is any
 * text, `$1` the first argument outside the keywords, `$2+` each of those from the second on,
 * `$(NAME)` each value of the keyword `NAME`, and `$(output)` each argument whose role is to name a
 * variable that is set. `namesInCall` fills them in.
 */
export interface EcosystemCommand {
  readonly ecosystem: Ecosystem;
  /** In the caller's scope or in the cache. */
  readonly writes: readonly string[];
  /** Besides those that `isEcosystemVariable` knows, and CMake's own. */
  readonly reads: readonly string[];
  readonly targets: readonly CreatedTarget[];
  /** It runs code from elsewhere, which may define any command or target. */
  readonly loadsCode: boolean;
}

export type TargetKind = "executable" | "library" | "custom";

export interface CreatedTarget {
  readonly name: string;
  /** Missing when the arguments or the platform decide. */
  readonly kind?: TargetKind;
}

/** What a module, a package or an entry file gives to the code after it. */
export interface EcosystemProvider {
  readonly ecosystem: Ecosystem;
  /** The variables that it may set. A `*` stands for any text. */
  readonly variables: readonly string[];
  /** Besides those that `isEcosystemVariable` knows, and CMake's own. */
  readonly reads: readonly string[];
  /** The standard modules that it may load. */
  readonly includes: readonly string[];
  /** It runs code from elsewhere, which may define any command or target. */
  readonly loadsCode: boolean;
}
