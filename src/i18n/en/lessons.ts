import { numbers } from './numbers';

/** Keeps the number of captions in the type, so that a translation cannot leave one out. */
const captions = <Texts extends string[]>(...texts: Texts) => texts as { [Slide in keyof Texts]: string };

/** One caption for each scene in state/lessons/built-in.ts. The browser tests check their figures against the live app. */
export const lessons = {
  title: 'Lessons',
  lesson: 'Lesson',
  back: 'Back',
  next: 'Next',
  finish: 'Finish',
  leave: 'Leave the lesson',
  movedOn: 'The page no longer shows the moment that this slide describes.',
  restore: 'Show it again',
  readAll: 'Read all',
  builtIn: 'Built-in lessons',
  copy: (title: string) => `Edit a copy of “${title}”`,
  own: {
    heading: 'Your lessons',
    untitled: 'Untitled lesson',
    linked: 'the lesson',
    create: 'New lesson',
    createHelp: 'Collect moments of the app, with your own captions.',
    copyTitle: (title: string) => `${title} (copy)`,
    count: (count: number) => (count === 1 ? '1 moment' : `${count} moments`),
    edit: (title: string) => `Edit “${title}”`,
    remove: (title: string) => `Remove ${title}`,
    twice: (title: string) => `You already had a different lesson called “${title}”.`,
    bothKept: 'Both are now under Lessons, and yours was not changed.',
  },
  editor: {
    backToList: 'All lessons',
    title: 'Title',
    moments: 'Moments',
    empty:
      'Bring a moment on screen: any instance, tab, mode and step. Then open Lessons again, and add it here.',
    add: 'Add the moment on screen',
    notAdded: 'The moment was not added.',
    cannotSave: 'Its settings cannot be saved. Reset them, and try again.',
    caption: (number: number) => `Caption of moment ${number}`,
    captionHint: 'What should the class notice?',
    longCaption: (length: number, limit: number) =>
      `${numbers.whole(length)} of ${numbers.whole(limit)} characters. The class sees two lines, and a button for the rest.`,
    isOpen: 'Keep the caption if the page changes',
    show: (number: number) => `Show moment ${number}`,
    up: (number: number) => `Move moment ${number} up`,
    down: (number: number) => `Move moment ${number} down`,
    remove: (number: number) => `Remove moment ${number}`,
    removed: (number: number) => `Moment ${number} was removed.`,
    townEditor: 'Town editor',
    atEnd: 'at the end',
    iteration: (number: number) => `iteration ${numbers.whole(number)}`,
    step: (number: number) => `step ${numbers.whole(number)}`,
    removing: (names: string) => `without ${names}`,
    setUp: 'set-up without results',
    play: 'Play the lesson',
    save: 'Save as a file',
    fileName: 'lesson',
    copyLink: 'Copy a link',
    linkOpens: 'It opens the lesson as it is now. After a change, copy a new link.',
    tooLong: 'This lesson is too large for a link. Save it as a file, which anyone can drop on the page.',
  },
  all: {
    greedy: {
      title: 'Why greedy fails',
      captions: captions(
        'Each station has a cost, and reaches the districts inside its circle. Greedy takes the lowest cost per new district: Alba, at 2.25.',
        'After three cheap picks, the remaining districts are far apart. No station reaches more than two of them, so the cost per district jumps to 6.00.',
        'Greedy never undoes a choice. It ends at 49, and has paid twice for each district marked 2×.',
        'The optimum costs 37, and does not use Alba, greedy’s first pick. What is cheapest now may not fit well with what is needed later.',
        'It can be far worse. Here greedy pays 7,381 for ten single rows, where one column covers them all for 2,521: a factor that grows like ln n.',
      ),
    },
    fool: {
      title: 'Build a town that fools greedy',
      captions: captions(
        'Alba and Bora reach two districts each, for 4. Cruz, in the middle, costs 5. Greedy does not take it, and pays 8, which is the optimum.',
        'Now Cruz costs 3, which looks cheap. Greedy takes it first, and still needs both others for the two ends. It pays 11, where 8 is enough.',
        'Your turn. Drag places, add some, change costs and radii, until greedy pays 50% too much. Can you reach 100%? Your town is kept in the list of instances.',
      ),
    },
    removal: {
      title: 'One D-removal',
      captions: captions(
        'The local search removes part of a cover and repairs it. First it draws how many stations to remove, D = 4, and the highest cost for a new station, E = 33.',
        'The stations leave one at a time, chosen at random. Districts that lose their last station are marked, and the cost falls.',
        'With all four gone the cost is only 14, but that is not a cover: 8 districts are uncovered.',
        'Greedy covers those districts again. It starts from a different situation than before, so it finds a new station: Kira.',
        'Kira also reaches both districts of Cruz. So Cruz is redundant and is dropped, saving 6.',
        'The result, 41, beats 49 and is kept; a more expensive one would be undone. Press Play to watch the next tries.',
      ),
    },
    hand: {
      title: 'Beat greedy by hand',
      captions: captions(
        'Greedy’s cover costs 49. Which stations would you remove, so that the repair finds something cheaper? Try it, or go on to see one answer.',
        'Remove Hera and Eden, saving 14. Each was the only station for one district, so 2 districts are now uncovered.',
        'The repair adds Kira, which reaches both for 12. Greedy never took Kira, because another station was always cheaper per district.',
        'Kira also makes Cruz redundant. The result, 41, beats 49.',
        'Now the same removal with the cap E = 11. Kira has the lowest cost per district, but costs 12, so it is barred. The repair must take Eden.',
        'The result is 49 again. A low cap saves work, but can hide the improvement. So the search draws E above the highest cost in its cover.',
        'Here is every move without a cap: 22 of 63 are cheaper. Point at a mark to see its stations, and click to play it. Can you reach the optimum?',
      ),
    },
    size: {
      title: 'The size of D',
      captions: captions(
        'Two lanes start from one greedy cover, at 576.46. The left removes 1 column per iteration, the right 5.',
        'After 300 iterations the left has not improved once: the repair usually puts back the one column that was removed. The right is down to 499.91.',
        'Now the left removes every column. The repair then just repeats the greedy construction, and it stays at 576.46. Removing too many is as useless as removing too few.',
        'Here are all 511 moves from that cover. With D = 1, 2 or 9, none is cheaper. In between many are: at D = 5, 40 of 126.',
        'No single size suits every instance, so the method draws a new D each time, from 20% to 70% of the cover. Here that also reaches 499.91.',
      ),
    },
    restart: {
      title: 'Why restart',
      captions: captions(
        'This search starts from a cover that costs 44. After 100 iterations it is still at 44, though the optimum is 37. Was it only unlucky?',
        'No: none of the 31 moves from this cover is cheaper. It is a local optimum, and more iterations cannot help.',
        'A restart gives up that cover and builds a new one, with random scores. It costs 60, which is worse, but it has other neighbours.',
        'From there the search falls to 44 again. One restart is no guarantee, so the search makes many.',
        'The third restart begins at 43, and a single move then gives 37. The result of the run is the best cover of all its restarts.',
      ),
    },
    rules: {
      title: 'First against best',
      captions: captions(
        'The two words have two meanings. In the course they choose among tied stations. Cruz and Kira tie at 3.00: first takes the earlier in the file, and best the one with more new districts.',
        'But under the course’s rule only exact ties give a choice, and with costs in cents they are rare. Here none of 447 picks has one: the lanes are identical.',
        'Allow candidates within 10% of the lowest score, and the rules differ on 135 picks. “Best” is only best for one pick: here it ends at 526.77, and first at 510.27.',
        'In textbooks they choose among neighbours, which are whole covers. This one removes Alba and repairs with Gaia, for 45. The cover has 6 such neighbours.',
        'Since 45 beats 49, first improvement moves at once, and never tries the other five. Best improvement only remembers it.',
        'Best tries all 6, and then moves to 41. That is a better move, but with the same work first has made 2 moves, and is at 37.',
        'From a random start, first needs 348 neighbours and best 1,351, for nearly the same cost. Press Race to watch them.',
      ),
    },
    convergence: {
      title: 'Premature convergence',
      captions: captions(
        'A genetic algorithm begins with 12 covers, a line each in the picture below. They are only 25% alike, and the best costs 1,117.98.',
        'After 2,000 children the lines have become stripes: the covers are 88% alike. The mean has fallen, but the best is still 1,117.98.',
        'Parents that are nearly the same can only pass on what the population has. This child is rejected as a copy: the run has converged too early.',
        'Local search brings in columns that neither parent has. From the same 12 covers, the right lane gets down to 1,036.75.',
        'A larger population helps too: 100 covers hold more good columns, and stay different for longer. With no local search, they reach 1,040.82.',
      ),
    },
    gap: {
      title: 'What GAP measures against',
      captions: captions(
        'GAP is how far a cost lies above a reference, in percent of it. Against the proven optimum, greedy’s 49 has a GAP of 32.43%.',
        'For a new instance the optimum is unknown, so the reference is a lower bound. This GAP of 40.91% is too high, because the bound itself lies below the optimum.',
        'Suppose a report gave 600 as its best known. Against that, the same cover has a GAP of −3.92%. It may be negative, since the best known cost may not be optimal.',
        'The search finds 499.91, so greedy is really about 15% too expensive. One cover, three GAPs: always say what you measured against.',
      ),
    },
  },
};
