import { collapsePath, directoryOf } from "../../parse/paths.js";
import { scopeAt } from "../../symbols/symbols.js";
import type { Build } from "../build/build.js";
import type { Event } from "../flow.js";
import type { Model } from "../model.js";
import { hiddenUsesOf } from "./hidden-uses.js";
import { runsOf } from "./runs.js";

/** A template that a build fills in. */
export interface FilledTemplate {
  readonly event: Event;
  readonly path: string;
  readonly text: string;
}

/** The inputs of `configure_file` that are known, and that are not merely copied. */
export function filledTemplates(build: Build): FilledTemplate[] {
  const { project } = build.model;
  const seen = new Set<string>();
  return build.eventsOf("configure_file", "configure_package_config_file").flatMap((event) => {
    const [input, more] = build.items(event, 0);
    const words = build.words(event);
    if (
      !input?.isKnown ||
      more ||
      words.includes("COPYONLY") ||
      words.slice(2).some((word) => typeof word !== "string")
    )
      return [];
    const path = collapsePath(input.text, directoryOf(event.directory.source.path));
    if (seen.has(path) || !path.startsWith(`${project.root}/`)) return [];
    seen.add(path);
    const text = project.readText(path)?.replace(/^\ufeff/, "");
    return text === undefined ? [] : [{ event, path, text }];
  });
}

/** Not in a comment, and not `@rpath/lib@` or `user@host@`. */
const PLACEHOLDER = /^(?![ \t]*(?:\/\/|\/?\*|#(?![ \t]*(?:define|if|include)))).*@.*$/gm;

/** The names between `@` signs that nothing sets, so that they come out empty. */
export function unsetPlaceholders({ event, text }: FilledTemplate, model: Model): string[] {
  const runs = runsOf(model);
  if (!runs.hasWholePicture(event.command, event.source)) return [];
  const { start } = event.command;
  const scope = scopeAt(event.source, start);
  const names = new Set<string>();
  for (const [line] of text.matchAll(PLACEHOLDER))
    for (const [, name] of line.matchAll(/@([A-Za-z_]\w{2,})@/g)) names.add(name);
  const isFilledByCall = (name: string): boolean =>
    event.command.id === "configure_package_config_file" && name.startsWith("PACKAGE_");
  return [...names].filter(
    (name) =>
      !model.variables.writes.has(name) &&
      !runs.writes.has(name) &&
      !isFilledByCall(name) &&
      !hiddenUsesOf(model).maySet(name) &&
      !hiddenUsesOf(model).maySetBefore({ name, scope, start }),
  );
}

/** The first `#cmakedefine01 NAME value`. CMake keeps the value and adds its own `0` or `1`. */
export function valueAfterSwitch({ text }: FilledTemplate): string | undefined {
  return /^[ \t]*#[ \t]*cmakedefine01[ \t]+\w+[ \t]+[\w@$][^\r\n]*/m.exec(text)?.[0].trim();
}
