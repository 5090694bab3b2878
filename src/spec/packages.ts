import { PACKAGES } from "./generated/packages.js";
import { rowOf } from "./name-table.js";

/** The main variables of CMake's find module for a package, spelled out. It may have more. */
export function packageVariables(name: string): readonly string[] {
  return rowOf(PACKAGES, name)?.[0].split(",") ?? [];
}

/** These packages install a configuration file under another spelling than CMake's find module has. */
export function hasConfigFileNamed(name: string): boolean {
  return /^(?:expat|freetype|gdal|glew|hdf5|liblzma|libxml2|libxslt|protobuf|tiff|Tiff)$/.test(
    name,
  );
}
