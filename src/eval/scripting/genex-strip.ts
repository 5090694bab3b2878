/** Removes each closed `$<...>`, and then the empty list elements. An unclosed one stays. */
export function stripGeneratorExpressions(text: string): string {
  let result = "";
  let done = 0;
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(/\$<|>/g)) {
    if (token === ">") {
      if (depth > 0 && --depth === 0) done = index + 1;
    } else if (depth++ === 0) {
      result += text.slice(done, index);
      done = index;
    }
  }
  return (result + text.slice(done)).replace(/;+/g, ";").replace(/^;|;$/g, "");
}
