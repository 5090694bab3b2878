import { analyse } from "../../src/eval/analyse.js";
import { evaluate } from "../../src/eval/evaluate.js";
import { forEachCommand } from "../../src/parse/walk.js";
import { type Files, memoryProject, ROOT } from "../../tools/fuzz/memory-project.js";

/** The facts, with the commands by the name of a marker: `message(STATUS name ...)`. */
export function analysed(files: Files, cmakeVersion?: string) {
  const project = memoryProject(files);
  const facts = analyse(project, cmakeVersion);
  const commands = [];
  for (const { tree } of project.sources)
    forEachCommand(tree.body, (command) => commands.push(command));
  const markers = new Map(
    commands
      .filter(({ id, args }) => id === "message" && args[0].text === "STATUS")
      .map((command) => [command.args[1].text, command]),
  );
  const dead = [...markers].filter(([, command]) => !facts.mayRun(command)).map(([name]) => name);
  return { facts, commands, markers, dead };
}

/** Runs the top file as a script. */
export function evaluated(files: Files, definitions = {}) {
  const project = memoryProject(files);
  const output = { stdout: "", stderr: "" };
  const result = evaluate(project.load(`${ROOT}/CMakeLists.txt`), {
    host: project.host,
    definitions,
    workingDirectory: ROOT,
    write: (stream, bytes) => (output[stream] += Buffer.from(bytes).toString()),
  });
  return { ...result, ...output };
}
