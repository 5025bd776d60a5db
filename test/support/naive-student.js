// Solves an English worksheet from the text of its page, by the rules as the page words them. It shares no code with the app.

const MARKS = /^[●·]$/;

function readPage(text) {
  const [, head, body] = text.match(/“none”\. ?(?:column|station) (.*?) cost c (.*?) your working/);
  const names = head.split(' ');
  const words = body.split(' ');
  const columns = names.map((name, place) => ({ name, place, rows: [], cost: hundredths(words[place]) }));
  const rows = [];
  for (let at = names.length; at < words.length; at += names.length) {
    while (!MARKS.test(words[at])) at++;
    rows.push(words[at - 1]);
    for (const column of columns) if (words[at + column.place] === '●') column.rows.push(rows.at(-1));
  }
  const [rho1, rho2] = text
    .match(/Let .*?= ([\d.]+) and .*?= ([\d.]+)\. D is/)
    .slice(1)
    .map(hundredths);
  const order = text.match(/among your picks: (.*?) Removed:/)[1].split(', ');
  return { columns, rows, rho1, rho2, order, rule: text.match(/follow (first|best) improvement/)[1] };
}

/** Whole numbers keep the arithmetic exact. */
const hundredths = (text) => Math.round(100 * Number(text));
const costOf = (columns) => columns.reduce((sum, { cost }) => sum + cost, 0);
const listOf = (items) => items.map((item) => item.name ?? item).join(', ') || 'none';

/** The answers, under the labels of their blanks. */
export function solvePage(text) {
  const { columns, rows, rho1, rho2, order, rule } = readPage(text);
  const uncoveredBy = (held) => rows.filter((row) => !held.some((column) => column.rows.includes(row)));
  function choose(held, cap) {
    const k = (column) => uncoveredBy(held).filter((row) => column.rows.includes(row)).length;
    const useful = columns.filter((column) => k(column) > 0);
    const allowed = useful.some(({ cost }) => cost <= cap)
      ? useful.filter(({ cost }) => cost <= cap)
      : useful;
    const tied = allowed.filter((a) => allowed.every((b) => a.cost * k(b) <= b.cost * k(a)));
    const [best] = tied.toSorted((a, b) => k(b) - k(a) || b.rows.length - a.rows.length || a.place - b.place);
    return { tied, first: tied[0], best };
  }

  const picks = [];
  while (uncoveredBy(picks).length > 0) picks.push(choose(picks, Infinity).first);
  const D = Math.ceil((rho1 * picks.length) / 100);
  const E = Math.ceil((rho2 * Math.max(...picks.map(({ cost }) => cost))) / 10_000);
  const removed = order.flatMap((name) => picks.filter((pick) => pick.name === name)).slice(0, D);
  let cover = picks.filter((pick) => !removed.includes(pick));
  const opened = uncoveredBy(cover);
  const choices = [];
  while (uncoveredBy(cover).length > 0) {
    choices.push(choose(cover, 100 * E));
    cover.push(choices.at(-1)[rule]);
  }
  const tie = choices.find(({ tied }) => tied.length > 1);
  const dropped = [];
  for (const column of cover.toReversed()) {
    const others = cover.filter((other) => other !== column);
    if (uncoveredBy(others).length > 0) continue;
    dropped.push(column);
    cover = others;
  }
  return {
    'Picks, in order': listOf(picks),
    'Total cost': String(costOf(picks) / 100),
    D: String(D),
    E: String(E),
    Removed: listOf(removed),
    Uncovered: listOf(opened),
    'Added, in order': listOf(choices.map((choice) => choice[rule])),
    Tied: listOf(tie?.tied ?? []),
    'First takes': tie?.first.name ?? 'none',
    'Best takes': tie?.best.name ?? 'none',
    'Dropped, in order': listOf(dropped),
    'New cost': String(costOf(cover) / 100),
    'Kept or undone': costOf(cover) < costOf(picks) ? 'kept' : 'undone',
  };
}

/** The answers that a key's text gives under these labels. A label may be followed by the instance's noun. */
export const readKey = (text, labels) =>
  Object.fromEntries(labels.map((label) => [label, text.match(` ${label}(?: [a-z]+)?: (.*?) ?\\. `)?.[1]]));
