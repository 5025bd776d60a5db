import fc from 'fast-check';
import { expect, test } from 'vitest';
import { en } from '../../src/i18n/en';
import { ptBR } from '../../src/i18n/pt-BR';
import { plainText } from '../../src/i18n/sentence';
import { narrate } from '../../src/text/narrate';
import { frameAt } from '../../src/trace/frame';
import { rankingAt } from '../../src/trace/ranking';
import { episodeAt } from '../../src/trace/replay';
import { check, settingsFor, smallInstances, STEPPED } from '../support/instances';
import { solve } from '../support/solve';

const numbersIn = (text) => text.match(/\d+([.,]\d+)*/g) ?? [];
const swapMarks = (number) => number.replace(/[.,]/g, (mark) => (mark === '.' ? ',' : '.'));

test('the Portuguese narration gives the same numbers, written the Brazilian way', () => {
  check(
    fc.property(smallInstances, settingsFor(...STEPPED), (instance, settings) => {
      const run = solve(instance, { ...settings, iterations: 4 });
      for (let index = 0; index <= run.length; index++) {
        const episode = episodeAt(run, index);
        for (const step of episode.steps.keys()) {
          const [english, portuguese] = [en, ptBR].map((text) =>
            plainText(narrate(text, frameAt(episode, step), rankingAt(episode, step))),
          );
          expect(numbersIn(portuguese), portuguese).toEqual(numbersIn(english).map(swapMarks));
        }
      }
    }),
  );
});

test('so do the lessons', () => {
  for (const [lesson, { captions }] of Object.entries(en.lessons.all)) {
    expect(ptBR.lessons.all[lesson].captions.map(numbersIn)).toEqual(
      captions.map((caption) => numbersIn(caption).map(swapMarks)),
    );
  }
});

test('a GAP in each language', () => {
  expect([en, ptBR].map(({ numbers }) => numbers.percent(7.1487))).toEqual(['7.15%', '7,15%']);
});
