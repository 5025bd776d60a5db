import type { Entry } from '../state/entries';
import { english, type Messages } from '../i18n/en';
import { portuguese } from '../i18n/pt-BR';
import type { Vocabulary } from '../i18n/wordings';
import type { Language } from '../state/work';
import { entryName } from '../text/entry-text';
import { useLab, useOnStage } from './lab';

const MESSAGES: Record<Language, Record<Vocabulary, Messages>> = { en: english, 'pt-BR': portuguese };

const preferred = navigator.languages.find((tag) => /^(en|pt)\b/i.test(tag));
const BROWSER_LANGUAGE: Language = preferred?.toLowerCase().startsWith('pt') ? 'pt-BR' : 'en';

export const useLanguage = () => useLab().work.useStore(({ language }) => language) ?? BROWSER_LANGUAGE;

/** For what is not about the instance on screen. */
export const usePlainText = () => MESSAGES[useLanguage()].plain;

/** In the user's language, and in the nouns of the instance on screen. */
export function useText(): Messages {
  const vocabulary = useOnStage(({ entry }) => (entry.instance.geography ? 'town' : 'plain'));
  return MESSAGES[useLanguage()][vocabulary];
}

export const namesInEveryLanguage = (entry: Entry) =>
  Object.values(MESSAGES).map(({ plain }) => entryName(plain, entry));
