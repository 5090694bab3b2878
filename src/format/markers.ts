const SWITCH = /^#+[ \t]*(?:fmt|cmake-format|cmf|gersemi|cmakefmt):[ \t]*(off|on)(?![\w-])/;
const IGNORE = /^#+[ \t]*prettier-ignore(?![\w-])/;

/** `off` and `on` enclose text to leave as it is; `ignore` asks that for the next statement. */
export function markerOf(comment: string): "off" | "on" | "ignore" | undefined {
  const state = SWITCH.exec(comment)?.[1] as "off" | "on" | undefined;
  return state ?? (IGNORE.test(comment) ? "ignore" : undefined);
}
