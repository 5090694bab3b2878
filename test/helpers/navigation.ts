import { repaired } from "../../src/semantic/navigation/half-typed.js";
import { symbolAt } from "../../src/semantic/navigation/symbol.js";
import { Workspace } from "../../src/workspace/workspace.js";
import { type Files, filesOf, memoryProject, ROOT } from "../../tools/fuzz/memory-project.js";

/** A project as an editor has it, with the cursor at the `‸` in one of its files. */
export function atCursor(files: Files) {
  const entries = Object.entries(filesOf(files));
  const [name, marked] = entries.find(([, text]) => text.includes("‸"))!;
  const project = memoryProject({ ...filesOf(files), [name]: marked.replace("‸", "") });
  const source = repaired(project.load(`${ROOT}/${name}`)!);
  const model = new Workspace(project, [source]).model({});
  const offset = marked.indexOf("‸");
  return { model, source, offset, symbol: symbolAt(model, source, offset) };
}
