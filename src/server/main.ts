// The entry of `dist/server.cjs`, which is both the language server and its worker.
import { Console } from "node:console";
import { isMainThread } from "node:worker_threads";

// Standard output belongs to the protocol, and a configuration in JavaScript may print.
globalThis.console = new Console(process.stderr);

if (isMainThread) void import("./server.js").then(({ serve }) => serve());
else void import("./analysis/worker.js").then(({ work }) => work());
