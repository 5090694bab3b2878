import type { Facts } from "../eval/facts.js";
import type { Project } from "../eval/host.js";
import type { Source } from "../parse/source.js";
import type { Block, Command } from "../parse/tree.js";
import type { Call, Signatures, Word } from "../spec/signature.js";
import type { Build } from "./build/build.js";
import type { CommandTable } from "./commands/table.js";
import type { FileTable } from "./files/table.js";
import type { VariableTable } from "./variables/table.js";

/** All that rules and editors ask about a project. Each part is built on first use. */
export interface Model {
  readonly project: Project;
  /** From the configuration, for files that no `cmake_minimum_required()` reaches. */
  readonly cmakeVersion: string | undefined;
  readonly signatures: Signatures;
  /** What holds on every way into a command. The first use runs the interpreter. */
  readonly flow: Facts;
  readonly variables: VariableTable;
  readonly commands: CommandTable;
  readonly files: FileTable;
  /** What ran from each `CMakeLists.txt` that no other adds, the top one first. */
  readonly builds: readonly Build[];
  /** The command matched against its signature, if it has one. Word `i` is `command.args[i]`. */
  call(command: Command): Call | undefined;
  words(command: Command): readonly Word[];
  /** Builds a table once for the project. The function is the key: define it at the top level. */
  shared<Table>(build: (model: Model) => Table): Table;
}

/** The model as it is seen from a place in one file. */
export interface FileModel extends Model {
  readonly source: Source;
  /**
   * The blocks around that place, outermost first. A head or closer is outside its own block. The
   * array is reused, so copy it to keep it.
   */
  readonly blocks: readonly Block[];
}
