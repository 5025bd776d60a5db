import { compare } from './compare';
import { editor } from './editor';
import { experiment } from './experiment';
import { files } from './files';
import { handsOn } from './hands-on';
import { inspect } from './inspect';
import { lessons } from './lessons';
import { methods } from './methods';
import { narration } from './narration';
import { numbers } from './numbers';
import { optimum } from './optimum';
import { saving } from './saving';
import { settings } from './settings';
import { shell } from './shell';

export const en = {
  numbers,
  shell,
  files,
  settings,
  narration,
  methods,
  inspect,
  optimum,
  compare,
  experiment,
  editor,
  handsOn,
  saving,
  lessons,
};

/** English is the model: every other language has to match it key for key. */
export type Messages = typeof en;
