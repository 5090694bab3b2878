import { defineRule } from "./rule.js";

export const lineTooLong = defineRule({
  name: "line-too-long",
  summary: "A line that is wider than `format.lineWidth`",
  severity: "warning",
  preset: "strict",
  options: {
    ignoreUrls: {
      type: "boolean",
      default: true,
      description: "Leave lines that hold a URL alone",
    },
  },
  create: (context) => ({
    end() {
      const { source, layout, options } = context;
      source.lineStarts.forEach((start, index) => {
        const line = source.lineText(index + 1);
        const width = [...line].length;
        if (width <= layout.lineWidth || (options.ignoreUrls && /\w:\/\/\S/.test(line))) return;
        context.report({
          at: {
            start: start + [...line].slice(0, layout.lineWidth).join("").length,
            end: start + line.length,
          },
          message: `This line is ${width} columns wide, where the limit is ${layout.lineWidth}`,
        });
      });
    },
  }),
});
