import { pathToFileURL } from "node:url";
import type {
  ClientCapabilities,
  Connection,
  DidChangeTextDocumentParams,
  TextDocumentItem,
} from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import type { Model } from "../semantic/model.js";
import { namesIn } from "../semantic/navigation/names.js";
import { Analyser } from "./analysis/analyser.js";
import type { FileFacts, Problem, Report } from "./analysis/messages.js";
import { notChecked, problemsOf } from "./analysis/problems.js";
import { someInTurns } from "./disk.js";
import { diagnosticsOf } from "./features/diagnostics.js";
import { Manual } from "./manual.js";
import { OpenFile } from "./open-file.js";
import { createPlacer, pathOfUri, type Placement } from "./placement.js";
import { Poller } from "./poller.js";
import { type OpenProject, Projects } from "./projects.js";

/** All that a request about one document is answered from. */
export interface View {
  readonly file: OpenFile;
  /** Ask it only what symbols can tell: its `flow` would run the analysis on this thread. */
  readonly model: Model;
  /** From the latest analysis that has ended, with the text that it saw. */
  readonly facts: (FileFacts & { readonly text: string }) | undefined;
  readonly client: ClientCapabilities;
  readonly manual: Manual;
  uriOf(path: string): string;
  /** Of an open document. */
  versionOf(path: string): number | undefined;
  /** The text with all safe fixes, unless it has changed meanwhile. */
  fixed(): Promise<string | undefined>;
}

interface Tracked {
  readonly document: TextDocument;
  /** Settles once `file` is there. */
  ready?: Promise<void>;
  file?: OpenFile;
  facts?: View["facts"];
}

/** The open documents and their projects. It keeps the client's diagnostics up to date. */
export class Session {
  /** By URI, with the one that was edited last at the end. */
  private readonly tracked = new Map<string, Tracked>();
  private readonly projects = new Projects();
  private readonly indexed = new WeakSet<OpenProject>();
  private readonly notices = new Set<string>();
  private readonly manual = new Manual();
  private readonly poller: Poller;
  private readonly analyser: Analyser;

  constructor(
    private readonly connection: Connection,
    private readonly client: ClientCapabilities,
    private readonly isTrusted: boolean,
  ) {
    this.poller = new Poller(() => this.followDisk(), this.logError);
    this.analyser = new Analyser({
      files: () => this.statesToAnalyse(),
      onReport: (report) => this.takeReport(report),
      onFailure: this.logError,
      onCrash: (description) => {
        this.logError(`The analysis crashed, and starts again with the next edit: ${description}`);
        const problem = notChecked("the analysis crashed. The language server's log has the cause");
        for (const file of this.files) if (file.state.isChecked) this.publish(file, [problem]);
      },
    });
  }

  didOpen({ uri, languageId, version, text }: TextDocumentItem): void {
    if (typeof uri !== "string" || typeof text !== "string")
      throw new Error("the document has no `uri` or no `text`");
    this.forget(uri);
    const tracked: Tracked = { document: TextDocument.create(uri, languageId, version, text) };
    this.tracked.set(uri, tracked);
    tracked.ready = this.createPlacer()(uri)
      .then((placement) => this.update(tracked, placement))
      .catch(this.logError);
  }

  didChange({ textDocument: { uri, version }, contentChanges }: DidChangeTextDocumentParams): void {
    const tracked = this.tracked.get(uri);
    if (!tracked) throw new Error(`${uri} is not open`);
    if (version < tracked.document.version) throw new Error(`${uri} is past version ${version}`);
    TextDocument.update(tracked.document, contentChanges, version);
    this.tracked.delete(uri);
    this.tracked.set(uri, tracked);
    if (tracked.file) this.update(tracked, tracked.file.placement);
  }

  didClose(uri: string): void {
    if (!this.forget(uri)) return;
    void this.connection.sendDiagnostics({ uri, diagnostics: [] });
    this.analyser.restart();
    this.checkDisk();
  }

  checkDisk(): void {
    this.poller.hurry();
    this.analyser.checkDisk();
  }

  close(): void {
    for (const uri of this.tracked.keys()) this.forget(uri);
    this.analyser.stop();
  }

  async view(uri: string): Promise<View | undefined> {
    await this.tracked.get(uri)?.ready;
    const { file, facts } = this.tracked.get(uri) ?? {};
    if (!file) return undefined;
    const { workspace } = this.projects.of(file.placement, file.source);
    return {
      file,
      model: workspace.model(file.placement.config),
      facts,
      client: this.client,
      manual: this.manual,
      uriOf: (path) => this.uriOf(path, file),
      versionOf: (path) => this.files.find(({ source }) => source.path === path)?.version,
      fixed: async () => {
        const isCurrent = (): boolean => this.tracked.get(uri)?.file === file;
        const text = isCurrent() ? await this.analyser.fix(file.state.id) : undefined;
        return isCurrent() ? text : undefined;
      },
    };
  }

  /** One for each project that has an open document. */
  async views(): Promise<View[]> {
    const views = await Promise.all([...this.tracked.keys()].map((uri) => this.view(uri)));
    const byRoot = new Map<string, View>();
    for (const view of views) if (view) byRoot.set(view.file.state.root ?? view.file.uri, view);
    return [...byRoot.values()];
  }

  private get files(): OpenFile[] {
    return [...this.tracked.values()].flatMap(({ file }) => file ?? []);
  }

  private statesToAnalyse(): OpenFile["state"][] {
    return this.files.map(({ state }) => state).reverse();
  }

  /** One on a version that has been edited since is dropped. */
  private takeReport({ id, problems, facts }: Report): void {
    const tracked = [...this.tracked.values()].find(({ file }) => file?.state.id === id);
    if (!tracked?.file) return;
    tracked.facts = { ...facts, text: tracked.file.source.text };
    this.publish(tracked.file, problems);
  }

  private update(tracked: Tracked, placement: Placement): void {
    if (this.tracked.get(tracked.document.uri) !== tracked) return;
    const before = tracked.file;
    const file = (tracked.file = new OpenFile(tracked.document, placement));
    before?.settle([]);
    if (before && before.placement.root !== placement.root) this.release(before);
    const project = this.projects.of(placement, file.source);
    // `edit` would keep an older source with the same text, whose lines may differ if it is a repair.
    project.workspace.close(placement.path);
    if (file.state.isCode) project.workspace.edit(file.repaired);
    else project.workspace.editText(placement.path, file.source.text);
    this.analyser.restart();

    if (!file.state.isChecked) this.publish(file, this.problemsAtOnce(file, project));
    // A syntax error goes as soon as it is fixed. Without a version, this is not the file's result.
    else if (before && !before.state.isChecked)
      void this.connection.sendDiagnostics({ uri: file.uri, diagnostics: [] });
    if (!this.indexed.has(project)) this.index(project).catch(this.logError);
  }

  /** A syntax error is a file's only finding, and needs no analysis. */
  private problemsAtOnce(
    { isOurs, placement, source }: OpenFile,
    { workspace }: OpenProject,
  ): Problem[] {
    if (!isOurs) return [];
    const { config, configProblem } = placement;
    const isBroken = source.tree.errors.length > 0;
    return [
      ...(configProblem ? [notChecked(configProblem)] : []),
      ...(isBroken ? problemsOf(workspace, source, config, this.logError) : []),
    ];
  }

  private publish(file: OpenFile, problems: readonly Problem[]): void {
    file.settle(problems);
    const uriOf = (path: string): string => this.uriOf(path, file);
    const diagnostics = problems.flatMap((problem) => diagnosticsOf(problem, file.source, uriOf));
    void this.connection.sendDiagnostics({ uri: file.uri, version: file.version, diagnostics });
  }

  /** Reads the symbols of a project between requests, so that the first of those need not. */
  private async index(project: OpenProject): Promise<void> {
    this.indexed.add(project);
    this.manual.prepare();
    await project.reading?.prepare();
    await someInTurns(project.workspace.project.sources, (source) => void namesIn(source));
  }

  private forget(uri: string): boolean {
    const { file } = this.tracked.get(uri) ?? {};
    if (!this.tracked.delete(uri)) return false;
    file?.settle([]);
    if (file) this.release(file);
    return true;
  }

  private release({ placement }: OpenFile): void {
    this.projects.close(placement, this.statesToAnalyse());
  }

  private async followDisk(): Promise<void> {
    const place = this.createPlacer();
    for (const [uri, tracked] of [...this.tracked]) {
      const placement = await place(uri);
      if (tracked.file && JSON.stringify(placement) !== JSON.stringify(tracked.file.placement))
        this.update(tracked, placement);
    }
    for (const project of await this.projects.refresh()) await this.index(project);
  }

  private createPlacer(): ReturnType<typeof createPlacer> {
    return createPlacer(this.isTrusted, (notice) => {
      if (!this.notices.has(notice)) this.connection.console.warn(notice);
      this.notices.add(notice);
    });
  }

  /** As the client spells it, which may be through the symbolic link that `near` was opened by. */
  private uriOf(path: string, near: OpenFile): string {
    const open = this.files.find(({ source }) => source.path === path);
    if (open) return open.uri;
    const { root = "", path: real } = near.placement;
    const [given, inside] = [pathOfUri(near.uri), real.slice(root.length)];
    const isBeside = path.startsWith(`${root}/`) && given?.endsWith(inside);
    return pathToFileURL(
      isBeside ? given!.slice(0, -inside.length) + path.slice(root.length) : path,
    ).href;
  }

  private readonly logError = (error: unknown): void =>
    this.connection.console.error(String((error as Error | undefined)?.stack ?? error));
}
