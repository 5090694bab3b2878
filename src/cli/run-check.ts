import { basename } from "node:path";
import { isCMakeName } from "../project/classify.js";
import { targetOf } from "../project/links.js";
import { absolutePath, comparePaths, displayPath } from "../project/paths.js";
import { rewriteSource } from "../project/write.js";
import type { Gate } from "./baseline-file.js";
import { checkBatch, type Plan } from "./check-batch.js";
import { checkDestination } from "./destination.js";
import { type Exit, UsageError } from "./exit.js";
import { Failures } from "./failures.js";
import { ONLY_TEMPLATES } from "./left-out.js";
import type { CheckFlags } from "./options.js";
import { complain, printSource, usesColor } from "./output.js";
import { publish } from "./publish.js";
import { type Batch, listFiles, select } from "./targets.js";

/** The default command and `lint`. */
export async function runCheck(
  paths: readonly string[],
  flags: CheckFlags,
  { layout }: { readonly layout: boolean },
): Promise<Exit> {
  const { diff = false } = flags;
  const fix = Boolean(flags.fix || flags["in-place"]);
  const fixes = fixesOf(fix || diff, flags);
  protectSources(flags);
  const failures = new Failures();
  const selection = await select(paths, flags, failures);
  if (flags["list-files"]) return listFiles(selection, failures);
  const { batches, stdin, skipped } = selection;
  const gate = await gateOf(flags, batches);

  let fixedStdin = stdin;
  let save: Plan["save"] = rewriteSource;
  if (diff) save = (await import("./patch.js")).patchPrinter(usesColor(flags, process.stdout));
  else if (stdin !== undefined) save = (_original, text) => (fixedStdin = text);

  const plan = { layout, fixes, save, cached: !flags["no-cache"] && stdin === undefined };
  const checked = batches
    .flatMap((batch) => failures.guard(batch.root, () => checkBatch(batch, plan, failures)) ?? [])
    .sort((a, b) => comparePaths(a.file, b.file));
  const printed = fix && !diff ? fixedStdin : undefined;
  if (printed !== undefined) printSource(printed);

  if (checked.length + failures.all.length === 0 && batches.length > 0) complain(ONLY_TEMPLATES);

  const changed = checked.filter((file) => file.changed).length;
  const all = checked.flatMap(({ findings }) => findings);
  const findings = gate(all);
  const fails = await publish(
    {
      files: checked.map(({ file }) => file),
      findings,
      baselined: all.length - findings.length,
      failures: failures.all,
    },
    flags,
    {
      rewritten: diff ? 0 : changed,
      stdoutIsTaken: diff || printed !== undefined,
      keepsWarnings: batches.some(({ files }) => files.some(({ config }) => config.pypi)),
      skipped,
    },
  );
  return failures.status(fails || (diff && changed > 0 && flags["fail-on"] !== "never"));
}

/** `--output-file CMakeLists.txt` is a forgotten value, and would cost the file. */
function protectSources(flags: CheckFlags): void {
  for (const flag of ["output-file", "write-baseline"] as const) {
    const file = flags[flag];
    if (file === undefined) continue;
    checkDestination(`--${flag}`, file);
    const target = displayPath(targetOf(absolutePath(file)));
    const source = [file, target].find((path) => isCMakeName(basename(path)));
    if (source !== undefined)
      throw new UsageError(`--${flag} takes the file to write, and would overwrite ${source}`);
  }
}

async function gateOf(flags: CheckFlags, batches: readonly Batch[]): Promise<Gate> {
  const { baseline, "write-baseline": output } = flags;
  if (output !== undefined) return (await import("./baseline-file.js")).baselineWriter(output);
  if (baseline !== undefined) return (await import("./baseline-file.js")).baselineReader(baseline);
  const configured = batches
    .flatMap(({ files }) => files)
    .flatMap(({ path, config }) =>
      config.baseline ? [[displayPath(path), config.baseline] as const] : [],
    );
  if (flags["no-baseline"] || configured.length === 0) return (findings) => findings;
  return (await import("./baseline-file.js")).baselinesReader(new Map(configured));
}

function fixesOf(isFixing: boolean, { "unsafe-fixes": unsafe }: CheckFlags): Plan["fixes"] {
  if (isFixing) return unsafe ? "all" : "safe";
  if (unsafe) throw new UsageError("--unsafe-fixes needs --fix, or --diff to see them first");
  return "none";
}
