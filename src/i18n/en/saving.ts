export const saving = {
  share: 'Share',
  link: 'Link',
  copied: 'Link copied.',
  notCopied: 'The browser would not let the link be copied, so here it is.',
  opensAll: 'It opens this tab, instance, settings and step.',
  gaps: {
    disk: 'It opens only on this computer, since this page is a file on your disk. Others can paste it onto their own Set Cover Lab page.',
    thisComputer:
      'It opens only on this computer, which is serving this page to itself. Others can paste it onto their own Set Cover Lab page.',
    file: 'The instance is too large to travel in it, so whoever opens it is asked for the file.',
    list: 'Your list of columns is too long to travel in it.',
    otherFiles:
      'It holds the set-up and the current instance, but not the experiment’s other files, nor any results.',
    results: 'It holds the set-up, but not the results.',
  },
  sendWorkspace: 'This file holds all your work, and opens anywhere.',
  saveWorkspace: 'Save workspace',
  workspaceHelp:
    'A workspace file holds your instances, settings and experiments. Open it like any other file.',
  needsFile: (name: string) => `This link needs the file ${name}.`,
  needsFileHelp: 'Drop it on the page or open it, and the link will go on from there.',
  unopenable: {
    link: 'The link was not opened.',
    workspace: 'The workspace was not opened.',
  },
  faults: {
    damaged: 'It is damaged or incomplete. Ask for it again; nothing here was changed.',
    newer:
      'It comes from a newer version of Set Cover Lab. Open it there, or update this one; nothing here was changed.',
  },
  partlyLost: 'Part of your stored work could not be opened.',
  restIsHere: 'All the rest is here.',
  lostFiles: (names: string[]) =>
    `Missing: ${names.join(', ')}. All the rest is here. Open what is missing and reload, and its results come back too.`,
  notSaving: 'Your work is not being saved in this browser.',
  reasons: {
    unavailable:
      'Its storage is full or turned off. Everything else works; to keep your work, use “Save workspace” in the list of instances.',
    newer: 'What was stored comes from a newer version, and has been left as it is.',
  },
  startAfresh: 'Erase it and save from now on',
};
