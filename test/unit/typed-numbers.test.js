import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readingsOf, readTyped } from '../../src/core/typed-number';
import { en } from '../../src/i18n/en';
import { ptBR } from '../../src/i18n/pt-BR';
import { check } from '../support/instances';

test('a number typed as the page prints it is read as that number, in either language', () => {
  const amounts = fc.tuple(fc.integer({ min: -1e9, max: 1e9 }), fc.nat(4));
  check(
    fc.property(amounts, fc.constantFrom(en, ptBR), ([units, decimals], { numbers }) => {
      const value = units / 10 ** decimals;
      for (const printed of [numbers.exact(value), numbers.bare(value), numbers.fixed(value, decimals)])
        expect(Number(readingsOf(printed, numbers.decimalMark)[0].replace(',', '.')), printed).toBe(
          value + 0,
        );
    }),
    2000,
  );
});

test.each([
  ['55,612', '.', ['55612', '55.612']],
  ['55.612', ',', ['55612', '55.612']],
  ['55.612', '.', ['55.612', '55612']],
  ['1.234,5', '.', ['1234.5']],
  ['1,234,567', ',', ['1234567']],
  ['55 612', '.', ['55612']],
  ['0,125', '.', ['0,125']],
  ['4,5', '.', ['4,5']],
  ['12,34,5', '.', ['12,34,5']],
  ['all', ',', ['all']],
])('%s, where the decimal mark is “%s”, can be %j', (typed, mark, readings) => {
  expect(readingsOf(typed, mark)).toEqual(readings);
});

test('the user is asked only where the page’s language gives the unlikely reading', () => {
  const isWhole = (text) => /^\d+$/.test(text);
  expect(readTyped('10,000', '.', isWhole)).toEqual(['10000']);
  expect(readTyped('10.000', '.', isWhole)).toEqual(['10000', '10.000']);
  expect(readTyped('10.000', '.', () => true)).toEqual(['10.000']);
});
