import { effectiveData } from "../config/effective.js";
import { presetReason } from "../config/foreign/configuration.js";
import { createResolver } from "../config/resolver.js";
import { printYaml } from "../config/yaml.js";
import { nodeHost } from "../project/host.js";
import { childPath, displayPath } from "../project/paths.js";
import { realPathOf } from "../project/project.js";
import { printable } from "../report/text.js";
import { Exit, UsageError } from "./exit.js";
import { type ConfiguringFlags, toConfigFlags } from "./options.js";
import { complain, printSource } from "./output.js";

/** What it prints is a configuration file itself. */
export async function runConfig(
  operands: readonly string[],
  flags: ConfiguringFlags,
): Promise<Exit> {
  if (operands.length > 1) throw new UsageError("config takes one file");
  const named = realPathOf(operands[0] ?? ".");
  const path = nodeHost.kind(named) === "directory" ? childPath(named, "CMakeLists.txt") : named;
  const config = await createResolver(toConfigFlags(flags), complain, complain).resolve(path);

  const origins = config.files.map((file) => `From ${displayPath(file)}`);
  const heading = [
    `For ${displayPath(path)}${config.excluded ? ", which is excluded" : ""}`,
    ...(origins.length > 0 || config.excluded ? origins : ["No configuration file applies"]),
    ...(config.presetKeys.length > 0 ? [presetReason(config.presetKeys)] : []),
  ];
  const comments = heading.map((line) => `# ${printable(line)}\n`).join("");
  printSource(comments + (await printYaml(effectiveData(config))));
  return Exit.clean;
}
