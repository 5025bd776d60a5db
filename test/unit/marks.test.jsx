// @vitest-environment jsdom
import { cleanup, fireEvent, render, screen } from '@testing-library/react';
import { afterEach, expect, test } from 'vitest';
import { generate } from '../../src/samples/generate';
import { frameAt } from '../../src/trace/frame';
import { episodeAt } from '../../src/trace/replay';
import { Pictures } from '../../src/views/inspect/Pictures';
import { LabContext } from '../support/views';
import { CellTip } from '../../src/views/matrix/CellTip';
import { openTab } from '../support/lab';
import { fakeScreen, textsOf } from '../support/screen';
import { solve } from '../support/solve';

fakeScreen();
afterEach(cleanup);
const tab = await openTab({ hash: '#sample=five' });
await tab.settled();

const instance = generate({ kind: 'random', rows: 30, columns: 60, size: 6, seed: 1 });
const frame = frameAt(episodeAt(solve(instance, { iterations: 1 }), 1), 1);
const boxed = [...frame.groupedBy, [...instance.costs.keys()].find((column) => !frame.roles.has(column))];
const marks = {
  rowValues: { title: 'price', meaning: 'of a row', textOf: (row) => `r${row}`, shareOf: () => 0.5 },
  columnValues: { title: 'paid', meaning: 'of a cost', textOf: (column) => `c${column}`, shareOf: () => 1 },
  tags: { title: 'lists', groups: [{ name: 'tabu', columns: new Set([4]) }] },
  boxes: { columns: boxed, caption: 'Boxes of a toy method.', unselected: 'left out' },
};
const selection = { ...frame, marks, groupedBy: boxed };
const show = (content) => render(<LabContext value={tab.lab}>{content}</LabContext>).container;

test('the boxes, their legend and the close-up use the words of the marks', () => {
  const page = show(<Pictures selection={selection} rivals={new Set()} />);
  fireEvent.click(screen.getByRole('radio', { name: 'Boxes' }));
  expect(page.querySelector('.description p').textContent).toBe('Boxes of a toy method.');
  expect(Array.from(page.querySelectorAll('.legend li'), ({ textContent }) => textContent.trim())).toEqual(
    expect.arrayContaining(['left out', 'tabu', 'price: of a row', 'paid: of a cost']),
  );
  expect(textsOf(page.querySelector('.close-up canvas')).map(({ text }) => text)).toEqual(
    expect.arrayContaining(['price', `r${frame.changedRows[0]}`, 'paid', `c${frame.subject}`]),
  );
});

test('a tip gives the tags and values of its own column and row', () => {
  const tipOf = (column) =>
    show(<CellTip selection={selection} column={column} row={7} x={0} y={0} size={{ width: 9, height: 9 }} />)
      .textContent;
  expect(tipOf(4)).toMatch(/ · tabu · paid c4.* · price r7$/);
  expect(tipOf(5)).not.toContain('tabu');
});
