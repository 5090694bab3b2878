// What is known about the commands and variables of Qt, KDE, ROS, vcpkg and others.
export { ecosystemCommand, ecosystemSignature } from "./commands.js";
export { matchesPattern, namesInCall } from "./patterns.js";
export {
  ecosystemEntryFile,
  ecosystemModule,
  ecosystemPackage,
  ecosystemRunning,
} from "./providers.js";
export type { CreatedTarget, Ecosystem, EcosystemCommand, EcosystemProvider } from "./types.js";
export { isEcosystemVariable } from "./variables.js";
