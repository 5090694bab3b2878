import { Cancelled, type IsCancelled } from "../common/cancellation.js";
import type { Project } from "../semantic/flow.js";
import type { FileResult } from "../lint/finding.js";
import { type FileJob, lintFile, type LintOptions } from "../lint/lint.js";
import type { Source } from "../parse/source.js";
import type { Model } from "../semantic/model.js";
import { createModel, type ModelOptions } from "../semantic/project-model.js";
import { reusing, withDefinitions, withSources, withTexts } from "./overlay.js";

export interface RunOptions extends LintOptions {
  /** Called after each file; when fixing, in each pass. */
  readonly progress?: (source: Source) => void;
  readonly isCancelled?: IsCancelled;
}

/**
 * A project with unsaved texts over it. An edit drops the models, but the trees and symbols of all
 * the other files stay.
 */
export class Workspace {
  private readonly unsaved = new Map<string, Source>();
  private readonly unsavedTexts = new Map<string, string>();
  private readonly models = new Map<string, Model>();
  private overlaid: Project | undefined = undefined;
  private isCancelled: IsCancelled | undefined = undefined;

  constructor(
    private saved: Project,
    unsaved: readonly Source[] = [],
  ) {
    for (const source of unsaved) this.unsaved.set(source.path, source);
  }

  get project(): Project {
    return (this.overlaid ??= withSources(withTexts(this.saved, new Map(this.unsavedTexts)), [
      ...this.unsaved.values(),
    ]));
  }

  /** Puts a text in the place of its file, which need not exist. Use the source that it returns. */
  edit(source: Source): Source {
    const before = this.unsaved.get(source.path);
    if (before?.text === source.text) return before;
    this.unsavedTexts.delete(source.path);
    this.unsaved.set(source.path, source);
    this.changed();
    return source;
  }

  /** As `edit`, for a text that is not CMake code, such as `config.h.cmake`. */
  editText(path: string, text: string): void {
    if (this.unsavedTexts.get(path) === text) return;
    this.unsaved.delete(path);
    this.unsavedTexts.set(path, text);
    this.changed();
  }

  /** Goes back to the saved file. */
  close(path: string): void {
    if (this.unsaved.delete(path) || this.unsavedTexts.delete(path)) this.changed();
  }

  /** Takes a new reading of the saved files. */
  reload(saved: Project): void {
    this.saved = reusing(saved, new Map(this.saved.sources.map((source) => [source.path, source])));
    this.changed();
  }

  /** Files whose settings agree on all that a model depends on get the same one. */
  model(options: ModelOptions & { readonly definitions?: readonly string[] }): Model {
    const { cmakeVersion, commands = {}, definitions = [] } = options;
    const key = JSON.stringify([cmakeVersion, commands, definitions]);
    let model = this.models.get(key);
    if (!model) {
      model = createModel(withDefinitions(this.project, definitions), options, () => this.poll());
      this.models.set(key, model);
    }
    return model;
  }

  /** One result for each job: a file that fails has a `failure`. It throws only `Cancelled`. */
  lint(jobs: readonly FileJob[], options: RunOptions): FileResult[] {
    return this.cancellable(options.isCancelled, () =>
      jobs.map((job) => {
        this.poll();
        const result = lintFile(job, this.model(job.settings), options);
        options.progress?.(job.source);
        return result;
      }),
    );
  }

  /** Runs work on the models that stops with `Cancelled` once it is no longer wanted. */
  cancellable<Result>(isCancelled: IsCancelled | undefined, work: () => Result): Result {
    const outer = this.isCancelled;
    this.isCancelled = isCancelled ?? outer;
    try {
      return work();
    } finally {
      this.isCancelled = outer;
    }
  }

  private poll(): void {
    if (this.isCancelled?.()) throw new Cancelled();
  }

  private changed(): void {
    this.overlaid = undefined;
    this.models.clear();
  }
}
