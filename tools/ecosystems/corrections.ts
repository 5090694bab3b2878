// What the definitions do not show. Signatures are in the notation of `src/spec/notation.ts`, and
// names in the patterns of `EcosystemCommand`, with blanks between them.
import type { Ecosystem } from "../../src/spec/ecosystems/types.js";

export interface Correction {
  /** Replaces the inferred signature. */
  readonly signature?: string;
  /** Replaces the inferred arguments before the keywords. */
  readonly slots?: string;
  /** Adds keywords, or replaces the inferred ones of the same names. */
  readonly keywords?: string;
  /** Added to what is found. */
  readonly writes?: string;
  readonly reads?: string;
  /** Replaces what is found. Each is `name` or `name=kind`. */
  readonly targets?: string;
  readonly loadsCode?: boolean;
}

/** A key names one or more commands. One that no file defines is added. */
export type Corrections = Readonly<Record<string, Correction>>;

export const CORRECTIONS: Readonly<Partial<Record<Ecosystem, Corrections>>> = {
  cpm: {
    "CPMAddPackage CPMFindPackage": { loadsCode: true },
  },
  "esp-idf": {
    "esp-idf:project": {
      signature: "<name> / <value>*",
      writes: "PROJECT_* $1_* CMAKE_* CONFIG_* IDF_* SDKCONFIG* BUILD_COMPONENTS",
      reads: "COMPONENTS COMPONENT_DIRS TEST_COMPONENTS TEST_EXCLUDE_COMPONENTS",
      targets: "$1.elf=executable",
      loadsCode: true,
    },
  },
  vcpkg: { vcpkg_check_features: { keywords: "FEATURES|INVERTED_FEATURES(<feature:pairs>*)" } },
};
