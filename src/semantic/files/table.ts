import { memo } from "../../common/memo.js";
import { directoryOf, fileNameOf } from "../../parse/paths.js";
import { contentOf } from "../../parse/references.js";
import type { Source } from "../../parse/source.js";
import { isToolchain, topFileOf } from "../../symbols/file-kinds.js";
import type { CallSite } from "../../symbols/scope.js";
import { symbolsOf } from "../../symbols/symbols.js";
import type { Model } from "../model.js";

export type FileRole =
  | "directory"
  /** A `CMakeLists.txt` that a script copies into another source tree, where it runs. */
  | "copied"
  | "find-module"
  | "package-config"
  | "toolchain"
  /** Run with `cmake -P`, `ctest -S` or `install(SCRIPT)`. */
  | "script"
  | "module";

/** The files of a project, and what each is for. A template has the role of what it becomes. */
export class FileTable {
  /** The `CMakeLists.txt` in the project's root. */
  readonly top: Source | undefined;

  constructor(private readonly model: Model) {
    const { root, sources } = model.project;
    this.top = sources.find(({ path }) => path === topFileOf(root));
  }

  /** False for a part of a larger build and for loose files, whose callers may load anything. */
  get isWholeBuild(): boolean {
    return (
      this.model.commands.callsOf("project").some(({ source }) => source === this.top) &&
      this.roleOf(this.top!) !== "copied"
    );
  }

  readonly roleOf = memo((source: Source): FileRole => {
    const name = fileNameOf(source.path).replace(/\.in(?=$|\.)/, "");
    if (name === "CMakeLists.txt") return this.isCopied(source) ? "copied" : "directory";
    if (/^Find.+\.cmake$/.test(name)) return "find-module";
    if (
      /(?:Config|(?:^|[-_.])config)(?:Version|-version)?\.cmake$/.test(name) &&
      this.model.shared(packageFiles).has(source)
    )
      return "package-config";
    if (isToolchain(source)) return "toolchain";
    return this.model.shared(scriptNames).has(name) ? "script" : "module";
  });

  /** Whether the folder of a source has an entry of that name. */
  isBeside({ path }: Source, name: string): boolean {
    return this.model.project.host.list(directoryOf(path)).includes(name);
  }

  /** Whether the project has a file that `include(name)` may load. */
  hasModule(name: string): boolean {
    return this.model.shared(moduleNames).has(name);
  }

  /** A recipe beside it names it, as a vcpkg port does. That recipe may lie outside the project. */
  private isCopied({ path }: Source): boolean {
    const { host, load } = this.model.project;
    const directory = directoryOf(path);
    const recipes = host.list(directory).filter((name) => name.endsWith(".cmake"));
    return recipes.some((name) => {
      const recipe = load(`${directory}/${name}`);
      return recipe && symbolsOf(recipe).sites.some(copiesOwnListFile);
    });
  }
}

function copiesOwnListFile({ command: { id, args } }: CallSite): boolean {
  if (
    id !== "configure_file" &&
    !(id === "file" && /^(?:COPY|COPY_FILE|INSTALL)$/.test(args[0]?.text ?? ""))
  )
    return false;
  return args.some((argument) =>
    /^\$\{(?:CMAKE_CURRENT_LIST_DIR|CURRENT_PORT_DIR)\}\/CMakeLists\.txt$/.test(
      contentOf(argument),
    ),
  );
}

/** A project also has files such as `BuildConfig.cmake`, which it includes itself. */
function packageFiles({ project, commands }: Model): ReadonlySet<Source> {
  const included = new Set(
    commands
      .callsOf("include")
      .map(({ command: { args } }) => (args[0] ? moduleNameOf(contentOf(args[0])) : "")),
  );
  return new Set(
    project.sources.filter((source) => source.template || !included.has(moduleNameOf(source.path))),
  );
}

/** The name that `include()` takes for the file. */
export function moduleNameOf(path: string): string {
  return fileNameOf(path).replace(/\.cmake(?:\.in)?$/, "");
}

function moduleNames({ variables }: Model): ReadonlySet<string> {
  return new Set(variables.sources.map(({ path }) => moduleNameOf(path)));
}

function scriptNames({ commands }: Model): ReadonlySet<string> {
  const names = new Set<string>();
  for (const id of [
    "add_custom_command",
    "add_custom_target",
    "add_test",
    "execute_process",
    "install",
  ])
    for (const {
      command: { args },
    } of commands.callsOf(id))
      for (let at = 1; at < args.length; at++)
        if (/^(?:-P|-S|SCRIPT)$/.test(args[at - 1].text))
          names.add(fileNameOf(contentOf(args[at])));
  return names;
}
