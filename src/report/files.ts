import { inFileUnits } from '../core/cost';
import { fingerprint } from '../core/fingerprint';
import { labelValue } from '../core/labels';
import { costOfRun } from '../experiment/imported';
import { byJob, plannedRuns, settingsOf } from '../experiment/plan';
import { DEFAULT_SETTINGS, settingTexts } from '../solvers/settings';
import { toCsv } from './csv';
import { toLatex } from './latex';
import { toMarkdown } from './markdown';
import type { Report } from './report';
import { withRunColumns, type Table } from './table';

const JSON_VERSION = 1;

/** For programs: the same fields in every language. */
function toJson(report: Report): string {
  const { design, results, subjects } = report.experiment;
  const instances = subjects.map(({ instance }, subject) => {
    const { rowCount: rows, columnCount: columns } = instance;
    return {
      name: report.names[subject],
      fingerprint: fingerprint(instance),
      rows,
      columns,
      references: report.references[subject],
    };
  });
  const runs = results.toSorted(byJob).map((result) => {
    const { instance } = subjects[result.subject];
    return {
      instance: result.subject,
      settings: settingTexts(settingsOf(design, result)),
      seed: result.seed,
      cost: inFileUnits(instance, result.cost),
      publishedCost: report.published(result.subject, result.arm).cost ?? null,
      seconds: result.seconds,
      columns: result.cover.map((column) => labelValue(instance.columnLabels, column)),
      progress: result.progress?.records.map((record) => ({
        ...record,
        cost: inFileUnits(instance, record.cost),
      })),
    };
  });
  const counts = instances.flatMap((_, subject) =>
    report.arms.map((settings, arm) => ({
      instance: subject,
      settings: settingTexts({ ...settings, seed: DEFAULT_SETTINGS.seed }),
      planned: plannedRuns(design, settings),
      finished: report.resultsOf(subject, arm).length,
    })),
  );
  const imported = report.placed.map(({ run, subject, fault }) => {
    const labels = report.instance(subject)?.columnLabels;
    return {
      instance: report.names[subject],
      algorithm: run.algorithm,
      cutoff: run.cutoff,
      seed: run.seed,
      cost: costOfRun(run) ?? null,
      seconds: run.seconds,
      columns: labels && run.check?.columns.map((column) => labelValue(labels, column)),
      progress: run.trace?.map(([seconds, cost]) => ({ seconds, cost })),
      fault,
    };
  });
  const complete = counts.every(({ planned, finished }) => finished >= planned);
  return JSON.stringify(
    {
      format: 'setcover-lab-results',
      version: JSON_VERSION,
      complete,
      instances,
      counts,
      runs,
      ...(imported.length > 0 && { imported }),
    },
    undefined,
    1,
  );
}

export interface ReportFile {
  name: string;
  write: () => string;
}

/** The exports of one table, or by default of the whole report, by format name. */
export function filesOf(report: Report, table?: Table): Record<string, ReportFile> {
  const name = (table?.title ?? report.text.experiment.results)
    .toLowerCase()
    .match(/[\p{L}\d]+/gu)
    ?.join('-');
  const tables = () => (table ? [table] : report.tables);
  return {
    CSV: {
      name: `${name}.csv`,
      write: () =>
        toCsv(
          table ? withRunColumns(table, report.text.experiment.tables.count) : report.everyRun,
          report.text.numbers.decimalMark,
        ),
    },
    Markdown: { name: `${name}.md`, write: () => toMarkdown(tables()) },
    LaTeX: { name: `${name}.tex`, write: () => toLatex(tables()) },
    ...(!table && { JSON: { name: `${name}.json`, write: () => toJson(report) } }),
  };
}
