# For CMakeLists.txt
# From .cmakelintrc
version: 1
extends: strict
format:
  lineWidth: 80
  indentWidth: 2
  useTabs: false
  lineEnding: auto
  commandCase: canonical
  listWrap: preserve
  closingParen: own-line
  spaceBeforeParen: never
rules:
  syntax-error: warning
  format: warning
  unseparated-argument: warning
  invalid-escape: warning
  legacy-unquoted-argument: warning
  mismatched-closer: warning
  redundant-closer-arguments: warning
  deprecated-command: warning
  unused-suppression: warning
  cmp0054-quoting: warning
  unquoted-condition-reference: [warning, {unproven: false}]
  accidental-dereference: warning
  unset-is-not-empty: warning
  invalid-condition: warning
  wrong-comparison: warning
  mixed-and-or: warning
  macro-argument-as-variable: warning
  dead-branch: [warning, {allowLiteral: false}]
  constant-condition: [warning, {allowLiteral: false}]
  unreachable-code: warning
  misspelled-variable: warning
  undeclared-keyword: warning
  undefined-variable: warning
  unused-variable: warning
  malformed-reference: warning
  stray-character: warning
  missing-dereference: warning
  extra-dereference: warning
  mismatched-variable: warning
  lost-assignment: warning
  used-before-defined: warning
  invalid-arguments: warning
  invalid-message-mode: warning
  unknown-command: warning
  newer-than-minimum: warning
  vanishing-argument: warning
  list-as-string: warning
  reused-check-result: warning
  misplaced-control: warning
  bad-path: warning
  invalid-target: warning
  invalid-regex: [warning, {everyDot: false}]
  invalid-generator-expression: warning
  directory-wide-command: [warning, {allow: []}]
  missing-link-scope: warning
  globbed-sources: warning
  return-in-macro: warning
  reserved-name: warning
  naming: [warning, {functionPattern: "[0-9a-z_]+$", macroPattern: "[0-9a-z_]+$", argumentVarPattern: "[a-z][a-z0-9_]+$", globalVarPattern: "[A-Z][0-9A-Z_]+$", internalVarPattern: "_[A-Z][0-9A-Z_]+$", localVarPattern: "[a-z][a-z0-9_]+$", privateVarPattern: "_?[0-9a-z_]+$", publicVarPattern: "[A-Z][0-9A-Z_]+$"}]
  missing-docstring: warning
  line-too-long: [warning, {limit: 0, ignoreUrls: true}]
  too-complex: [warning, {maxArguments: 2, maxBranches: 2, maxReturns: 2, maxStatements: 4}]
  manual-argument-parsing: [warning, {maxConditionals: 2}]
  missing-build-comment: warning
  hidden-subcommand: warning
