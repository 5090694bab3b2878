import { soleReferenceOf } from "../../parse/references.js";
import type { Operand } from "./condition.js";

/** The values that one of CMake's variables can have. */
export interface ValueSet {
  readonly values: readonly string[];
  /** Words that people expect, in lower case, each with the value that CMake has for it. */
  readonly mistaken: ReadonlyMap<string, string>;
}

function valueSet(values: string, mistaken: Readonly<Record<string, string>>): ValueSet {
  const pairs = Object.entries(mistaken).flatMap(([value, words]) =>
    words.split(" ").map((word) => [word, value] as const),
  );
  return { values: values.split(/\s+/), mistaken: new Map(pairs) };
}

const SYSTEMS = valueSet(
  `ADSP AIX Android ARTOS BeOS BlueGeneL BlueGeneP-dynamic BlueGeneP-static BlueGeneQ-dynamic
   BlueGeneQ-static BSDOS Catamount CrayLinuxEnvironment CYGWIN Darwin DOS DragonFly eCos Emscripten
   Euros FreeBSD Fuchsia Generic Generic-ADSP Generic-ELF GHS-MULTI GNU Haiku HP-UX iOS kFreeBSD
   Linux Midipix Minix MirBSD MP-RAS MSYS NetBSD OpenBSD OpenVMS OS2 OS400 OSF1 QNX RISCos SCO_SV SerenityOS
   SINIX SunOS syllable Tru64 tvOS ULTRIX UNIX_SV UnixWare visionOS WASI watchOS Windows Windows3x
   WindowsCE WindowsKernelModeDriver WindowsPhone WindowsStore Xenix`,
  { Darwin: "apple mac macos macosx osx", Windows: "win32 win64", SunOS: "solaris" },
);

const COMPILERS = valueSet(
  `Absoft ADSP AppleClang ARMCC ARMClang Borland Bruce CCur Clang Compaq Cray CrayClang Diab
   Embarcadero Flang Fujitsu FujitsuClang G95 GHS GNU HP IAR IBMClang IBMFlang Intel IntelLLVM LCC
   LFortran LLVMFlang MSVC NAG NVHPC NVIDIA OpenWatcom OrangeC PathScale PellesC PGI QCC Renesas SCO
   SDCC SunPro Tasking TI TIClang TinyCC VisualAge Watcom XL XLClang zOS`,
  { GNU: "gcc g++ gnucc gnucxx mingw", Clang: "clang++ clang-cl llvm", Intel: "icc", MSVC: "cl" },
);

const POINTER_SIZES = valueSet("1 2 4 8 16", { 4: "32", 8: "64" });

/** A toolchain file may invent a name, so only a near miss of one of these is wrong. */
export function builtinValues(name: string): ValueSet | undefined {
  if (/^CMAKE_(?:HOST_)?SYSTEM_NAME$/.test(name)) return SYSTEMS;
  if (/^CMAKE_(?:C|CXX|CUDA|Fortran|HIP|OBJC|OBJCXX|ASM|\$\{\w+\})_COMPILER_ID$/.test(name))
    return COMPILERS;
  return name === "CMAKE_SIZEOF_VOID_P" ? POINTER_SIZES : undefined;
}

/** The words of a regular expression that only lists alternatives, as `^(a|b)$` does. */
export function alternativesOf(regex: string): string[] {
  const list = regex.replace(/\.\*|[\^$()]/g, "");
  return /^[\w|-]+$/.test(list) && !/\w[(]|[)]\w|\w\.\*\w/.test(regex)
    ? list.split("|").filter(Boolean)
    : [];
}

/** The words that the other side of a comparison shows a reference may expand to. */
export function expectedTexts({ argument, operator, other }: Operand): string[] {
  if (other?.text === undefined) return [];
  const isEqual = operator === "STREQUAL" && other.quoted;
  const words = operator === "MATCHES" ? alternativesOf(other.text) : isEqual ? [other.text] : [];
  const values = builtinValues(soleReferenceOf(argument)?.name ?? "")?.values;
  return values ? words.filter((word) => values.includes(word)) : words;
}
