import { inFileUnits } from '../core/cost';
import { checkCover } from '../core/cover';
import { labelValue } from '../core/labels';
import { readAnswer } from '../formats/answers/answer';
import { decodeText } from '../formats/containers/decode';
import { foreignBytes, foreignText } from '../formats/containers/foreign';
import { en } from '../i18n/en';
import { cli } from '../i18n/en/cli';
import { describeNote } from '../text/describe';
import { gapsOf } from './gaps';
import { checkList, load, readBytes, type FileOptions } from './load';
import { report, UsageError, warn } from './output';

interface Given {
  columns?: string;
  solution?: string;
  fromZero?: boolean;
}

async function answerText({ columns, solution }: Given): Promise<string> {
  if (solution === undefined && columns !== undefined) return columns;
  if (solution === undefined || columns !== undefined) throw new UsageError(cli.oneAnswer);
  const bytes = await readBytes(solution);
  const text = foreignBytes(bytes) ? '' : decodeText(bytes);
  if (text.trim() === '' || foreignText(text)) throw new UsageError(cli.noAnswer(solution));
  return text;
}

export async function check(path: string, options: FileOptions & Given): Promise<void> {
  const text = await answerText(options);
  const { instance } = await load(path, options);
  const answer = readAnswer(instance, text, { fromZero: options.fromZero });
  const { columns, printedCost: printed } = answer;
  for (const note of answer.notes) {
    if (note.code === 'vectorLength') throw new UsageError(describeNote(en, note));
    warn(cli.note(describeNote(en, note)));
  }
  const mayCountFromZero =
    answer.counting?.first === 0 ||
    answer.unknown.includes('0') ||
    answer.notes.some(({ code }) => code === 'hasColumnZero');
  if (mayCountFromZero && !options.fromZero) warn(cli.note(cli.useFromZero));
  if (options.fromZero && answer.unknown.length > 0)
    warn(cli.note(cli.lastFromZero(instance.columnCount - 1)));
  checkList(answer);
  const verdict = checkCover(instance, columns);
  const fields = {
    feasible: verdict.feasible,
    cost: inFileUnits(instance, verdict.cost),
    uncovered: verdict.uncovered.map((row) => labelValue(instance.rowLabels, row)),
    redundant: verdict.redundant.map((column) => labelValue(instance.columnLabels, column)),
  };
  if (printed && !printed.matches) warn(cli.warning(en.files.printedCost(printed.text, String(fields.cost))));
  const read = {
    columns: columns.map((column) => labelValue(instance.columnLabels, column)),
    printedCost: printed?.value,
    costMatches: printed?.matches,
  };
  const { gaps, lines } = verdict.feasible ? gapsOf(instance, fields.cost) : { gaps: [], lines: [] };
  const { labels } = cli;
  report(options.json, { ...fields, gaps, ...read }, [
    [labels.feasible, cli.yesOrNo(fields.feasible)],
    [labels.cost, String(fields.cost)],
    [labels.printedCost, printed && cli.agrees(printed.text, printed.matches)],
    ...lines,
    [labels.uncovered, fields.uncovered.join(', ') || undefined],
    [labels.redundant, fields.redundant.join(', ') || undefined],
  ]);
  if (!verdict.feasible) process.exitCode = 1;
}
