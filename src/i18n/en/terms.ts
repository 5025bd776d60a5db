import type { Nouns } from './nouns';

/** "first" and "best" name the two rules only next to these words. */
const asRule = (word: string) =>
  `(?<=· |and )${word}|[${word[0].toUpperCase()}${word[0]}]${word.slice(1)}(?= (?:improvement|among|of \\d|takes|would|and best))`;

export const terms = ({ row, column, cover }: Nouns) => ({
  D: { spelling: 'D', meaning: `D is how many ${column}s this iteration removes.` },
  E: {
    spelling: 'E',
    meaning: `E is a cost cap: the repair does not add a ${column} that costs more than E. It does not limit the total cost.`,
  },
  rho: {
    spelling: 'ρ[₁₂]?',
    meaning: `Two numbers drawn at random for each iteration. ρ₁ is the share of the ${column}s to remove; ρ₂ times the highest cost in the cover gives the cap E.`,
  },
  ratio: {
    spelling: 'c/k',
    meaning: `The cost c of a ${column}, divided by k, the uncovered ${row}s that it would ${cover}: its cost per new ${row}.`,
  },
  price: {
    spelling: '[Pp]rices?',
    meaning: `Each ${row} gets a price. If no ${column} is overpaid by the prices of its ${row}s, every cover costs at least the sum of all prices.`,
  },
  harmonic: { spelling: 'H(?=\\()', meaning: 'H(n) = 1 + 1/2 + … + 1/n. It grows like ln n.' },
  alpha: {
    spelling: 'α',
    meaning: `α sets how long GRASP’s list is, from the lowest score alone at 0 to every ${column} that helps at 1.`,
  },
  alike: {
    spelling: '(?<=% )alike',
    meaning: `The chance that a ${column} of one cover is also in another, both drawn from the population. Near 100%, crossover has nothing new to make.`,
  },
  restart: {
    spelling: '[Rr]estart',
    meaning:
      'A restart builds a new cover from nothing, usually with random scores so that it differs, and improves it. The best cover of all restarts is the result.',
  },
  gap: {
    spelling: 'GAP',
    meaning: 'GAP is how far a cost lies above a reference cost, in percent of that reference.',
  },
  bound: {
    spelling: '[Ll]ower bound',
    meaning: 'No cover can cost less than the lower bound. The optimum may lie well above it.',
  },
  seed: {
    spelling: '[Ss]eed',
    meaning: 'The seed fixes every random draw: the same seed gives the same run.',
  },
  first: {
    spelling: asRule('first'),
    meaning: `First improvement has two meanings. Among tied ${column}s, in the course’s repair: take the earliest in the file. Among neighbours, in a descent: move to the first that is cheaper.`,
  },
  best: {
    spelling: asRule('best'),
    meaning: `Best improvement has two meanings. Among tied ${column}s, in the course’s repair: take the one with the most new ${row}s. Among neighbours, in a descent: try them all, and move to the cheapest.`,
  },
  neighbour: {
    spelling: '[Nn]eighbours?',
    meaning: `A neighbour is a cover that is one move away: remove d ${column}s, repair without them, and drop what is redundant.`,
  },
});
