/** What a run found, as plain data: it outlives the parsed files, and the cache stores it. */
export interface Report {
  /** The files that were checked, with or without findings, as `Place.file` names them. */
  readonly files: readonly string[];
  /** Sorted by file, then by position. */
  readonly findings: readonly ReportedFinding[];
  /** How many more there are, which a baseline excuses. */
  readonly baselined?: number;
  readonly failures?: readonly Failure[];
}

/** A file or directory that could not be checked or written, which gives status 2. */
export interface Failure {
  readonly file: string;
  /** As on stderr, with the name of the file. */
  readonly message: string;
}

/** Lines and columns count from 1, columns in UTF-16 code units. `endColumn` is exclusive. */
export interface Place {
  /** Relative to the working directory, with `/` between its parts. */
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
  readonly snippet: Snippet;
}

/** The first line of a place, in three parts. Each is cut short if it is very long. */
export interface Snippet {
  readonly before: string;
  readonly marked: string;
  readonly after: string;
}

export interface ReportedFinding extends Place {
  readonly rule: string;
  /** Which of the checks of a rule that has several. */
  readonly kind?: string;
  readonly severity: "warning" | "error";
  readonly message: string;
  readonly help?: string;
  readonly fix?: { readonly safe: boolean };
  readonly related?: readonly RelatedPlace[];
  /** Options of the project with which real CMake fails. */
  readonly reproduce?: readonly string[];
  readonly identity: Identity;
}

/** What a finding is about. Its place, the layout and the wording of its message have no part in it. */
export interface Identity {
  /** The marked code, cut short, for people who read a baseline. */
  readonly code: string;
  /** A digest of all the marked code. */
  readonly key: string;
  /** A digest of the whole command and the blocks around it, to tell equal keys apart. */
  readonly context: string;
}

export interface RelatedPlace extends Place {
  readonly message: string;
}

export interface ReportOptions {
  readonly color: boolean;
  /** How many files this run rewrote. */
  readonly rewritten: number;
  /** For a person at a terminal: floods are folded, and what matters most comes last. */
  readonly digest?: boolean;
  /** The width of that terminal. */
  readonly columns?: number;
  /** The command line that applies the safe fixes to the same files. */
  readonly fixCommand?: string;
  /** Sentences to follow the summary. */
  readonly notes?: readonly string[];
  /** The version of cmakelint. */
  readonly version: string;
}

/** Gives the whole output, with its last newline. */
export type Reporter = (report: Report, options: ReportOptions) => string;

export interface Summary {
  readonly files: number;
  readonly errors: number;
  readonly warnings: number;
  /** The findings that `--fix` would clear. */
  readonly fixable: number;
}

export function summarise({ files, findings }: Report): Summary {
  const errors = findings.filter(({ severity }) => severity === "error").length;
  const fixable = findings.filter(({ fix }) => fix?.safe).length;
  return { files: files.length, errors, warnings: findings.length - errors, fixable };
}

/** Every file that was checked, with its findings. */
export function byFile({ files, findings }: Report): Map<string, ReportedFinding[]> {
  const groups = new Map(files.map((file): [string, ReportedFinding[]] => [file, []]));
  for (const finding of findings) groups.get(finding.file)?.push(finding);
  return groups;
}

/** For a format that has no field for advice. */
export function withHelp({ message, help }: ReportedFinding): string {
  return help ? `${message}. ${help}` : message;
}
