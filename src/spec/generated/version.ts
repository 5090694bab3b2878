// Generated from CMake 4.4 by tools/spec/generate.ts. Do not edit.

/** The newest release of CMake that the tables describe. */
export const NEWEST_CMAKE = "4.4";
