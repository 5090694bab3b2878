import js from "@eslint/js";
import globals from "globals";
import typescript from "typescript-eslint";

/** What each folder of `src` may import. All may import `common`. */
const layers = {
  common: [],
  parse: [],
  spec: ["parse"],
  symbols: ["parse", "spec"],
  eval: ["parse", "spec", "symbols"],
  format: ["parse", "spec"],
  semantic: ["parse", "spec", "symbols", "eval"],
  rules: ["parse", "spec", "symbols", "format", "semantic"],
  lint: ["parse", "spec", "format", "semantic", "rules"],
  workspace: ["parse", "spec", "symbols", "format", "semantic", "rules", "lint"],
  config: ["parse", "spec", "format", "rules", "lint"],
  project: ["parse", "spec", "eval", "format", "semantic", "lint", "config"],
  report: ["parse", "format", "rules", "lint", "config"],
  prettier: ["parse", "spec", "format", "semantic", "workspace", "config", "project"],
  server: [
    "parse",
    "spec",
    "symbols",
    "format",
    "semantic",
    "rules",
    "lint",
    "workspace",
    "config",
    "project",
    "report",
  ],
  cli: [
    "parse",
    "spec",
    "eval",
    "format",
    "rules",
    "lint",
    "workspace",
    "config",
    "project",
    "report",
  ],
};

/** These also run in a browser, so the file system and hashes reach them through `Host`. */
const portable = [
  "common",
  "parse",
  "spec",
  "symbols",
  "eval",
  "format",
  "semantic",
  "rules",
  "lint",
  "workspace",
];

/** The rules about the text itself, text that has no tree yet, and what `configure_file` takes as text. */
const aboutText = [
  "src/rules/style/{format,line-too-long,stray-whitespace}.ts",
  "src/semantic/navigation/{cursor,half-typed,rename}.ts",
  "src/semantic/variables/templates.ts",
];

function restrictImports([layer, allowed]) {
  const forbidden = Object.keys(layers).filter(
    (name) => ![layer, "common", ...allowed].includes(name),
  );
  const patterns = [
    { regex: `^(\\.\\./)+(${forbidden.join("|")})/`, message: "Imports run one way." },
  ];
  if (portable.includes(layer)) patterns.push({ regex: "^node:", message: "Go through Host." });
  return {
    files: [`src/${layer}/**`],
    rules: { "no-restricted-imports": ["error", { patterns }] },
  };
}

export default [
  { ignores: ["**/dist", "coverage"] },
  js.configs.recommended,
  ...typescript.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ["**/*.cjs"], rules: { "@typescript-eslint/no-require-imports": "off" } },
  {
    files: ["src/**", "tools/**/*.ts"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  ...Object.entries(layers).map(restrictImports),
  {
    files: ["src/rules/**", "src/semantic/**"],
    ignores: aboutText,
    rules: {
      "no-restricted-syntax": [
        "error",
        ...[
          "MemberExpression[object.name=/[sS]ource$/][property.name='text']",
          "MemberExpression[object.property.name='source'][property.name='text']",
          "VariableDeclarator[init.name='source'] Property[key.name='text']",
          "Property[key.name='source'] > ObjectPattern > Property[key.name='text']",
          "ForOfStatement[right.property.name='sources'] > VariableDeclaration Property[key.name='text']",
          "MemberExpression[property.name='lineText']",
        ].map((selector) => ({
          selector,
          message: "Ask the tree or the model, not the raw text.",
        })),
      ],
    },
  },
];
