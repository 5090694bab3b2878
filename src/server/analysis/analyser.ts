import { Worker } from "node:worker_threads";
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
  private readonly fixing = new Map<number, (text: string | undefined) => void>();
  private worker: Worker | undefined;
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly listener: AnalysisListener) {
    this.worker = this.start();
  }

  /** Cancels what is running, and soon analyses the files as they are then. */
  restart(): void {
    const edition = this.cancel();
    this.timer = setTimeout(
      () => this.send({ kind: "analyse", edition, files: this.listener.files() }),
      QUIET_MS,
    );
  }

  /** The file's text with all safe fixes, or nothing if an edit or a crash comes first. */
  fix(id: number): Promise<string | undefined> {
    const edition = this.cancel();
    this.send({ kind: "fix", edition, files: this.listener.files(), id });
    return new Promise((resolve) => this.fixing.set(edition, resolve));
  }

  checkDisk(): void {
    this.worker?.postMessage({ kind: "check-disk" } satisfies ToWorker);
  }

  stop(): void {
    this.cancel();
    void this.worker?.terminate();
  }

  private cancel(): number {
    clearTimeout(this.timer);
    return Atomics.add(this.newest, 0, 1) + 1;
  }

  private send(message: ToWorker): void {
    (this.worker ??= this.start()).postMessage(message);
  }

  private start(): Worker {
    // In the bundle, this is the bundle's own path.
    const worker = new Worker(import.meta.url, { workerData: this.newest });
    worker.on("message", (message: FromWorker) => this.receive(message));
    worker.on("error", (error: unknown) => {
      this.worker = undefined;
      for (const resolve of this.fixing.values()) resolve(undefined);
      this.fixing.clear();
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
        this.fixing.get(message.edition)?.(message.text);
        this.fixing.delete(message.edition);
    }
  }
}
