import type { Corpus, Outcome } from "../check.js";
import { compareWithTraces } from "../traces.js";

/** No command that real CMake runs is one that the analysis calls dead. */
export default function soundness({ trees, configurable, scratch }: Corpus): Outcome {
  const projects = new Map(configurable.map((name) => [name, trees.get(name)!]));
  return compareWithTraces({ projects, scratch });
}
