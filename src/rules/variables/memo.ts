/** Computes the value once for each node, and keeps it for as long as the node lives. */
export function memo<Node extends object, Value>(
  compute: (node: Node) => Value,
): (node: Node) => Value {
  const values = new WeakMap<Node, Value>();
  return (node) => {
    let value = values.get(node);
    if (value === undefined) values.set(node, (value = compute(node)));
    return value;
  };
}
