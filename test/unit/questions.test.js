import fc from 'fast-check';
import { expect, test } from 'vitest';
import { english } from '../../src/i18n/en';
import { portuguese } from '../../src/i18n/pt-BR';
import { plainText } from '../../src/i18n/sentence';
import { SAMPLES } from '../../src/samples/samples';
import { enterMode } from '../../src/state/modes';
import { answerQuestion, askNext, chooseTopic } from '../../src/state/predicting';
import { quizAt, topicName } from '../../src/text/questions/quiz';
import { frameAt } from '../../src/trace/frame';
import { hasQuestion, topicAt, topicsOf } from '../../src/trace/questions';
import { episodeAt } from '../../src/trace/replay';
import { check, settingsFor, smallInstances, STEPPED } from '../support/instances';
import { openTab, until } from '../support/lab';
import { naiveModel } from '../support/naive';
import { solve } from '../support/solve';

const town = SAMPLES.stations.instance;

function* questionsOf(run, text = english.town) {
  for (let index = 0; index < run.length; index++) {
    const episode = episodeAt(run, index);
    for (const step of episode.steps.keys())
      for (const topic of topicsOf(run.settings)) {
        if (topicAt(episode, step, topic) !== topic) continue;
        const frame = frameAt(episode, step);
        yield { topic, frame, next: episode.steps[step + 1], quiz: quizAt(text, frame, topic) };
      }
  }
}

const firstOn = (topic, settings) =>
  [...questionsOf(solve(town, { iterations: 4, ...settings }))].find((asked) => asked.topic === topic);
const said = (quiz, answer) => plainText(quiz.judge(answer).remark);
const valueOf = (quiz, label) => quiz.options.find((option) => option.label === label).value;

test.each(STEPPED)('%s is asked about each of its topics, and each has a name', (algorithm) => {
  const run = solve(town, { algorithm, iterations: 25, drop: algorithm === 'descent' ? 2 : null });
  const topics = topicsOf(run.settings);
  expect(new Set(Array.from(questionsOf(run), ({ topic }) => topic))).toEqual(new Set(topics));
  for (const topic of topics) expect(topicName(english.town, run.settings, topic)).not.toBe(topic);
});

test.each(STEPPED)(
  '%s: answers are judged as the naive model would, and explained in both languages',
  (algorithm) => {
    check(
      fc.property(
        smallInstances,
        settingsFor(algorithm),
        fc.constantFrom(english.plain, portuguese.plain),
        (instance, settings, text) => {
          const { lists, uncovered, scale } = naiveModel(instance);
          for (const { topic, frame, next, quiz } of questionsOf(
            solve(instance, settings, { upTo: 3, milliseconds: 0 }),
            text,
          )) {
            const isRight = (answer) => {
              const judged = quiz.judge(answer);
              expect(plainText([...quiz.question, ...judged.remark])).not.toMatch(
                /undefined|NaN|null|\[object/,
              );
              return judged.isRight;
            };
            const values = quiz.options.map(({ value }) => value);
            const without = (column) => frame.cover.filter((other) => other !== column);
            if (topic === 'limits') {
              const { rho1, removals, cap } = frame.step;
              const right = [...(rho1 === null ? [] : [removals]), cap / scale];
              expect([
                isRight(right),
                isRight(right.with(0, right[0] + 1)),
                isRight(right.with(-1, -1)),
              ]).toEqual([true, false, false]);
            } else if (topic === 'opens') {
              const opened = values.filter(
                (row) => !without(next.column).some((column) => lists[column].includes(row)),
              );
              expect(isRight(opened)).toBe(true);
              for (const row of values)
                expect(isRight(values.filter((each) => opened.includes(each) !== (each === row)))).toBe(
                  false,
                );
            } else if (topic === 'redundant') {
              expect(values).toContain(next.column);
              for (const column of lists.keys())
                expect(isRight([column])).toBe(
                  frame.cover.includes(column) && uncovered(without(column)) === 0,
                );
            } else if (topic === 'verdict' && !next.gamble)
              expect([isRight([1]), isRight([0])]).toEqual([
                next.outcome === 'kept',
                next.outcome !== 'kept',
              ]);
            else expect(values.filter((value) => isRight([value]))).not.toEqual([]);
          }
        },
      ),
      25,
    );
  },
);

test('a wrong answer is explained with the figures', () => {
  expect(said(firstOn('limits').quiz, [3, 33])).toBe(
    'No: D is not 3. For D: 0.529 × 6 = 3.174, rounded up to 4. For E: 2.693 × 12 = 32.316, rounded up to 33.',
  );
  const opens = firstOn('opens').quiz;
  expect(said(opens, [])).toMatch(/^No: you missed Marina, which was covered only once, by Hera/);
  expect(said(opens, [valueOf(opens, 'Marina'), valueOf(opens, 'Canal')])).toBe(
    'No: Canal was covered 2 times, and Bora still reaches it. Removing Hera uncovers 1 district: Marina.',
  );
  const redundant = firstOn('redundant').quiz;
  expect(said(redundant, [valueOf(redundant, 'Bora')])).toMatch(
    /^No: only Bora reaches .*Dropped Cruz, saving 6/,
  );
  expect(said(firstOn('verdict').quiz, [0])).toMatch(/^Not right\. Kept: 41 is cheaper than 49, by 8/);
});

test('the cheaper cover wins a tournament, and the child’s fate is the run’s', () => {
  const asked = [...questionsOf(solve(town, { algorithm: 'genetic', iterations: 40 }))];
  const rightOf = ({ quiz }) => quiz.options.filter(({ value }) => quiz.judge([value]).isRight);
  for (const question of asked.filter(({ topic }) => topic === 'tournament'))
    expect(new Set(rightOf(question).map(({ label }) => label))).toEqual(
      new Set([`Cost ${question.next.event.member.cost}`]),
    );
  const fates = asked.filter(({ topic }) => topic === 'replace');
  expect(new Set(fates.map(({ next }) => next.event.outcome === 'replaces')).size).toBe(2);
  for (const question of fates)
    expect(new Set(rightOf(question).map(({ label }) => label))).toEqual(
      new Set([question.next.event.outcome === 'replaces' ? 'Yes' : 'No']),
    );
});

test('Predict goes from question to question, keeps to one topic on request, and wraps around', async () => {
  const tab = await openTab({ hash: '#iterations=2&restarts=1&at=0.6' });
  await tab.settled();
  const { stage } = tab;
  const where = () => Object.values(stage.players.inspect.useStore.getState().playhead).join('.');
  enterMode(stage, 'predict');
  expect(where()).toBe('1.0');
  answerQuestion(stage, 'limits', [4, 33], true);
  expect([where(), tab.scene.score]).toEqual(['1.0', { right: 1, asked: 1 }]);
  askNext(stage);
  expect(where()).toBe('1.3');
  chooseTopic(stage, 'limits');
  expect(where()).toBe('2.0');
  answerQuestion(stage, 'limits', [0, 0], false);
  askNext(stage);
  expect(where()).toBe('1.0');
  await tab.reload();
  expect(tab.scene).toMatchObject({ mode: 'predict', topic: 'limits', score: { right: 1, asked: 2 } });
});

test('Next question waits for the first results of the run', async () => {
  const tab = await openTab({ hash: '#algorithm=lagrangian&mode=predict' });
  const { getState } = tab.stage.players.inspect.useStore;
  expect(getState().runs[0]).toHaveLength(0);
  askNext(tab.stage);
  await tab.settled();
  await until(() => getState().revision > 0);
  expect(hasQuestion(getState().runs[0], getState().playhead)).toBe(true);
});

test('a topic that the run never comes to gives way to all topics', async () => {
  const tab = await openTab({ hash: '#sample=five&iterations=1&drop=1&mode=predict' });
  await tab.settled();
  chooseTopic(tab.stage, 'redundant');
  expect(tab.scene.topic).toBeUndefined();
});
