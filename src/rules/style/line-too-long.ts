import { displayWidth } from "../../format/width.js";
import { defineRule } from "../rule.js";

export const lineTooLong = defineRule({
  name: "line-too-long",
  summary: "A line that is wider than the limit",
  severity: "warning",
  preset: "strict",
  options: {
    limit: {
      type: "integer",
      default: 0,
      minimum: 0,
      description: "In columns; 0 means `format.lineWidth`",
    },
    ignoreUrls: {
      type: "boolean",
      default: true,
      description: "Leave lines that hold a URL alone",
    },
  },
  create: (context) => ({
    end() {
      const { source, layout, options } = context;
      const limit = options.limit || layout.lineWidth;
      source.lineStarts.forEach((start, index) => {
        const line = source.lineText(index + 1).replaceAll("\t", " ");
        const width = displayWidth(line);
        if (width <= limit || (options.ignoreUrls && /\w:\/\/\S/.test(line))) return;
        context.report({
          at: { start: start + lengthThatFits(line, limit), end: start + line.length },
          message: `This line is ${width} columns wide, where the limit is ${limit}`,
        });
      });
    },
  }),
});

function lengthThatFits(line: string, columns: number): number {
  let length = 0;
  for (const character of line) {
    columns -= displayWidth(character);
    if (columns < 0) break;
    length += character.length;
  }
  return length;
}
