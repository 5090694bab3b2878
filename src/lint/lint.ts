import { Cancelled } from "../common/cancellation.js";
import { assertWithinLimits } from "../parse/limits.js";
import type { Source } from "../parse/source.js";
import type { Model } from "../semantic/model.js";
import type { FileResult } from "./finding.js";
import { runRules } from "./run-rules.js";
import type { Settings } from "./settings.js";

export interface FileJob {
  /** The very object that `project.load` gives for its path: facts are kept by node. */
  readonly source: Source;
  readonly settings: Settings;
}

export interface LintOptions {
  /** Whether the `format` rule runs where the settings have it on. */
  readonly layout: boolean;
}

/** A file that fails has a `failure`. It throws only `Cancelled`. */
export function lintFile(
  { source, settings }: FileJob,
  model: Model,
  { layout }: LintOptions,
): FileResult {
  const unchanged = { original: source, source, fixed: 0 };
  try {
    assertWithinLimits(source.tree);
    const findings = runRules(source, layout ? settings : withoutLayout(settings), model);
    return { ...unchanged, findings };
  } catch (error) {
    if (error instanceof Cancelled) throw error;
    return { ...unchanged, findings: [], failure: error as Error };
  }
}

function withoutLayout(settings: Settings): Settings {
  return { ...settings, rules: { ...settings.rules, format: { level: "off" } } };
}
