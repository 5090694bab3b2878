const MIN_PAUSE_MS = 1000;
const MAX_PAUSE_MS = 10_000;
/** The pause is this many times as long as the check, so that a huge tree keeps no processor busy. */
const PAUSE_FACTOR = 50;

/** Runs a check again and again, never two at once. */
export class Poller {
  private timer: NodeJS.Timeout | undefined;
  private isWanted = false;

  constructor(
    private readonly check: () => Promise<void>,
    private readonly onError: (error: unknown) => void,
  ) {
    this.runAfter(MIN_PAUSE_MS);
  }

  /** Ends the pause, or the next one if a check is running. */
  hurry(): void {
    if (this.timer) this.runAfter(0);
    else this.isWanted = true;
  }

  private runAfter(pause: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.run(), pause).unref();
  }

  private async run(): Promise<void> {
    this.timer = undefined;
    this.isWanted = false;
    const start = performance.now();
    await this.check().catch(this.onError);
    const pause = Math.max(MIN_PAUSE_MS, PAUSE_FACTOR * (performance.now() - start));
    this.runAfter(this.isWanted ? 0 : Math.min(MAX_PAUSE_MS, pause));
  }
}
