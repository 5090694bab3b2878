// The targets that CMake's own modules create, in the notation of `EcosystemCommand`.

import type { CreatedTarget } from "./ecosystems/types.js";
import { standardModule } from "./modules.js";

const BY_COMMAND: readonly (readonly [RegExp, readonly CreatedTarget[]])[] = [
  [
    /^(?:cuda|python[23]?|swig)_add_(?:library|module)$/,
    [{ name: "$1", kind: "library" }, { name: "$1_*" }],
  ],
  [/^pkg_(?:check_modules|search_module)$/, [{ name: "PkgConfig::$1*" }]],
  [/^cuda_add_executable$/, [{ name: "$1", kind: "executable" }]],
  [
    /^externalproject_add(?:_step|_steptargets)?$/,
    [
      { name: "$1", kind: "custom" },
      { name: "$1-*", kind: "custom" },
    ],
  ],
  [
    /^(?:add_jar|doxygen_add_docs|externaldata_add_target|android_add_test_data)$/,
    [{ name: "$1", kind: "custom" }],
  ],
  [/^(?:matlab_add_mex|java_add_\w+)$/, [{ name: "$(NAME)", kind: "library" }]],
  [
    /^(?:create_java(?:doc|h)|gettext_\w+|cmake_add_fortran_subdirectory|cxxtest_add_test|qt4_\w+)$/,
    [{ name: "*" }],
  ],
];

const DASHBOARDS = ["Experimental*", "Nightly*", "Continuous*"].map((name) => ({
  name,
  kind: "custom" as const,
}));

export function moduleTargets(id: string): readonly CreatedTarget[] {
  return BY_COMMAND.find(([pattern]) => pattern.test(id))?.[1] ?? [];
}

/** By the name that `include()` takes. */
export function includedTargets(module: string): readonly CreatedTarget[] {
  if (module === "CTest" || module === "CTestTargets" || module === "Dart") return DASHBOARDS;
  return /^Find(?!Package)/.test(module) && standardModule(module) ? [{ name: "*::*" }] : [];
}

/** These find modules try the package's configuration file first, or use other namespaces. */
const OPEN_PACKAGES =
  /^(?:Boost|CUDA|CUDAToolkit|CURL|DCMTK|GDAL|GLEW|GTest|GTK2|HDF5|Protobuf|Qt\d?|TIFF|wxWidgets)$/;

/** The namespaces of the targets that a find module imports, those of the modules that it loads too. */
export function importedNamespaces(name: string): readonly string[] | undefined {
  const loaded = standardModule(`Find${name}`)?.includes ?? [];
  const names = [name, ...loaded.flatMap((each) => /^Find(.+)/.exec(each)?.[1] ?? [])];
  return names.some((each) => OPEN_PACKAGES.test(each)) ? undefined : names;
}

/** Targets that CMake's generators make themselves. */
export function isReservedTargetName(name: string): boolean {
  return /^(?:all|all_verify_\w*header_sets|ALL_BUILD|clean|edit_cache|help|install|INSTALL|preinstall|rebuild_cache|ZERO_CHECK)$/.test(
    name,
  );
}

/** Targets that came later than their find modules, each of which has the name of the namespace. */
const IMPORTED_SINCE: Readonly<Record<string, string>> = {
  "3.1": "Threads::Threads ZLIB::ZLIB GLEW::GLEW GLUT::GLUT",
  "3.4": "OpenSSL::Crypto OpenSSL::SSL",
  "3.5": "PNG::PNG TIFF::TIFF XercesC::XercesC",
  "3.7": "OpenCL::OpenCL",
  "3.8": "OpenGL::GL OpenGL::GLU",
  "3.9": `MPI::MPI_C MPI::MPI_CXX MPI::MPI_Fortran OpenMP::OpenMP_C OpenMP::OpenMP_CXX
    OpenMP::OpenMP_Fortran`,
  "3.10": "EXPAT::EXPAT Freetype::Freetype OpenGL::OpenGL OpenGL::GLX OpenGL::EGL",
  "3.12": "ALSA::ALSA BZip2::BZip2 CURL::libcurl JPEG::JPEG LibXml2::LibXml2",
  "3.14": "GDAL::GDAL GIF::GIF LibLZMA::LibLZMA PostgreSQL::PostgreSQL",
  "3.15": "Cups::Cups Python::Module Python3::Module",
  "3.16": "GnuTLS::GnuTLS",
  "3.17": "LibArchive::LibArchive",
  "3.18": "BLAS::BLAS LAPACK::LAPACK LibXslt::LibXslt LibXslt::LibExslt OpenSSL::applink",
  "3.19": "HDF5::HDF5 SDL::SDL TIFF::CXX",
  "3.20": "Intl::Intl",
  "3.21": "Vulkan::Headers",
  "3.24": "JNI::JNI",
  "3.25": "OpenAL::OpenAL",
  "3.27": "OpenGL::GLES2 OpenGL::GLES3 wxWidgets::wxWidgets",
};

const importedTargets = new Map(
  Object.entries(IMPORTED_SINCE).flatMap(([since, names]) =>
    names.split(/\s+/).map((name) => [name, { packageName: name.split("::")[0], since }]),
  ),
);

export function importedTargetSince(
  name: string,
): { packageName: string; since: string } | undefined {
  return importedTargets.get(name);
}
