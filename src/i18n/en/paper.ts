export const paper = {
  export: 'Export',
  slides: { name: 'Slides', help: 'One 16:9 page per step. Each picture also saves as SVG or PNG.' },
  worksheet: { name: 'Worksheet', help: 'An exercise for each student, and an answer key.' },
  print: 'Print',
  printHelp: 'For a PDF, choose “Save as PDF” in the print dialog.',
};
