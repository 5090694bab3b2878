const SAMPLE_FOLDER =
  /(?:^|[/_.-])(?:tests?|testing|testsuite|examples?|samples?|demos?|tutorials?|bench(?:marks?)?|docs?|fuzz(?:ers?|ing)?)(?:$|[/_.-])/i;

/** Whether a directory, given from the project's root, holds tests or examples. They need the project itself. */
export function holdsSamples(directory: string): boolean {
  return SAMPLE_FOLDER.test(directory);
}
