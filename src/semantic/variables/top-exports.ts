import { blocksAround } from "../../symbols/blocks.js";
import { scopesOf } from "../../symbols/symbols.js";
import type { Use } from "../../symbols/use.js";
import { findScenario } from "../build/search.js";
import type { Model } from "../model.js";
import { runsOf } from "./runs.js";

/** `set(X … PARENT_SCOPE)` in the top `CMakeLists.txt`, where it runs when the project is built alone. */
export function findExportsAtTop(model: Model): Use[] {
  const { top } = model.files;
  const exports = (top ? scopesOf(top)[0].uses : []).filter(
    (use) =>
      use.kind === "export" &&
      use.command.id === "set" &&
      blocksAround(use).every(({ type }) => type !== "block"),
  );
  // One finding tells of them all.
  const first = exports.find(({ command }) =>
    runsOf(model)
      .of(command)
      .some(
        ({ build, event }) =>
          build.isStandalone &&
          !event.caller &&
          findScenario(build, (scenario) => scenario.runs(event) === "yes"),
      ),
  );
  return first ? [first] : [];
}
