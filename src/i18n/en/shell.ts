import { LIMITS } from '../../core/limits';
import type { Recipe } from '../../samples/generate';
import type { SampleId } from '../../samples/samples';
import { NOUNS } from './nouns';
import { numbers } from './numbers';

const { rows, columns } = NOUNS.plain;

const samples: Record<SampleId, { name: string; teaches: string }> = {
  stations: {
    name: 'Fire stations',
    teaches:
      'Build stations to reach every district. Greedy picks cheap stations that overlap; the search improves on it.',
  },
  five: {
    name: 'Five elements',
    teaches: 'A tiny example: four sets of equal cost, two of which cover everything.',
  },
  harmonic: {
    name: 'Greedy’s worst case',
    teaches:
      'Each one-row column looks slightly cheaper per row than the column with all n rows, so greedy pays about ln n times the optimum.',
  },
};

type Labels = Record<'rows' | 'columns' | 'size', string>;

const recipeFields: Record<keyof Recipe, { label: string; help: string }> = {
  kind: {
    label: 'Kind',
    help: 'Random like the Teste files, work shifts like the Wren files, or places on a map.',
  },
  rows: { label: 'Rows', help: 'Every row is covered by at least one column.' },
  columns: { label: 'Columns', help: 'More columns mean more choice.' },
  size: { label: 'Rows per column', help: 'On average.' },
  seed: { label: 'Seed', help: 'The same seed gives the same instance.' },
};

export const shell = {
  tabs: { label: 'Views', inspect: 'Inspect', compare: 'Compare', experiment: 'Experiment' },
  close: 'Close',
  dismiss: 'Dismiss',
  openFile: 'Open file',
  dropHere: 'Drop instance files here',
  licences: {
    title: 'Licences',
    intro:
      'Set Cover Lab is free software, and you may pass it on. These are its licence and those of the libraries that it includes.',
  },
  downloading: 'Loading this part of the page…',
  reading: (name: string) => `Reading ${name}…`,
  cancel: 'Cancel',
  copyByHand: 'The browser did not allow automatic copying. The text is selected for you to copy.',
  instances: {
    find: 'Find an instance',
    noMatch: 'No instance has that name.',
    title: 'Instances',
    samples,
    size: (rowCount: number, columnCount: number) =>
      `${numbers.whole(rowCount)} × ${numbers.whole(columnCount)}`,
    format: (name: string) => `${name} format`,
    facts: (facts: { rows: number; columns: number; density: string; lowest: string; highest: string }) =>
      `${rows(facts.rows)} × ${columns(facts.columns)} · density ${facts.density} · ${facts.lowest === facts.highest ? `all costs ${facts.lowest}` : `costs ${facts.lowest} to ${facts.highest}`}`,
    recognised: (name: string) => `recognised as ${name}`,
    remove: (name: string) => `Remove ${name}`,
    readAs: (format: string) => `Read as ${format}`,
    reference: {
      label: 'Your reference cost',
      help: 'GAP is measured against it. Leave it empty to use a known cost.',
    },
  },
  generator: {
    open: 'Generate…',
    title: 'Generate an instance',
    submit: 'Generate',
    fields: recipeFields,
    kinds: { random: 'Random', schedule: 'Driver schedule', town: 'Town' },
    name: (facts: { kind: string; rows: number; columns: number; seed: number; size?: number }) =>
      `${facts.kind} ${numbers.whole(facts.rows)} × ${numbers.whole(facts.columns)}${facts.size ? `, ${numbers.whole(facts.size)} per column` : ''}, seed ${facts.seed}`,
    townFields: {
      rows: { label: 'Districts', help: 'Every district is within reach of a station.' },
      columns: { label: 'Stations', help: 'The sites to choose from.' },
      size: { label: 'Districts per station', help: 'On average, or more where stations are few.' },
    },
    faults: {
      tooLarge: (labels: Labels) =>
        `“${labels.columns}” × “${labels.size}” is above the limit of ${numbers.whole(LIMITS.nonzeros)} nonzeros.`,
      sizeOverRows: (labels: Labels) => `“${labels.size}” cannot be more than “${labels.rows}”.`,
      tooFewColumns: (labels: Labels) =>
        `“${labels.columns}” × “${labels.size}” must be at least “${labels.rows}”, or some would be left uncovered.`,
    },
  },
  notices: {
    refused: (name: string) => `${name} was not loaded.`,
    assumed: (name: string) => `${name} was loaded, but check that it was read correctly.`,
    removed: (name: string) => `${name} was removed.`,
    badLink: 'Some settings in the link are not valid.',
    failed: 'The work in the background failed.',
    failedHelp: (detail: string) => `What was found so far is kept. (${detail})`,
    obstacles: {
      workers: {
        what: 'The algorithms cannot run, because Web Workers are blocked.',
        remedy:
          'Ask the site’s administrator to allow “worker-src blob:” in the server’s Content-Security-Policy, or open setcover-lab.html from your disk.',
      },
      webAssembly: {
        what: 'The HiGHS solver cannot run, because WebAssembly is blocked.',
        remedy:
          "It proves optima. The server’s Content-Security-Policy must allow “script-src 'wasm-unsafe-eval'”, and WebAssembly must be turned on in the browser.",
      },
      highsFile: {
        what: 'The HiGHS solver could not be loaded.',
        remedy:
          "It proves optima. Check your connection. The server must have the .wasm file, and its Content-Security-Policy must allow “connect-src 'self' data:”.",
      },
      chunk: {
        what: 'A part of the page could not be downloaded.',
        remedy:
          'Check your connection and try again. If the site was updated while this page was open, reload the page.',
      },
    },
    reload: 'Reload the page',
    keptOnReload: 'Your work is kept.',
    lostOnReload: 'This browser is not saving your work, so use “Save workspace” before you reload.',
    tryAgain: 'Try again',
    drawingFailed: (detail: string) => `This part could not be drawn (${detail}). Your work is kept.`,
  },
};
