import { test } from "uvu";
import * as assert from "uvu/assert";
import { Cancelled, type IsCancelled } from "../../src/common/cancellation.js";
import { defaultSettings } from "../../src/lint/presets.js";
import { Source } from "../../src/parse/source.js";
import { locate } from "../../src/report/locate.js";
import { fixFiles } from "../../src/workspace/fix.js";
import { Workspace } from "../../src/workspace/workspace.js";
import { memoryProject, ROOT } from "../../tools/fuzz/memory-project.js";
import { pick, seeded } from "../../tools/random.js";
import { randomEdit, TOP } from "../helpers/random-edits.js";

const settings = defaultSettings("strict");
const USER = `cmake_minimum_required(VERSION 3.20)
project(demo C)
include(flags.cmake)
if(FAST)
  message(STATUS a)
endif()
`;
const FILES = { "CMakeLists.txt": USER, "flags.cmake": 'option(FAST "Be fast")\n' };

const sourceOf = (name: string, text: string) => new Source(`${ROOT}/${name}`, text);
const jobsOf = ({ project }: Workspace) => project.sources.map((source) => ({ source, settings }));

/** Of all its files. */
function findingsOf(workspace: Workspace, isCancelled?: IsCancelled) {
  return workspace
    .lint(jobsOf(workspace), { layout: true, isCancelled })
    .flatMap(({ findings, failure }) => {
      if (failure) throw failure;
      return findings.map((finding) => ({ ...locate(finding, (path) => path), fix: finding.fix }));
    });
}

const hasDeadBranch = (workspace: Workspace) =>
  findingsOf(workspace).some(({ rule }) => rule === "dead-branch");

/** Says no this many times, and then yes. */
function cancelledAfter(polls: number): IsCancelled {
  return () => polls-- <= 0;
}

function isCancelledIn(work: () => unknown): boolean {
  try {
    work();
    return false;
  } catch (error) {
    if (error instanceof Cancelled) return true;
    throw error;
  }
}

test("an unsaved text counts in the other files, until it is closed", () => {
  const workspace = new Workspace(memoryProject(FILES));
  assert.not(hasDeadBranch(workspace));
  const { path } = workspace.edit(sourceOf("flags.cmake", "set(FAST OFF)\n"));
  assert.ok(hasDeadBranch(workspace));
  assert.is(workspace.project.readText(path), "set(FAST OFF)\n");
  workspace.close(path);
  assert.not(hasDeadBranch(workspace));
  assert.is(workspace.project.readText(path), FILES["flags.cmake"]);
});

test("an unsaved text needs no file, and takes its place in the order of paths", () => {
  const workspace = new Workspace(memoryProject(FILES));
  const names = () => workspace.project.sources.map(({ path }) => path.slice(ROOT.length + 1));
  const source = workspace.edit(sourceOf("extra.cmake", ""));
  assert.equal(names(), ["CMakeLists.txt", "extra.cmake", "flags.cmake"]);
  assert.is(workspace.project.load(source.path), source);
  workspace.close(source.path);
  assert.equal(names(), ["CMakeLists.txt", "flags.cmake"]);
});

test("an unsaved text that is not CMake code can be read, and is no source", () => {
  const workspace = new Workspace(memoryProject(FILES));
  const path = `${ROOT}/flags.cmake`;
  const seen = () => {
    const { sources, load, readText } = workspace.project;
    return [sources.length, load(path)?.text, readText(path)];
  };
  workspace.edit(sourceOf("flags.cmake", "a()"));
  workspace.editText(path, "#cmakedefine A");
  assert.equal(seen(), [1, undefined, "#cmakedefine A"]);
  workspace.edit(sourceOf("flags.cmake", "a()"));
  assert.equal(seen(), [2, "a()", "a()"]);
  workspace.editText(path, "#cmakedefine A");
  workspace.close(path);
  assert.equal(seen(), [2, FILES["flags.cmake"], FILES["flags.cmake"]]);
});

test("an edit keeps the other sources, and one that changes nothing keeps the model too", () => {
  const workspace = new Workspace(memoryProject(FILES));
  const [top] = workspace.project.sources;
  const first = workspace.edit(sourceOf("flags.cmake", "set(FAST OFF)\n"));
  const model = workspace.model(settings);
  assert.is(workspace.project.sources[0], top);
  assert.is(workspace.edit(sourceOf("flags.cmake", first.text)), first);
  workspace.close(top.path);
  assert.is(workspace.model(settings), model);
  assert.is.not(workspace.model({ ...settings, cmakeVersion: "3.5" }), model);
});

test("a new reading keeps the unsaved texts, and the sources whose text is the same", () => {
  const workspace = new Workspace(memoryProject(FILES));
  const [top] = workspace.project.sources;
  const { path } = workspace.edit(sourceOf("flags.cmake", "set(FAST OFF)\n"));
  workspace.reload(memoryProject({ ...FILES, "flags.cmake": "set(FAST ON)\n" }));
  assert.ok(hasDeadBranch(workspace));
  assert.is(workspace.project.sources[0], top);
  assert.is(workspace.project.load(top.path), top);
  workspace.close(path);
  assert.is(workspace.project.load(path)!.text, "set(FAST ON)\n");
});

test("a run can be cancelled at each of its polls, and the next one gives the whole result", () => {
  const files = {
    "CMakeLists.txt": TOP,
    "flags.cmake": "set(FAST OFF)\nfunction(greet a b)\nendfunction()\n",
    "lib/CMakeLists.txt": 'option(CORE "")\nif(CORE)\n  add_library(core a.c)\nendif()\n',
  };
  let polls = 0;
  const expected = findingsOf(new Workspace(memoryProject(files)), () => ++polls < 0);
  assert.ok(polls > Object.keys(files).length, "it polls within a file too");
  for (let count = 0; count < polls; count++) {
    const workspace = new Workspace(memoryProject(files));
    const run = () => findingsOf(workspace, cancelledAfter(count));
    assert.ok(isCancelledIn(run), `poll ${count}`);
    assert.equal(findingsOf(workspace), expected, `poll ${count}`);
  }
});

test("work on a model can be cancelled, also through a run that has no test of its own", () => {
  const workspace = new Workspace(memoryProject(FILES));
  for (const work of [() => workspace.model(settings).flow, () => findingsOf(workspace)])
    assert.ok(isCancelledIn(() => workspace.cancellable<unknown>(() => true, work)));
  assert.not(hasDeadBranch(workspace));
});

test("fixing that is cancelled in any pass throws, and does not count as a failure", () => {
  const workspace = new Workspace(memoryProject("if(WIN32)\nendif(WIN32)\n"));
  const fix = (isCancelled: IsCancelled) =>
    fixFiles(workspace.project, jobsOf(workspace), { layout: true, unsafe: false, isCancelled });
  let polls = 0;
  assert.is(fix(() => ++polls < 0)[0].source.text, "if(WIN32)\nendif()\n");
  for (let count = 0; count < polls; count++)
    assert.ok(
      isCancelledIn(() => fix(cancelledAfter(count))),
      `poll ${count}`,
    );
});

test("after random edits, saves and cancelled runs, it finds what a new workspace finds", () => {
  const random = seeded("workspace");
  const saved: Record<string, string> = { "CMakeLists.txt": TOP };
  const unsaved: Record<string, string> = {};
  const workspace = new Workspace(memoryProject(saved));
  const reports = new Set<string>();
  for (let step = 0; step < 150; step++) {
    const { name, text } = randomEdit(random);
    if (!/(?:\.cmake|Lists\.txt)$/.test(name) || random(2) === 0) {
      if (text === undefined) delete saved[name];
      else saved[name] = text;
      workspace.reload(memoryProject(saved));
    } else if (text === undefined) {
      const closed = pick([name, ...Object.keys(unsaved)], random);
      delete unsaved[closed];
      workspace.close(`${ROOT}/${closed}`);
    } else {
      unsaved[name] = text;
      workspace.edit(sourceOf(name, text));
    }
    if (random(2) === 0) isCancelledIn(() => findingsOf(workspace, cancelledAfter(random(40))));

    // An unsaved text does not put its file on the disk.
    const cold = { ...memoryProject({ ...saved, ...unsaved }), host: memoryProject(saved).host };
    const findings = findingsOf(workspace);
    assert.equal(findings, findingsOf(new Workspace(cold)), `step ${step}`);
    reports.add(JSON.stringify(findings));
  }
  assert.ok(reports.size >= 40, `there were only ${reports.size} different reports`);
});

test.run();
