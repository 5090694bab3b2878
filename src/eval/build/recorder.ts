import type { Source } from "../../parse/source.js";
import type { Origin } from "../facts.js";
import type { Value } from "../values/value.js";
import {
  type Access,
  ALWAYS,
  type BuildRecord,
  type Directory,
  Event,
  type Guard,
} from "./event.js";

/** Makes the events of one run from a `CMakeLists.txt`. */
export class BuildRecorder implements BuildRecord {
  readonly events: Event[] = [];
  /** The command that is running. */
  current: Event | undefined = undefined;
  guard: Guard = ALWAYS;
  directory: Directory;
  /** The latest value that a command gave each variable, on any path and in any scope. */
  readonly lastWritten = new Map<string | undefined, Value>();
  /** By the command's lower-case name: its latest definition, on any path. */
  readonly lastDefined = new Map<string, Event>();
  private count = 0;

  constructor(readonly top: Source) {
    this.directory = { source: top, parent: undefined };
  }

  begin({ source, command }: Origin, caller: Event | undefined): void {
    this.current = new Event(source, command, this.count++, caller, this.directory, this.guard);
    this.events.push(this.current);
  }

  read(name: string | undefined, value: Value, start?: number): Access {
    const access = { name, value, start };
    const event = this.current!;
    if (event.reads.length === 0) event.reads = [access];
    else event.reads.push(access);
    return access;
  }

  /** Values that are only put back, as at the end of a loop, are not the command's own. */
  wrote(name: string, value: Value): void {
    const event = this.current;
    if (!event || value.event !== event) return;
    this.lastWritten.set(name, value);
    const access = { name, value, start: undefined };
    if (event.writes.length === 0) event.writes = [access];
    else event.writes.push(access);
  }
}
