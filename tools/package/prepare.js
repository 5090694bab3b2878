// npm runs this after `npm install` and before `npm pack`. It prints to stderr only, because
// pre-commit takes all that `npm pack` prints as the name of the tarball.
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";

function node(...args) {
  execFileSync(process.execPath, args, { stdio: ["ignore", process.stderr, process.stderr] });
}

// `npm install --global git+…` gets here without the development dependencies.
if (!existsSync("node_modules/esbuild")) {
  const local = ["--global=false", "--location=project", `--prefix=${process.cwd()}`];
  const quiet = ["--ignore-scripts", "--no-audit", "--no-fund", "--loglevel=error"];
  node(process.env.npm_execpath, "ci", "--include=dev", ...local, ...quiet);
}
node("--import", "tsx", "tools/package/build.ts");
