import type { Rule } from "../rule.js";
import { badInstallPath } from "./bad-install-path.js";
import { brokenPackageConfig } from "./broken-package-config.js";
import { invalidExport } from "./invalid-export.js";
import { packageNameMismatch } from "./package-name-mismatch.js";
import { unknownComponent } from "./unknown-component.js";

export const PACKAGING_RULES: readonly Rule[] = [
  packageNameMismatch,
  unknownComponent,
  brokenPackageConfig,
  badInstallPath,
  invalidExport,
];
