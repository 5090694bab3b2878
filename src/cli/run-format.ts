import type { Config } from "../config/resolver.js";
import { format, isFormatted, type LineRange } from "../format/format.js";
import { verified } from "../format/verify.js";
import { assertWithinLimits } from "../parse/limits.js";
import type { Source } from "../parse/source.js";
import { absolutePath, displayPath } from "../project/paths.js";
import { rewriteSource, writeOutput } from "../project/write.js";
import { counted, printable } from "../report/text.js";
import type { Signatures } from "../spec/signature.js";
import { Workspace } from "../workspace/workspace.js";
import { checkDestination } from "./destination.js";
import { type Exit, UsageError } from "./exit.js";
import { Failures } from "./failures.js";
import { ONLY_TEMPLATES } from "./left-out.js";
import type { FormatFlags } from "./options.js";
import { complain, printSource, usesColor } from "./output.js";
import { clearProgress, showProgress } from "./progress.js";
import { type Batch, listFiles, loadTargets, select } from "./targets.js";

type Outcome = "same" | "differs" | "invalid";

interface Plan {
  readonly lines: readonly LineRange[] | undefined;
  /** Takes the new text. Without it, the files that would change are only named. */
  readonly deliver: ((original: Source, text: string) => void) | undefined;
}

export async function runFormat(paths: readonly string[], flags: FormatFlags): Promise<Exit> {
  const { check, diff, "in-place": inPlace, "output-file": outputFile } = flags;
  if ([check || diff, inPlace, outputFile].filter(Boolean).length > 1)
    throw new UsageError("use only one of --in-place, --output-file, and --check or --diff");
  const lines = flags.lines?.map(parseRange);
  if (outputFile) checkDestination("--output-file", outputFile);
  const failures = new Failures();
  const selection = await select(paths, flags, failures);
  if (flags["list-files"]) return listFiles(selection, failures);
  const { batches, stdin, skipped } = selection;
  if ((lines || outputFile) && batches.flatMap(({ files }) => files).length > 1)
    throw new UsageError(`${lines ? "--lines" : "--output-file"} takes one file`);

  const print = (text: string): void =>
    outputFile && outputFile !== "-"
      ? writeOutput(absolutePath(outputFile), text)
      : printSource(text);
  let deliver: Plan["deliver"] = (_original, text) => print(text);
  if (diff) deliver = (await import("./patch.js")).patchPrinter(usesColor(flags, process.stdout));
  else if (check) deliver = undefined;
  else if (inPlace && stdin === undefined) deliver = rewriteSource;

  const plan = { lines, deliver };
  const outcomes = batches.flatMap((batch) => formatBatch(batch, plan, failures));
  // An editor replaces its buffer with what we print, even if the file is one that we leave out.
  if (stdin !== undefined && batches.length === 0 && !check && !diff) print(stdin);

  clearProgress();
  const differing = outcomes.filter((outcome) => outcome === "differs").length;
  if (check && differing > 0)
    complain(
      `the layout of ${counted(differing, "file")} differs: \`cmakelint format -i\` fixes that`,
    );
  if (inPlace && stdin === undefined && outcomes.length > 0)
    complain(`reformatted ${differing} of ${counted(outcomes.length, "file")}`);
  if (outcomes.length + failures.all.length === 0 && batches.length > 0) complain(ONLY_TEMPLATES);
  if (skipped) complain(skipped);
  return failures.status(outcomes.includes("invalid") || (Boolean(check || diff) && differing > 0));
}

function formatBatch(batch: Batch, plan: Plan, failures: Failures): Outcome[] {
  const project = batch.open();
  const tables = new Map<Config, Signatures>();
  return loadTargets(project, batch.files, failures).flatMap(({ source, config }) => {
    showProgress(() => `Formatting ${displayPath(source.path)}`);
    if (!tables.has(config)) tables.set(config, new Workspace(project).model(config).signatures);
    const outcome = failures.guard(source.path, () =>
      formatFile(source, config, tables.get(config)!, plan),
    );
    source.forgetTree();
    return outcome ?? [];
  });
}

function formatFile(source: Source, config: Config, signatures: Signatures, plan: Plan): Outcome {
  if (source.tree.errors.length > 0 && !config.formatDisabled) return refuse(source);
  if (!plan.deliver) {
    if (config.formatDisabled || isFormatted(source, config.format, signatures, plan.lines))
      return "same";
    printSource(`${printable(displayPath(source.path))}\n`);
    return "differs";
  }
  const text = config.formatDisabled
    ? source.text
    : format(source, config.format, signatures, plan.lines);
  plan.deliver(source, verified(source, text).text);
  return text === source.text ? "same" : "differs";
}

function refuse(source: Source): Outcome {
  assertWithinLimits(source.tree);
  clearProgress();
  for (const { start, message, help } of source.tree.errors) {
    const { line, column } = source.position(start);
    const text = `${displayPath(source.path)}:${line}:${column}: error: ${message}${help ? `. ${help}` : ""}`;
    process.stderr.write(`${printable(text)} [syntax-error]\n`);
  }
  return "invalid";
}

function parseRange(text: string): LineRange {
  const [, first, last = first] = /^(\d+)(?:[-:](\d+))?$/.exec(text) ?? [];
  if (!(Number(first) >= 1 && Number(last) >= Number(first)))
    throw new UsageError(`--lines takes a range such as 10-20, counted from 1, not "${text}"`);
  return { first: Number(first), last: Number(last) };
}
