export const saving = {
  share: 'Share',
  link: 'Link',
  copied: 'Link copied.',
  notCopied: 'The browser did not allow automatic copying. The link is selected for you to copy.',
  opensAll: 'It opens this tab, instance, settings and step.',
  gaps: {
    disk: 'It opens only on this computer, because this page is a file on your disk. Other people can paste it into their own copy of Set Cover Lab.',
    thisComputer:
      'It opens only on this computer, because this page comes from a local server. Other people can paste it into their own copy of Set Cover Lab.',
    file: 'The instance is too large to fit in the link, so anyone who opens the link is asked for the file.',
    list: 'Your list of columns is too long to fit in the link.',
    otherFiles:
      'The link contains the settings and the current instance, but not the experiment’s other files or any results.',
    results: 'The link contains the settings, but not the results.',
  },
  sendWorkspace: 'This file contains all your work, and opens on any computer.',
  saveWorkspace: 'Save workspace',
  workspaceHelp:
    'A workspace file contains your instances, settings, experiments and lessons. Open it like any other file.',
  needsFile: (name: string) => `This link needs the file ${name}.`,
  needsFileHelp: 'Drop the file on the page, or open it, to finish opening the link.',
  unopenable: {
    link: 'The link was not opened.',
    workspace: 'The workspace was not opened.',
    lesson: 'The lesson was not opened.',
  },
  faults: {
    damaged: 'It is damaged or incomplete. Ask for a new copy. Your work was not changed.',
    newer:
      'It comes from a newer version of Set Cover Lab. Open it in that version, or update this one. Your work was not changed.',
    tooLarge:
      'A lesson may have at most 200 moments, 100 characters in its title, 1,000 in a caption, a million in a list of columns, and 30 million nonzeros or 200 MB in all. Your work was not changed.',
  },
  partlyLost: 'Part of your stored work could not be opened.',
  restIsHere: 'Everything else was opened.',
  lostFiles: (names: string[]) =>
    `Missing: ${names.join(', ')}. Everything else was opened. To get the results back too, open the missing files and reload the page.`,
  notSaving: 'Your work is not being saved in this browser.',
  reasons: {
    unavailable:
      'The browser’s storage is full or turned off. Everything else works; to keep your work, use “Save workspace” in the list of instances.',
    newer: 'The stored work comes from a newer version of Set Cover Lab, and was not changed.',
  },
  startAfresh: 'Erase it and save from now on',
};
