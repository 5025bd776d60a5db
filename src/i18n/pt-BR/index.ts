import type { Messages } from '../en';
import type { Vocabulary } from '../wordings';

import { compare } from './compare';
import { editor } from './editor';
import { embed } from './embed';
import { experiment } from './experiment';
import { files } from './files';
import { handsOn } from './hands-on';
import { imported } from './imported';
import { inspect } from './inspect';
import { lessons } from './lessons';
import { map } from './map';
import { methods } from './methods';
import { narration } from './narration';
import { NOUNS, type Nouns } from './nouns';
import { numbers } from './numbers';
import { optimum } from './optimum';
import { paper } from './paper';
import { pictures } from './pictures';
import { prices } from './prices';
import { saving } from './saving';
import { settings } from './settings';
import { shell } from './shell';
import { terms } from './terms';
import { why } from './why';
import { worksheet } from './worksheet';

const messagesIn = (nouns: Nouns): Messages => ({
  numbers,
  shell,
  files,
  settings,
  experiment,
  editor,
  embed,
  saving,
  imported,
  lessons,
  map,
  paper,
  narration: narration(nouns),

  methods: methods(nouns),
  inspect: inspect(nouns),
  compare: compare(nouns),
  why: why(nouns),
  worksheet: worksheet(nouns),
  prices: prices(nouns),
  pictures: pictures(nouns),
  terms: terms(nouns),
  optimum: optimum(nouns),
  handsOn: handsOn(nouns),
});

export const ptBR = messagesIn(NOUNS.plain);

export const portuguese: Record<Vocabulary, Messages> = { plain: ptBR, town: messagesIn(NOUNS.town) };
