import { parentPort, workerData } from "node:worker_threads";
import { Cancelled } from "../../common/cancellation.js";
import { settingsOf } from "../../config/settings.js";
import { Source } from "../../parse/source.js";
import type { Project } from "../../semantic/flow.js";
import { fixFiles } from "../../workspace/fix.js";
import type { Workspace } from "../../workspace/workspace.js";
import { Poller } from "../poller.js";
import { showAs } from "../positions.js";
import { Projects } from "../projects.js";
import { factsOf } from "./facts.js";
import type { FileState, FromWorker, Order, ToWorker } from "./messages.js";
import { problemsOf } from "./problems.js";

interface Job {
  readonly file: FileState;
  readonly workspace: Workspace;
  readonly source: Source;
}

/** The server counts its editions here. Work on an older one stops. */
const newest = workerData as Int32Array;
const projects = new Projects();
/** The ids of the files that have been reported on. Any change in a workspace makes a new `Project`. */
const reported = new WeakMap<Project, Set<number>>();
let latest: Order | undefined;

/** Analyses what the server sends, and again whenever something that it read changes on disk. */
export function work(): void {
  const poller = new Poller(async () => {
    if ((await projects.refresh()).length > 0 && latest) analyse(latest);
  }, reportFailure);
  parentPort!.on("message", (message: ToWorker) => {
    if (message.kind === "check-disk") return poller.hurry();
    closeOthers(message.files);
    latest = message;
    for (const id of message.toFix) fix(message, id);
    analyse(message);
  });
}

function closeOthers(files: readonly FileState[]): void {
  for (const before of latest?.files ?? [])
    if (!files.some(({ path, root }) => path === before.path && root === before.root))
      projects.close(before, files);
}

function analyse(order: Order): void {
  unlessCancelled(order, (isCancelled) => {
    for (const { file, workspace, source } of jobsOf(order)) {
      const { id, config, isChecked } = file;
      const done = reported.get(workspace.project) ?? new Set();
      if (!isChecked || done.has(id)) continue;
      workspace.cancellable(isCancelled, () => {
        const problems = problemsOf(workspace, source, config, reportFailure);
        const facts = factsOf(workspace.model(settingsOf(config)), source);
        send({ kind: "report", id, problems, facts });
      });
      reported.set(workspace.project, done.add(id));
    }
  });
}

/** Sends what `cmakelint lint --fix` would save. */
function fix(order: Order, id: number): void {
  unlessCancelled(order, (isCancelled) => {
    const { file, workspace, source } = jobsOf(order).find(({ file }) => file.id === id)!;
    const job = { source, settings: settingsOf(file.config) };
    const [result] = fixFiles(workspace.project, [job], {
      layout: false,
      unsafe: false,
      isCancelled,
    });
    if (result.failure) reportFailure(result.failure);
    send({ kind: "fixed", id, text: result.source.text });
  });
}

/** A document that is the same as its file is no edit, so opening it costs no new analysis. */
function jobsOf({ files }: Order): Job[] {
  return files.map((file) => {
    const { path, text, template } = file;
    const fresh = showAs(new Source(path, text, template), text);
    const { workspace } = projects.of(file, fresh);
    if (!file.isCode) {
      workspace.editText(path, text);
      return { file, workspace, source: fresh };
    }
    const known = workspace.project.sources.find((source) => source.path === path);
    return { file, workspace, source: known?.text === text ? known : workspace.edit(fresh) };
  });
}

function unlessCancelled({ edition }: Order, run: (isCancelled: () => boolean) => void): void {
  const isCancelled = (): boolean => Atomics.load(newest, 0) !== edition;
  try {
    if (!isCancelled()) run(isCancelled);
  } catch (error) {
    if (!(error instanceof Cancelled)) throw error;
  }
}

function reportFailure(error: unknown): void {
  send({ kind: "failure", description: String((error as Error | undefined)?.stack ?? error) });
}

function send(message: FromWorker): void {
  parentPort!.postMessage(message);
}
