interface Store<Key, Result> {
  get(key: Key): Result | undefined;
  set(key: Key, result: Result): unknown;
}

export function memoize<Key, Result extends object>(
  compute: (key: Key) => Result,
  known: Store<NoInfer<Key>, NoInfer<Result>> = new Map(),
): (key: Key) => Result {
  return (key) => {
    let result = known.get(key);
    if (!result) known.set(key, (result = compute(key)));
    return result;
  };
}
