import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { bundleCli, bundleLibrary, DIST, ROOT } from "./bundle.js";
import { emitDeclarations } from "./declarations.js";
import { writeLicenses } from "./licenses.js";
import { configurationSchema } from "./schema.js";

const LIBRARY_ENTRIES = { index: "src/index.ts", prettier: "src/prettier/index.ts" };

rmSync(DIST, { recursive: true, force: true });
writeLicenses(bundleCli());
bundleLibrary(LIBRARY_ENTRIES);
emitDeclarations(Object.values(LIBRARY_ENTRIES));
writeFileSync(
  join(ROOT, "schema.json"),
  `${JSON.stringify(configurationSchema(), undefined, 2)}\n`,
);
