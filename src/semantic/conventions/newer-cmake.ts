import type { Command } from "../../parse/tree.js";
import { isNewerThanTables } from "../../spec/version.js";
import type { Model } from "../model.js";

/**
 * Whether only a CMake newer than the tables can run the command, so that a word which they lack may
 * be valid. It runs the interpreter: ask once there is something to report.
 */
export function isForNewerCMake({ flow }: Model, command: Command): boolean {
  return isNewerThanTables(flow.oldestCMake(command)?.version);
}
