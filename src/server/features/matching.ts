/** Gives 0 for a name that starts with what is typed, 1 if it only has its letters in order, else -1. */
export function matcherFor(typed: string): (name: string) => number {
  const wanted = typed.toLowerCase();
  return (name) => {
    const lower = name.toLowerCase();
    if (lower.startsWith(wanted)) return 0;
    let at = 0;
    for (const letter of wanted) if ((at = lower.indexOf(letter, at) + 1) === 0) return -1;
    return 1;
  };
}
