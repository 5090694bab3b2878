import { Worker } from "node:worker_threads";
import { appendTo } from "../../common/lists.js";
import type { FileState, FromWorker, Report, ToWorker } from "./messages.js";

export interface AnalysisListener {
  /** The open files, the most urgent first. */
  files(): FileState[];
  onReport(report: Report): void;
  onFailure(description: string): void;
  /** The worker is gone. The next edit starts a new one. */
  onCrash(description: string): void;
}

/** Between keystrokes, an analysis would only be cancelled. */
const QUIET_MS = 40;

/** Runs the analysis in a worker, so that no request ever waits for it. */
export class Analyser {
  private readonly newest = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  /** The requests that wait for a fixed text, by the id of the file. */
  private readonly fixing = new Map<number, ((text: string | undefined) => void)[]>();
  private worker: Worker | undefined;
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly listener: AnalysisListener) {
    this.worker = this.start();
  }

  /** Cancels what is running, and soon analyses the files as they are then. */
  restart(): void {
    const edition = this.cancel();
    this.timer = setTimeout(() => this.order(edition), QUIET_MS);
  }

  /**
   * The file's text with all safe fixes, or nothing if an edit to it or a crash comes first. An edit
   * to another file only starts the work again: "save all" fixes several files at once.
   */
  fix(id: number): Promise<string | undefined> {
    return new Promise((resolve) => {
      appendTo(this.fixing, id, resolve);
      this.order(this.cancel());
    });
  }

  checkDisk(): void {
    this.worker?.postMessage({ kind: "check-disk" } satisfies ToWorker);
  }

  stop(): void {
    this.cancel();
    for (const id of this.fixing.keys()) this.settle(id, undefined);
    void this.worker?.terminate();
  }

  private cancel(): number {
    clearTimeout(this.timer);
    return Atomics.add(this.newest, 0, 1) + 1;
  }

  private order(edition: number): void {
    const files = this.listener.files();
    for (const id of this.fixing.keys())
      if (!files.some((file) => file.id === id)) this.settle(id, undefined);
    const message: ToWorker = { kind: "analyse", edition, files, toFix: [...this.fixing.keys()] };
    (this.worker ??= this.start()).postMessage(message);
  }

  private settle(id: number, text: string | undefined): void {
    for (const resolve of this.fixing.get(id) ?? []) resolve(text);
    this.fixing.delete(id);
  }

  private start(): Worker {
    // In the bundle, this is the bundle's own path.
    const worker = new Worker(import.meta.url, { workerData: this.newest });
    worker.on("message", (message: FromWorker) => this.receive(message));
    worker.on("error", (error: unknown) => {
      this.worker = undefined;
      for (const id of this.fixing.keys()) this.settle(id, undefined);
      this.listener.onCrash(String((error as Error | undefined)?.stack ?? error));
    });
    return worker;
  }

  private receive(message: FromWorker): void {
    switch (message.kind) {
      case "report":
        return this.listener.onReport(message);
      case "failure":
        return this.listener.onFailure(message.description);
      case "fixed":
        return this.settle(message.id, message.text);
    }
  }
}
