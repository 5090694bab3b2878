// npm run check:vscode -- [FOLDER]
// Installs the extension in a real VS Code, uses it, and saves screenshots in FOLDER. It needs
// `code-server` and `chromium` on the PATH. editors/vscode has its packages, and checks its types.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, dirname, join, resolve } from "node:path";
import { createInterface } from "node:readline";
import type * as Playwright from "playwright-core";
import { inScratch } from "../corpus/trees.js";
import { ROOT } from "../package/bundle.js";
import { writeSample } from "./sample.js";

const EXTENSION = join(ROOT, "editors/vscode");
const PATIENCE_MS = 120_000;
const LOOPBACK_ONLY = [
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
  "--disable-quic",
];
const SETTINGS = {
  "workbench.startupEditor": "none",
  "workbench.colorTheme": "Default Dark Modern",
  "workbench.secondarySideBar.defaultVisibility": "hidden",
  "chat.disableAIFeatures": true,
  "editor.minimap.enabled": false,
  "editor.hover.above": false,
  "files.autoSave": "off",
};
const screenshots = process.argv[2];
const { chromium } = createRequire(join(EXTENSION, "package.json"))(
  "playwright-core",
) as typeof Playwright;

await inScratch((scratch) =>
  withCodeServer(scratch, async (address) => {
    const browser = await chromium.launch({
      executablePath: onPath("chromium"),
      args: LOOPBACK_ONLY,
    });
    const page = await browser.newPage({ viewport: { width: 1100, height: 680 } });
    page.setDefaultTimeout(PATIENCE_MS);
    try {
      await page.goto(`${address}?folder=${encodeURIComponent(writeSample(scratch))}`);
      await useExtension(page);
    } finally {
      await screenshot(page, "last");
      await browser.close();
    }
  }),
);

async function useExtension(page: Playwright.Page): Promise<void> {
  const line = (text: string | RegExp): Playwright.Locator =>
    page.locator(".view-line", { hasText: text }).first();
  const token = (within: string, text: string): Playwright.Locator =>
    line(within).locator("span > span", { hasText: text }).last();
  const problem = (text: string): Playwright.Locator =>
    page.locator(".markers-panel .monaco-list-row", { hasText: text });

  await page.getByRole("treeitem", { name: "CMakeLists.txt" }).dblclick();
  await page.locator(".squiggly-inline-unnecessary").first().waitFor();
  await page.keyboard.press("Control+Shift+M");
  await problem("is never true").waitFor();
  console.log("VS Code shows a finding, and fades dead code");

  const colour = (within: string, text: string): Promise<string | null> =>
    token(within, text).getAttribute("class");
  assert.equal(await colour("finds by", "add_sensor"), await colour("Each backend", "Each"));
  assert.equal(await colour("notes.txt", "here"), await colour("driver", "driver"));
  assert.notEqual(await colour("finds by", "add_sensor"), await colour("driver", "driver"));
  console.log("VS Code colours a bracket comment and a bracket argument");

  await token("add_sensor(probe", "${BACKEND}").hover();
  await page.locator(".monaco-hover", { hasText: '"serial"' }).waitFor();
  await screenshot(page, "vscode");
  console.log("VS Code shows the values of a variable");

  await token("endif(WIN32)", "WIN32").click();
  await page.keyboard.press("Control+.");
  await page.locator(".action-widget", { hasText: "Fix redundant-closer-arguments" }).waitFor();
  await screenshot(page, "fix");
  await page.keyboard.press("Enter");
  await line("endif(WIN32)").waitFor({ state: "detached" });
  await problem("repeats its").waitFor({ state: "detached" });
  console.log("VS Code applies a fix");

  await page.keyboard.press("Control+Shift+I");
  await line(/^\s\smessage\(STATUS/).waitFor();
  await problem("layout").waitFor({ state: "detached" });
  await screenshot(page, "formatted");
  console.log("VS Code formats the file");

  await token("add_sensor(probe", "add_sensor").click();
  await page.keyboard.press("F12");
  await page.locator(".tab.active", { hasText: "Sensors.cmake" }).waitFor();
  await page.locator(".statusbar", { hasText: "Ln 8, Col 10" }).waitFor();
  await screenshot(page, "definition");
  console.log("VS Code goes to a definition");

  await problem("is never true").getByText("dead-branch").click();
  await page.locator(".tab.active", { hasText: "dead-branch.md" }).waitFor();
  console.log("VS Code opens the page of a rule");
}

async function withCodeServer(
  scratch: string,
  use: (address: string) => Promise<void>,
): Promise<void> {
  // conda-forge's build runs on the first `node` that it finds, and needs the one beside it.
  const PATH = dirname(onPath("code-server")) + delimiter + process.env.PATH;
  const env = { PATH, HOME: scratch, EXTENSIONS_GALLERY: "{}" };
  const folders = [
    "--user-data-dir",
    join(scratch, "data"),
    "--extensions-dir",
    join(scratch, "extensions"),
  ];
  mkdirSync(join(scratch, "data/User"), { recursive: true });
  writeFileSync(join(scratch, "data/User/settings.json"), JSON.stringify(SETTINGS));
  execFileSync(
    onPath("code-server"),
    [...folders, "--install-extension", join(EXTENSION, "cmakelint.vsix")],
    { env },
  );

  const off = ["telemetry", "update-check", "workspace-trust", "proxy"].map(
    (name) => `--disable-${name}`,
  );
  const args = [...folders, "--bind-addr", "127.0.0.1:0", "--auth", "none", ...off];
  // The command is a script that leaves its children running, so they get a process group.
  const server = spawn(onPath("code-server"), args, {
    env,
    detached: true,
    stdio: ["ignore", "pipe", "ignore"],
  });
  try {
    for await (const output of createInterface(server.stdout)) {
      const address = /listening on (http:\S+)/.exec(output)?.[1];
      if (address) return await use(address);
    }
    throw new Error("code-server ended before it gave its address");
  } finally {
    if (server.exitCode === null) {
      process.kill(-server.pid!, "SIGKILL");
      await once(server, "exit");
    }
  }
}

async function screenshot(page: Playwright.Page, name: string): Promise<void> {
  if (screenshots)
    await page.screenshot({ path: resolve(screenshots, `${name}.png`), animations: "disabled" });
}

function onPath(name: string): string {
  const found = process.env.PATH?.split(delimiter)
    .map((directory) => join(directory, name))
    .find(existsSync);
  if (!found) throw new Error(`${name} is not on the PATH`);
  return found;
}
