// The interpreter's types that the model's answers use. Rules import them from here.

export type { Branch, Facts, OldestCMake, Origin, Possibilities, Reason } from "../eval/facts.js";
export type { Host, Project } from "../eval/host.js";

export type { Directory, Event } from "../eval/build/event.js";

export { BUILD_DIRECTORY } from "../eval/build/event.js";
