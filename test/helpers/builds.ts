/** A top `CMakeLists.txt` with these commands, and other files. ` | ` stands for a line end. */
export function projectWith(
  commands: string,
  others: Record<string, string> = {},
  head = "cmake_minimum_required(VERSION 3.20) | project(p C CXX)",
): Record<string, string> {
  const files = Object.entries({ "CMakeLists.txt": `${head} | ${commands}`, ...others });
  return Object.fromEntries(files.map(([path, text]) => [path, text.replaceAll(" | ", "\n")]));
}
