import { appendTo } from "../../common/lists.js";
import type { Source } from "../../parse/source.js";
import type { Model } from "../../semantic/model.js";
import type { Use } from "../../symbols/use.js";
import type { Context, Problem, Related, Visitor } from "../rule.js";

export interface UseProblem extends Problem {
  readonly at: Use;
}

/** The `create` of a rule that looks at the whole project once, and hands each file its share. */
export function fromProject(
  find: (context: Model) => Iterable<UseProblem>,
): (context: Context<unknown>) => Visitor {
  const bySource = (context: Model): Map<Source, Problem[]> => {
    const problems = new Map<Source, Problem[]>();
    for (const problem of find(context)) {
      const { scope, start, end } = problem.at;
      appendTo(problems, scope.source, { ...problem, at: { start, end } });
    }
    return problems;
  };
  return (context) => ({
    end() {
      for (const problem of context.shared(bySource).get(context.source) ?? [])
        context.report(problem);
    },
  });
}

export function relatedUse(use: Use | undefined, message: string): Related[] | undefined {
  return use && [{ source: use.scope.source, at: { start: use.start, end: use.end }, message }];
}

/** Whether the span of a use holds its name and nothing else, so that a fix can replace it. */
export function isSpelledOut({ scope, start, end, name }: Use): boolean {
  return scope.source.spanText({ start, end }) === name;
}
