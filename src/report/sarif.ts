import { isAbsolute } from "node:path";
import { RULES } from "../rules/index.js";
import { fingerprints } from "./identity.js";
import { type Place, type Report, type ReportOptions, withHelp } from "./report.js";
import { toJson } from "./text.js";

const SCHEMA =
  "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";

export function sarif({ findings, failures = [] }: Report, { version }: ReportOptions): string {
  const names = [...new Set(findings.map(({ rule }) => rule))].sort();
  const unique = fingerprints(findings);
  const results = findings.map((finding, index) => ({
    ruleId: finding.rule,
    ruleIndex: names.indexOf(finding.rule),
    level: finding.severity,
    message: messageOf(withHelp(finding)),
    locations: [locationOf(finding)],
    relatedLocations: finding.related?.map((place, id) => ({
      id,
      ...locationOf(place),
      message: messageOf(place.message),
    })),
    partialFingerprints: { "cmakelint/v1": unique[index] },
  }));
  const driver = { name: "cmakelint", version, rules: names.map(descriptorOf) };
  const invocation = {
    executionSuccessful: failures.length === 0,
    toolExecutionNotifications: failures.map(({ file, message }) => ({
      level: "error",
      message: messageOf(message),
      locations: [{ physicalLocation: { artifactLocation: artifactOf(file) } }],
    })),
  };
  const run = {
    tool: { driver },
    invocations: [invocation],
    columnKind: "utf16CodeUnits",
    results,
  };
  return toJson({ $schema: SCHEMA, version: "2.1.0", runs: [run] });
}

function descriptorOf(id: string): object {
  const { summary = id, severity } = RULES.get(id) ?? {};
  return {
    id,
    shortDescription: messageOf(summary),
    fullDescription: messageOf(`${summary}.`),
    help: messageOf(`\`cmakelint rules ${id}\` shows why it matters, with examples.`),
    defaultConfiguration: { level: severity },
  };
}

function locationOf({ file, line, column, endLine, endColumn }: Place): object {
  const region = { startLine: line, startColumn: column, endLine, endColumn };
  return { physicalLocation: { artifactLocation: artifactOf(file), region } };
}

/** On Windows, a file on another drive or on a network share has no relative name. */
function artifactOf(file: string): object {
  const uri = file.split("/").map(encodeURIComponent).join("/");
  if (!isAbsolute(file)) return { uri, uriBaseId: "%SRCROOT%" };
  return { uri: `file:${uri.replace(/^([a-z])%3A/i, "///$1:")}` };
}

/** In SARIF `{0}` is a placeholder and `[text](target)` a link, and CMake code can spell both. */
function messageOf(text: string): { text: string } {
  const unlinked = text.includes("](") ? text.replace(/[[\]]/g, "\\$&") : text;
  return { text: unlinked.replace(/[{}]/g, "$&$&") };
}
