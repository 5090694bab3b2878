import { rmSync } from "node:fs";
import { bundleCli, bundleLibrary, DIST } from "./bundle.js";
import { emitDeclarations } from "./declarations.js";
import { writeLicenses } from "./licenses.js";

const LIBRARY_ENTRIES = { index: "src/index.ts", prettier: "src/prettier/index.ts" };

rmSync(DIST, { recursive: true, force: true });
writeLicenses(bundleCli());
bundleLibrary(LIBRARY_ENTRIES);
emitDeclarations(Object.values(LIBRARY_ENTRIES));
