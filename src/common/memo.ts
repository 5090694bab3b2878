interface Store<Key, Value> {
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): unknown;
}

/** Computes the value once for each object, and keeps it for as long as the object lives. */
export function memo<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  return memoIn(new WeakMap<Key, Value>(), compute);
}

/** As `memo`, for keys that are not objects: give it a `Map`. */
export function memoIn<Key, Value>(
  known: Store<NoInfer<Key>, NoInfer<Value>>,
  compute: (key: Key) => Value,
): (key: Key) => Value {
  return (key) => {
    let value = known.get(key);
    if (value === undefined) known.set(key, (value = compute(key)));
    return value;
  };
}
