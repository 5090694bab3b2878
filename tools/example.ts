// npm run example: shows the findings and the fixes of examples/, and changes nothing there.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { bundleCli, ROOT } from "./package/bundle.js";

bundleCli();
show(["examples"], "inherit");
// What the patch leaves goes to stderr, and has just been shown.
show(["--diff", "examples"], "pipe");
console.log("`cmakelint --fix examples` would apply that patch.");

function show(args: readonly string[], stderr: "inherit" | "pipe"): void {
  console.log(`$ cmakelint ${args.join(" ")}\n`);
  const result = spawnSync(process.execPath, [join(ROOT, "bin/cmakelint.cjs"), ...args], {
    cwd: ROOT,
    stdio: ["ignore", "inherit", stderr],
  });
  console.log();
  if (result.status === 1) return;
  console.error(`Expected findings and status 1, not ${result.status}. ${result.stderr ?? ""}`);
  process.exit(1);
}
