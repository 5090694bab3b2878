// npm run check:neovim
// Uses the server from a real Neovim (0.11 or later, as $NVIM_BIN or on the PATH), set up as the manual says.
import { execFileSync } from "node:child_process";
import { chmodSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { inScratch } from "../corpus/trees.js";
import { ROOT, stageCli } from "../package/bundle.js";
import { writeSample } from "./sample.js";

await inScratch((scratch) => {
  const binary = stageCli(join(scratch, "cmakelint"));
  chmodSync(binary, 0o755);
  const commands = join(binary, "..");
  symlinkSync(binary, join(commands, "cmakelint"));

  const [, lua] = /^```lua\n([^]*?)^```/m.exec(
    readFileSync(join(ROOT, "docs/editors.md"), "utf8"),
  )!;
  const configuration = join(scratch, "init.lua");
  writeFileSync(configuration, lua);

  const script = join(import.meta.dirname, "neovim.lua");
  const file = join(writeSample(scratch), "CMakeLists.txt");
  execFileSync(
    process.env.NVIM_BIN ?? "nvim",
    ["--headless", "--clean", "-n", "-l", script, configuration, file],
    {
      env: { PATH: commands + delimiter + process.env.PATH, HOME: scratch },
      stdio: ["ignore", "inherit", "inherit"],
    },
  );
});
