import { say, strong } from '../sentence';
import { numbers } from './numbers';

const { whole, count } = numbers;

interface Picks {
  picks: number;
  choices: number;
  differences: number;
}

export const compare = {
  presets: {
    label: 'Presets',
    names: {
      course: 'Course’s rule',
      wider: 'Wider list (10%)',
      descent: 'Textbook descent',
      constructions: 'Construction 1 against 2',
    },
  },
  lanes: ['Left', 'Right'] as [string, string],
  lane: (name: string) => `${name} lane`,
  bothLanes: 'Both lanes',
  jump: 'Jump to first difference',
  offers: { wider: 'Widen the list to 10%', descent: 'Try the textbook descent' },
  contrast: {
    title: 'How the lanes differ',
    looking: say`Looking for the first difference…`,
    equal: say`The lanes have the same settings and the same draws, so they are identical.`,
    clocked: say`Auto and exact run against the clock and show only the covers that they find, so compare the lanes at the end.`,
    alike: say`The lanes ${strong('never part')}: on this instance, both settings take the same steps.`,
    tally: ({ picks, choices, differences }: Picks) =>
      say`Of the left lane’s ${count(picks, 'pick', 'picks')}, ${strong(whole(choices))} had a choice, and the rules differ on ${strong(whole(differences))}.`,
    neverOnTies: say`So the lanes ${strong('never part')}: under the course’s rule, only exact ties are a choice.`,
    never: say`So the lanes ${strong('never part')}.`,
    partAt: (place: string) => say`They first part at ${strong(place)}.`,
    pick: (pick: number) => `pick ${whole(pick)} of the construction`,
    inRestart: (place: string, restart: number) => `${place} of restart ${whole(restart)}`,
  },
  parting: { title: 'Where they part' },
  axes: { label: 'Horizontal axis', names: { iteration: 'Iteration', work: 'Work' } },
  score: {
    title: 'So far',
    best: 'Best cost',
    gap: 'GAP',
    improvements: 'Improvements',
    work: 'Columns examined',
    time: 'Time, whole run',
  },
};
