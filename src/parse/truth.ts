/** `1`, `ON`, `YES`, `TRUE` or `Y`, in any case. */
export function isTrueConstant(text: string): boolean {
  return text.length <= 4 && /^(?:1|on|yes|true|y)$/i.test(text);
}

/** Only `NOTFOUND` and `-NOTFOUND` are case-sensitive. */
export function isFalseConstant(text: string): boolean {
  return (
    (text.length <= 6 && /^(?:|0|off|no|false|n|ignore)$/i.test(text)) ||
    text === "NOTFOUND" ||
    text.endsWith("-NOTFOUND")
  );
}
