import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { bundleCli, bundleLibrary, bundleServer, DIST, LIBRARY_ENTRIES, ROOT } from "./bundle.js";
import { emitDeclarations } from "./declarations.js";
import { writeLicenses } from "./licenses.js";
import { configurationSchema } from "./schema.js";

rmSync(DIST, { recursive: true, force: true });
writeLicenses([...bundleCli(), ...bundleServer()]);
bundleLibrary();
emitDeclarations(Object.values(LIBRARY_ENTRIES));
writeFileSync(
  join(ROOT, "schema.json"),
  `${JSON.stringify(configurationSchema(), undefined, 2)}\n`,
);
