import type { Option } from '../../core/options';

interface SystemError {
  code?: string;
  message: string;
}

const CAUSES: Record<string, string | undefined> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EADDRINUSE: 'another program is using it',
};
const causeOf = (error: SystemError) => CAUSES[error.code ?? ''] ?? error.message;

/** The command line speaks English only, so that scripts can rely on it. */
export const cli = {
  help: {
    serve: 'Watch set-covering heuristics work. With no command, serves the app and opens it.',
    port: 'the port on 127.0.0.1 (default: 4817, or any free one)',
    noOpen: 'print the address without opening a browser',
    info: 'describe an instance file',
    check: 'check whether some columns form a cover',
    solve: 'find a cover',
    format: (formats: readonly string[]) => `read the file as ${formats.join('|')}`,
    entry: 'which file of a zip, or sheet of a workbook, to read',
    radius: "a station's reach, for places or distances that have none; in km for latitude and longitude",
    json: 'print one JSON object',
    columns: "the file's own column numbers or names, as in 3,17,42, or what a program printed",
    solution: 'a file with what a program printed',
    fromZero: "the answer's numbers are positions, counted from 0; the output keeps the file's own numbers",
    threads: 'threads to share the work; a seed gives the same result on any number',
    setting(help: string, option: Option<string | number | null>): string {
      const { words, range } = option.accepts;
      const choices = range || words.length === 0 ? '' : ` ${words.join('|')}`;
      return `${help}${choices}${option.default === null ? '' : ` (default: ${option.default})`}`;
    },
  },
  labels: {
    format: 'Format',
    rows: 'Rows',
    columns: 'Columns',
    nonzeros: 'Nonzeros',
    costs: 'Costs',
    benchmark: 'Recognised as',
    feasible: 'A cover',
    cost: 'Cost',
    printedCost: 'Printed cost',
    uncovered: 'Uncovered rows',
    redundant: 'Redundant columns',
    lowerBound: 'Lower bound',
    proven: 'Proven optimal',
    seconds: 'Seconds',
  },
  yesOrNo: (answer: boolean) => (answer ? 'yes' : 'no'),
  error: (message: string) => `error: ${message}`,
  warning: (message: string) => `warning: ${message}`,
  unknownCommand: (word: string) =>
    `There is no command “${word}”. Use info, check or solve, or none to serve the app.`,
  unreadable: (path: string, error: SystemError) => `Cannot read ${path}: ${causeOf(error)}.`,
  chooseFormat: (formats: string[]) =>
    `It can be read with ${formats.map((format) => `--format ${format}`).join(' or ')}.`,
  preview: (format: string, size: string, lines: string[]) =>
    [`  --format ${format} gives ${size}`, ...lines].join('\n    '),
  quoted: (title: string, lines: string[]) => [`  ${title}:`, ...lines].join('\n    '),
  oneAnswer: 'Give the columns with either --columns LIST or --solution FILE.',
  noAnswer: (path: string) => `${path} holds no answer: it is empty, or is not text.`,
  agrees: (printed: string, matches: boolean) => `${printed} (${matches ? 'right' : 'wrong'})`,
  note: (message: string) => `note: ${message}`,
  useFromZero: 'If your program counts columns from 0, add --from-zero.',
  lastFromZero: (last: number) => `With --from-zero, the columns go from 0 to ${last}.`,
  useRadius: (radius: number) => `Use --radius ${radius}.`,
  giveRadius: 'Use --radius R.',
  radiusUnused: '--radius has no effect: it is only for places or distances that lack a radius.',
  chooseEntry: (path: string, names: string[]) =>
    `${path} holds ${names.join(', ')}. Choose one with --entry NAME.`,
  noEffect: (options: string[], algorithm: string) =>
    `${algorithm} does not use ${options.map((name) => `--${name}`).join(' or ')}.`,
  serving: (url: string) => `Set Cover Lab is at ${url} (Ctrl+C stops it)`,
  cannotListen: (port: number, error: SystemError) =>
    `Cannot use port ${port}: ${causeOf(error)}. Choose another with --port.`,
  cannotOpen: 'No browser could be opened. Open the address above yourself.',
  stoppedEarly: 'Stopped early: this is the best cover so far.',
  stoppedWithoutCover: 'Stopped before any cover was found.',
};
