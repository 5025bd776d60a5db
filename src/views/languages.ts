import type { EntryNames } from '../state/importing';
import type { Language } from '../state/work';
import { entryName } from '../text/entry-text';
import { chunk } from '../workers/chunk';
import { downloadable } from './deferred/downloads';

const importEnglish = chunk(() => import('../i18n/en'));
const importPortuguese = chunk(() => import('../i18n/pt-BR'));

/** The page starts with one language, and downloads the other afterwards. */
export const WORDINGS = {
  en: downloadable(async () => (await importEnglish()).english),
  'pt-BR': downloadable(async () => (await importPortuguese()).portuguese),
} satisfies Record<Language, unknown>;

const preferred = navigator.languages.find((tag) => /^(en|pt)\b/i.test(tag));
export const BROWSER_LANGUAGE: Language = preferred?.toLowerCase().startsWith('pt') ? 'pt-BR' : 'en';

export const otherLanguage = (language: Language): Language => (language === 'en' ? 'pt-BR' : 'en');

export const loadLanguages = () => Promise.all(Object.values(WORDINGS).map(({ load }) => load()));

export async function namesInEveryLanguage(): Promise<EntryNames> {
  const wordings = await loadLanguages();
  return (entry) => wordings.map(({ plain }) => entryName(plain, entry));
}
