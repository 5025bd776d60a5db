/** A bad file or option. Only the message is printed. */
export class UsageError extends Error {}

/** Names come from files, and must not send control codes to the terminal. */
const printable = (text: string) => text.replace(/[^\P{Cc}\n]/gu, ' ');

export const print = (text: string) => void process.stdout.write(`${printable(text)}\n`);
export const warn = (text: string) => void process.stderr.write(`${printable(text)}\n`);

export type Lines = [label: string, value: string | undefined][];

export function report(asJson: boolean | undefined, fields: object, lines: Lines): void {
  if (asJson) return print(JSON.stringify(fields));
  const shown = lines.filter(([, value]) => value !== undefined);
  const width = Math.max(...shown.map(([label]) => label.length));
  for (const [label, value] of shown) print(`${label.padEnd(width)}  ${value}`);
}
