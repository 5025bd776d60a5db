import { numbers } from './numbers';

export const paper = {
  export: 'Export',
  slides: { name: 'Slides', help: 'One 16:9 page per step. Each picture also saves as SVG or PNG.' },
  worksheet: { name: 'Worksheet', help: 'An exercise for each student, and an answer key.' },
  tables: {
    name: 'Print the results',
    help: 'All tables and plots. Each also has its own files, beside its title.',
  },
  scopes: {
    label: 'Slides of',
    lesson: 'The lesson',
    steps: 'Step by step',
    difference: 'A difference',
    screen: 'This screen',
  },
  byPhase: 'There are many steps, so each phase shows only its first and its last.',
  place: (slide: number, slides: number, step?: number) =>
    `${step ? `step ${numbers.whole(step)} · ` : ''}slide ${slide} of ${slides}`,
  print: 'Print',
  printHelp: 'For a PDF, choose “Save as PDF” in the print dialog.',
};
