export const embed = {
  fullPage: 'Full page',
  fullPageHelp: 'Opens Set Cover Lab in a new tab, at this step',
  backTo: (mode: string) => `Back to “${mode}”`,
  experiment: 'This link is to an experiment, which runs only on the full page.',
  needsFile: 'Go to the full page, and open the file there.',
  faults: {
    damaged: 'It is damaged or incomplete. Tell the author of this page.',
    newer: 'It comes from a newer version of Set Cover Lab. Tell the author of this page.',
    tooLarge: 'Its lesson is too large. Tell the author of this page.',
  },
  offer: 'Copy <iframe> to embed',
  code: 'Code to embed',
  copied: 'Code copied. Paste it into the HTML of your course page.',
  notCopied: 'The code is selected for you to copy. Paste it into the HTML of your course page.',
  obstacles: {
    experiment: 'An experiment cannot be embedded. Embed a step from Inspect or Compare instead.',
    file: 'This step cannot be embedded, because a frame cannot ask for the file.',
    list: 'This step cannot be embedded, because a frame would lack your list.',
    disk: 'A course page cannot embed a file from your disk. Put Set Cover Lab on a web server, and share from there.',
  },
  limits: {
    thisComputer:
      'The frame works only on this computer. For your students, put Set Cover Lab on a web server, and share from there.',
    plainHttp: 'A course page on https will not show this frame, because its address begins with http.',
  },
};
