// Generated from CMake 4.4 by tools/spec/generate.ts. Do not edit.

/** Longest first, so that ASM_NASM is not read as ASM. */
export const LANGUAGES = [
  "ASM_MARMASM",
  "ASM_POASM",
  "ASM_MASM",
  "ASM_NASM",
  "ASM-ATT",
  "Fortran",
  "CSharp",
  "OBJCXX",
  "Swift",
  "CUDA",
  "ISPC",
  "Java",
  "OBJC",
  "Rust",
  "ASM",
  "CXX",
  "HIP",
  "RC",
  "C",
];
