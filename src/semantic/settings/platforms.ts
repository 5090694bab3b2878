import type { Event } from "../../eval/build/event.js";
import type { Chooser } from "../../eval/build/items.js";
import { NOT_KNOWN, Replay } from "../../eval/build/replay.js";
import type { Content } from "../../eval/values/content.js";
import { type Platform, PLATFORMS, platformValue } from "../../spec/platforms.js";
import type { Build } from "../build/build.js";

/** False only where the platform rules the command out, whatever the options are. */
export function mayRunOn(build: Build, { guard }: Event, platform: Platform): boolean {
  return chooserOn(build, platform)(guard) !== false;
}

/** Whether the project asks if it is on Windows, and so is built there. */
export function isForWindows(build: Build): boolean {
  return build
    .eventsOf("if", "elseif")
    .some(({ command }) =>
      command.args.some(({ text }) => /^"?(?:WIN32|MSVC|Windows)"?$/.test(text)),
    );
}

/** Decides the conditions that the platform alone decides. */
export function chooserOn(build: Build, platform: Platform): Chooser {
  return build.shared(choosers).get(platform)!;
}

function choosers(): ReadonlyMap<Platform, Chooser> {
  return new Map(
    PLATFORMS.map((platform): [Platform, Chooser] => {
      const initial = (name: string): Content => {
        const described = platformValue(platform, name);
        return described ? described.value : NOT_KNOWN;
      };
      const replay = new Replay({
        initial,
        forgotten: initial,
        cached: initial,
        hasTarget: () => undefined,
      });
      return [platform, (guard) => replay.holds(guard)];
    }),
  );
}
