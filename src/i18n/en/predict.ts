import { say, strong, toned, type Sentence } from '../sentence';
import type { Nouns } from './nouns';
import { numbers } from './numbers';

const { whole } = numbers;

interface Guess {
  guess: Sentence;
  chosen: string;
}

export const predict = ({ row, column, rows, columns, cover, covers }: Nouns) => ({
  question: (uncovered: number) =>
    say`${strong(`Which ${column} comes next?`)} ${toned('uncovered', rows(uncovered))} ${uncovered === 1 ? 'is' : 'are'} uncovered. Click your choice.`,
  choices: 'Some of the choices',
  choice: (cost: string, gain: number) => `costs ${cost} · ${whole(gain)} new`,
  right: say`${toned('added', 'Right')}.`,
  useless: ({ guess, chosen }: Guess) =>
    say`${strong('No')}: ${guess} ${covers} no uncovered ${row}. The run takes ${toned('added', chosen)}.`,
  capped: ({ guess, chosen }: Guess) =>
    say`${strong('No')}: ${guess} costs more than E, so it is not allowed. The run takes ${toned('added', chosen)}.`,
  elsewhere: ({ guess, chosen }: Guess) =>
    say`${strong('No')}: ${guess} does not ${cover} this step’s ${row}. The run takes ${toned('added', chosen)}.`,
  banned: ({ guess, chosen }: Guess) =>
    say`${strong('No')}: a descent repairs without ${guess}, which it just removed. It takes ${toned('added', chosen)}.`,
  candidate: ({ guess, chosen }: Guess) =>
    say`${strong('Close')}: ${guess} is a candidate too, but the rule among candidates takes ${toned('added', chosen)}.`,
  outscored: ({ guess, chosen, guessed, winning }: Guess & { guessed: string; winning: string }) =>
    say`${strong('No')}: ${guess} scores ${guessed}, and ${toned('added', chosen)} does better with ${winning}.`,
  byMerit: ({ guess, chosen, guessed, winning }: Guess & { guessed: string; winning: string }) =>
    say`${strong('No')}: ${guess} has ${guessed}. The run takes ${toned('added', chosen)}, with ${winning}.`,
  likely: ({ guess, chosen, guessed, winning }: Guess & { guessed: string; winning: string }) =>
    say`${toned('added', 'A good guess')}: ${guess} had ${guessed}. But the draw gave ${toned('added', chosen)}, with ${winning}.`,
  asGood: ({ guess, chosen }: Guess) =>
    say`${toned('added', 'Right')}: ${guess} is exactly as good a choice. The tie rule takes ${toned('added', chosen)}.`,
  onList: ({ guess, chosen }: Guess) =>
    say`${toned('added', 'Right')}: ${guess} is on the list to draw from. The random draw gave ${toned('added', chosen)}.`,
  marks: ['taken', 'guess'] as [string, string],
  score: (right: number, asked: number) => `${whole(right)} of ${whole(asked)} right`,
  next: 'Next question',
  wrong: say`${strong('Not right')}.`,
  check: 'Check',
  typeNumbers: 'Type a number in each field.',
  step: (number: number) => `step ${whole(number)}`,
  topic: 'Ask about',
  allTopics: 'All questions',
  topics: {
    pick: `The next ${column}`,
    limits: 'D and E',
    opens: `Uncovered ${row}s`,
    redundant: `Redundant ${column}s`,
    verdict: 'Is it kept?',
  },
  limits: {
    question: (facts: { rho1?: string; rho2: string; columns: number; highest: string }) =>
      say`${strong(facts.rho1 ? 'What are D and E?' : 'What is E?')} This iteration drew ${facts.rho1 ? `ρ₁ = ${facts.rho1} and ` : ''}ρ₂ = ${facts.rho2}. The cover has ${columns(facts.columns)}, and the most expensive costs ${facts.highest}.`,
    hint: 'D comes from ρ₁ and the size of the cover, and E from ρ₂ and its highest cost. Round both up to whole numbers.',
    wrong: (answers: { name: string; typed: string }[]) =>
      say`${strong('No')}: ${answers.map(({ name, typed }) => `${name} is not ${typed}`).join(', and ')}.`,
    working: (name: string, sum: string, result: string) =>
      say`For ${name}: ${sum}, rounded up to ${strong(result)}.`,
  },
  opens: {
    question: (name: string, isPart: boolean) =>
      say`Next, ${strong(name)} is removed. ${strong(`Which of ${isPart ? 'these' : 'its'} ${row}s will be uncovered?`)} Choose all that will.`,
    times: (times: number) => `${whole(times)}× now`,
    none: 'None of them',
    missed: (facts: { column: string; row: string }) =>
      say`${strong('No')}: you missed ${toned('uncovered', facts.row)}, which was covered only once, by ${facts.column}.`,
    stillCovered: (facts: { row: string; times: number; other: string }) =>
      say`${strong('No')}: ${facts.row} was covered ${whole(facts.times)} times, and ${facts.other} still ${covers} it.`,
    result: (name: string, opened: number, names: string) =>
      opened === 0
        ? say`Removing ${toned('removed', name)} uncovers nothing.`
        : say`Removing ${toned('removed', name)} uncovers ${toned('uncovered', rows(opened))}: ${names}${names.endsWith('…') ? '' : '.'}`,
  },
  redundant: {
    question: say`${strong(`Which ${column} is redundant?`)} Every ${row} is covered, and would still be without it. Point at a choice to see its ${row}s.`,
    option: (cost: string, size: number) => `costs ${cost} · ${rows(size)}`,
    too: (name: string) =>
      say`${toned('added', 'Right')}: ${name} is redundant too, but another is checked first.`,
    outside: (name: string) => say`${strong('No')}: ${name} is not in the cover.`,
    needed: (name: string, alone: number, example: string) =>
      say`${strong('No')}: only ${name} ${covers} ${alone === 1 ? example : `${rows(alone)}, such as ${example}`}.`,
  },
  verdict: {
    question: say`${strong('Is the result kept now?')} The repair is done, and no ${column} is redundant.`,
    gamble: (facts: { tried: string; held: string; temperature: string }) =>
      say`${strong('Is the result kept now?')} It costs ${facts.tried} against ${facts.held}, and the temperature is ${facts.temperature}. Choose the more likely outcome.`,
    kept: 'Kept',
    notKept: 'Not kept',
    likelier: say`${toned('added', 'Right')}: that was more likely, but chance decided otherwise.`,
  },
});
