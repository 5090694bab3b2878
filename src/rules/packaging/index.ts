import type { Rule } from "../rule.js";
import { badInstallPath } from "./bad-install-path.js";
import { brokenPackageConfig } from "./broken-package-config.js";
import { invalidExport } from "./invalid-export.js";
import { packageNameMismatch } from "./package-name-mismatch.js";
import { unknownComponent } from "./unknown-component.js";
import { unreachableFallback } from "./unreachable-fallback.js";

export const PACKAGING_RULES: readonly Rule[] = [
  packageNameMismatch,
  unknownComponent,
  unreachableFallback,
  brokenPackageConfig,
  badInstallPath,
  invalidExport,
];
