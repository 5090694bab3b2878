// The files that a build may make itself, or knows may be absent.

import type { Directory, Event } from "../../eval/build/event.js";
import { fileNameOf } from "../../parse/paths.js";
import { contentOf } from "../../parse/references.js";
import {
  compilesSources,
  ecosystemCommand,
  mayGenerateSources,
} from "../../spec/ecosystems/commands.js";
import { matchesPattern } from "../../spec/ecosystems/patterns.js";
import type { Answer } from "../answer.js";
import type { Build } from "../build/build.js";
import { givenTo } from "../build/values.js";
import { buildPath } from "./paths.js";

export function generatedFilesOf(build: Build): GeneratedFiles {
  return new GeneratedFiles(build);
}

/** A file that a command is sure to write. */
export interface Output {
  readonly event: Event;
  readonly at: number;
  /** Absolute, or in the build tree. It has `*` for what is not known. */
  readonly path: string;
}

const FILE_WRITERS =
  /^(?:WRITE|APPEND|TOUCH|GENERATE|CONFIGURE|COPY|COPY_FILE|INSTALL|RENAME|CREATE_LINK|DOWNLOAD|MAKE_DIRECTORY|ARCHIVE_\w+)$/;
const PROCESSES = /^(?:add_custom_(?:command|target)|execute_process|exec_program)$/;

/** It goes by a file's name alone, since a tool's output directory is seldom known. */
export class GeneratedFiles {
  readonly outputs: Output[] = [];
  private readonly names = new Set<string>();
  private readonly patterns = new Set<string>();
  /** Those in which something writes files whose names are not known. */
  private readonly open = new Set<Directory>();
  private readonly ran = new Set<unknown>();

  constructor(private readonly build: Build) {
    for (const event of build.events) this.addEvent(event);
    // A function that was not followed still shows the names that it spells out.
    for (const id of ["add_custom_command", "configure_file", "execute_process", "file"])
      for (const { command } of build.model.commands.callsOf(id))
        if (!this.ran.has(command) && (id !== "file" || FILE_WRITERS.test(command.args[0]?.text)))
          for (const argument of command.args.slice(id === "configure_file" ? 1 : 0))
            this.names.add(fileNameOf(contentOf(argument)));
  }

  /** For a file or a directory that a command of the event's directory names. */
  mayBeMade(name: string, { directory }: Event): Answer {
    if (this.names.has(name)) return "yes";
    for (const pattern of this.patterns) if (matchesPattern(pattern, name)) return "yes";
    return this.open.has(directory) ? "unknown" : "no";
  }

  /** Whether the event's directory gets files whose names are not known. */
  isOpen({ directory }: Event): boolean {
    return this.open.has(directory);
  }

  private addEvent(event: Event): void {
    const { id } = event.command;
    const texts = event.words.map(({ text }) => text);
    const origin = this.build.model.signatures(id)?.origin;
    this.ran.add(event.command);
    if (event.skipped.length > 0 || (event.unseen && id === "include"))
      this.open.add(event.directory);
    if (id === "configure_file" || id === "configure_package_config_file") this.addOutput(event, 1);
    else if (id === "file" && FILE_WRITERS.test(String(texts[0]))) this.addFileCommand(event);
    else if (PROCESSES.test(id)) this.addProcess(event);
    else if (id === "if" || id === "elseif") {
      for (const [at, text] of texts.entries())
        if (text === "EXISTS" || text === "IS_DIRECTORY") this.addWord(event, at + 1, "parts");
    } else if (
      id === "create_test_sourcelist" ||
      (id.startsWith("set_") && texts.includes("GENERATED"))
    )
      for (const at of texts.keys()) this.addWord(event, at, "output");
    else if (
      origin !== "builtin" &&
      origin !== "project" &&
      !/^(?:check_|cmake_|find_|pkg_)/.test(id)
    ) {
      const known = origin === "ecosystem" ? ecosystemCommand(id) : undefined;
      if (known && compilesSources(known)) return;
      for (const at of texts.keys()) this.addWord(event, at, "name");
      if (known ? mayGenerateSources(known) : origin !== "module") this.open.add(event.directory);
      if (id === "generate_export_header") this.patterns.add("*_export.h");
    }
  }

  private addFileCommand(event: Event): void {
    const words = this.build.words(event);
    if (/^(?:WRITE|APPEND|TOUCH)$/.test(String(words[0]))) this.addOutput(event, 1);
    else if (words.includes("OUTPUT")) this.addOutput(event, words.indexOf("OUTPUT") + 1);
    else {
      const isCopy = words[0] === "COPY" || words[0] === "INSTALL";
      // A copy has the name of its original, which must not vouch for itself.
      if (isCopy) this.open.add(event.directory);
      for (let at = isCopy ? words.indexOf("DESTINATION") : 1; at < words.length; at++)
        this.addWord(event, at, "parts");
    }
  }

  private addProcess(event: Event): void {
    const wanted = (_: unknown, keyword: string): boolean =>
      /^(?:OUTPUT|BYPRODUCTS)$/.test(keyword);
    for (const at of new Set(givenTo(this.build, event, wanted).map((given) => given.at)))
      this.addOutput(event, at);
    const isAtOnce = !event.command.id.startsWith("add_");
    let keyword = "COMMAND";
    const words = this.build.words(event);
    const inputs = new Set<unknown>();
    const others: number[] = [];
    for (const [at, word] of words.entries()) {
      if (this.build.call(event)?.roles[at] === "keyword") keyword = String(word);
      else if (isAtOnce || !/DEPEND|SOURCES/.test(keyword)) others.push(at);
      else if (typeof word === "string") inputs.add(word);
    }
    // What a command depends on, it reads and does not write.
    for (const at of others) if (!inputs.has(words[at])) this.addWord(event, at, "name");
  }

  private addOutput(event: Event, at: number): void {
    this.addWord(event, at, "output");
    for (const { text } of this.build.items(event, at)) {
      this.outputs.push({ event, at, path: buildPath(text, event) });
      // Into a directory, `configure_file` keeps the name of its input.
      if (event.command.id === "configure_file" && !fileNameOf(text).includes("."))
        this.open.add(event.directory);
    }
  }

  /** `parts` takes the directories of a path too, and `output` also a name that is partly known. */
  private addWord(event: Event, at: number, take: "name" | "parts" | "output"): void {
    for (const { text } of this.build.items(event, at)) {
      const parts = text.split(/[/= ]/).filter(Boolean);
      const name = parts.at(-1) ?? "";
      for (const part of take === "parts" ? parts : [name]) this.names.add(part);
      if (take !== "output" || !name.includes("*")) continue;
      if (/^\*(?:\.\w+)?$/.test(name)) this.open.add(event.directory);
      else this.patterns.add(name);
    }
  }
}
