// What the names of packages and of their directories usually mean.

import { fileNameOf } from "../../parse/paths.js";
import { matchesPattern } from "../../spec/ecosystems/patterns.js";

/** So many packages look these up that any other may bring them. */
const WIDELY_NEEDED = /^(?:threads|qt\d|boost)$/;
/** These look up no other package. */
const SELF_CONTAINED = /^(?:threads|zlib|openssl|openmp)$/;

/** Whether a lookup of one package, with `*` for what is not known, may bring another. */
export function mayBring(lookedUp: string, packageName: string): boolean {
  const [name, wanted] = [lookedUp.toLowerCase(), packageName.toLowerCase()];
  return (
    matchesPattern(`${name}*`, wanted) ||
    name.includes(wanted) ||
    (WIDELY_NEEDED.test(wanted) && !SELF_CONTAINED.test(name))
  );
}

/** Whether two names are likely to mean one package, as `LibXml2` and `xml2` do. */
export function isSamePackage(a: string, b: string): boolean {
  const stemOf = (name: string): string => name.toLowerCase().replace(/^lib|[_-]|\d+$/g, "");
  // `Qt5` beside `Qt6` is a choice between versions.
  const isOtherVersion = /\d$/.test(a) && /\d$/.test(b) && a.at(-1) !== b.at(-1);
  return stemOf(a) === stemOf(b) && !isOtherVersion;
}

/** Whether a subdirectory, or fetched content, is a copy of the package. */
export function isCopyOf(packageName: string, path: string): boolean {
  return isSamePackage(packageName, fileNameOf(path));
}

/** Every system has it, so a needless lookup costs nothing. */
export function isAlwaysPresent(packageName: string): boolean {
  return packageName === "Threads";
}

const SYSTEM_DIRECTORY =
  /FULL_(?:SYSCONF|LOCALSTATE|RUNSTATE)DIR|\/\.\.|^\/usr\/.*\b(?:systemd|udev|polkit-1|dbus-1|pam\.d|security|src|\w+\.d)\b/;

/** The system reads such a destination from one place, whatever the prefix is. */
export function isSystemDirectory(destination: string): boolean {
  return SYSTEM_DIRECTORY.test(destination);
}

/** A plug-in goes where its host is installed: `/usr/lib/nagios/plugins`. */
export function belongsToOtherProgram(destination: string, projectName: string): boolean {
  const folder = /^\/usr\/(?:lib\w*|share)\/([\w.+-]+)/.exec(destination)?.[1];
  return (
    folder !== undefined &&
    !/^(?:cmake|pkgconfig|man|doc)$/.test(folder) &&
    !isSamePackage(folder, projectName)
  );
}
