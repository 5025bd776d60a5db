import { say, strong, toned, type Sentence } from '../sentence';
import type { Nouns } from './nouns';
import { numbers } from './numbers';

const { whole } = numbers;

interface Guess {
  guess: Sentence;
  chosen: string;
}

export const handsOn = ({ row, column, rows, columns, cover, covers }: Nouns) => ({
  trial: {
    empty: say`Click ${column}s to build a cover, or paste your program’s answer.`,
    cover: (facts: { columns: number; cost: string; redundant: number }) =>
      say`${toned('added', 'A cover')}: ${columns(facts.columns)}, costing ${strong(facts.cost)}.${facts.redundant > 0 ? say` ${toned('redundant', columns(facts.redundant))} ${facts.redundant === 1 ? 'is' : 'are'} redundant.` : ''}`,
    noCover: (facts: { columns: number; cost: string; uncovered: number }) =>
      say`${strong('Not a cover')}: with ${columns(facts.columns)}, costing ${facts.cost}, ${toned('uncovered', rows(facts.uncovered))} ${facts.uncovered === 1 ? 'is' : 'are'} left uncovered.`,
    figures: { cost: 'your cost', redundant: 'redundant' },
    list: 'Your list',
    listHelp: 'Paste what your program prints: a list such as [265, 261, 156], or a 0/1 vector.',
    findings: 'What is wrong',
    readFrom: (first: number) => `Count from ${first}`,
    uncoveredRows: `Uncovered ${row}s:`,
    redundantColumns: 'Redundant (any one of these can be removed):',
    more: (more: number) => `and ${whole(more)} more`,
    helpful: 'Would help:',
    clear: 'Clear',
    fromRun: 'Take the run’s cover',
    continue: 'Continue the search from here',
  },
  predict: {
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
      say`${strong('No')}: ${guess} does not ${cover} the ${row} that was drawn. The run takes ${toned('added', chosen)}.`,
    banned: ({ guess, chosen }: Guess) =>
      say`${strong('No')}: a descent repairs without ${guess}, which it just removed. It takes ${toned('added', chosen)}.`,
    candidate: ({ guess, chosen }: Guess) =>
      say`${strong('Close')}: ${guess} is a candidate too, but the rule among candidates takes ${toned('added', chosen)}.`,
    outscored: ({ guess, chosen, guessed, winning }: Guess & { guessed: string; winning: string }) =>
      say`${strong('No')}: ${guess} scores ${guessed}, and ${toned('added', chosen)} does better with ${winning}.`,
    asGood: ({ guess, chosen }: Guess) =>
      say`${toned('added', 'Right')}: ${guess} is exactly as good a choice. The tie rule takes ${toned('added', chosen)}.`,
    onList: ({ guess, chosen }: Guess) =>
      say`${toned('added', 'Right')}: ${guess} is on the list to draw from. The random draw gave ${toned('added', chosen)}.`,
    marks: ['taken', 'guess'] as [string, string],
    score: (right: number, asked: number) => `${whole(right)} of ${whole(asked)} right`,
    next: 'Next question',
  },
});
