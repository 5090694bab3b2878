import { CMakeError, type Machine } from "../machine.js";
import { checkLength } from "./text.js";

const DAY = 86_400_000;

export function stringTimestamp([output, ...options]: readonly string[], machine: Machine): void {
  const epoch = machine.outside().environment("SOURCE_DATE_EPOCH");
  if (epoch && !/^\s*[+-]?\d{1,12}$/.test(epoch))
    throw new CMakeError(`SOURCE_DATE_EPOCH is "${epoch}", which is not a number of seconds`);
  machine.set(output, timestamp(epoch ? Number(epoch) * 1000 : Date.now(), options));
}

/** `options` are `[<format>] [UTC]`, and `time` is in milliseconds since 1970. */
export function timestamp(time: number, options: readonly string[]): string {
  const [format = "", zone] = options[0] === "UTC" ? ["", "UTC"] : options;
  if (zone !== undefined && zone !== "UTC")
    throw new CMakeError(`TIMESTAMP takes only UTC after its format, not "${zone}"`);
  const fields = fieldsOf(time, zone);
  let length = format.length;
  return (format || `%Y-%m-%dT%H:%M:%S${zone ? "Z" : ""}`).replace(/%(.)/gs, (specifier, name) => {
    const text = Object.hasOwn(fields, name) ? fields[name]() : specifier;
    checkLength((length += text.length - 2));
    return text;
  });
}

function fieldsOf(time: number, timeZone: "UTC" | undefined): Record<string, () => string> {
  const offset = timeZone ? 0 : -new Date(time).getTimezoneOffset();
  /** Its UTC fields are those of the wanted zone. */
  const date = new Date(time + offset * 60_000);
  const pad = (value: number, width = 2): string => String(Math.floor(value)).padStart(width, "0");
  const dayOfYear = (day: Date): number =>
    Math.floor((day.getTime() - Date.UTC(day.getUTCFullYear(), 0)) / DAY);
  const name = (part: "month" | "weekday" | "timeZoneName", style: "short" | "long"): string =>
    new Intl.DateTimeFormat("en-US", { [part]: style, timeZone })
      .formatToParts(time)
      .find(({ type }) => type === part)!.value;
  // An ISO week belongs to the year of its Thursday.
  const thursday = new Date(date.getTime() + (3 - ((date.getUTCDay() + 6) % 7)) * DAY);
  return {
    "%": () => "%",
    a: () => name("weekday", "short"),
    A: () => name("weekday", "long"),
    b: () => name("month", "short"),
    B: () => name("month", "long"),
    d: () => pad(date.getUTCDate()),
    f: () => pad((time % 1000) * 1000, 6),
    H: () => pad(date.getUTCHours()),
    I: () => pad(date.getUTCHours() % 12 || 12),
    j: () => pad(dayOfYear(date) + 1, 3),
    m: () => pad(date.getUTCMonth() + 1),
    M: () => pad(date.getUTCMinutes()),
    s: () => String(Math.floor(time / 1000)),
    S: () => pad(date.getUTCSeconds()),
    U: () => pad((dayOfYear(date) + 7 - date.getUTCDay()) / 7),
    V: () => pad(dayOfYear(thursday) / 7 + 1),
    w: () => String(date.getUTCDay()),
    y: () => pad(date.getUTCFullYear() % 100),
    Y: () => String(date.getUTCFullYear()),
    z: () => (offset < 0 ? "-" : "+") + pad(Math.abs(offset) / 60) + pad(Math.abs(offset) % 60),
    Z: () => (timeZone ? "GMT" : name("timeZoneName", "short")),
  };
}
