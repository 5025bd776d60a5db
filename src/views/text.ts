import { useEffect } from 'react';
import { useStore } from 'zustand';
import type { Messages } from '../i18n/en';
import type { Vocabulary } from '../i18n/wordings';
import type { Language } from '../state/work';
import { useDownloaded } from './deferred/downloads';
import { useLab, useOnStage } from './lab';
import { BROWSER_LANGUAGE, otherLanguage, WORDINGS } from './languages';

const useChosenLanguage = () => useLab().work.useStore(({ language }) => language) ?? BROWSER_LANGUAGE;

/** The language on screen, which changes once the chosen one has been downloaded. */
export function useLanguage(): Language {
  const chosen = useChosenLanguage();
  return useStore(WORDINGS[chosen].store, ({ module }) => (module ? chosen : otherLanguage(chosen)));
}

/** For the root of the page: downloads the chosen language, and tells the browser which one is shown. */
export function usePageLanguage(): Language {
  useDownloaded(WORDINGS[useChosenLanguage()]);
  const language = useLanguage();
  useEffect(() => {
    document.documentElement.setAttribute('lang', language);
  }, [language]);
  return language;
}

function useMessages(vocabulary: Vocabulary): Messages {
  const { module } = WORDINGS[useLanguage()].store.getState();
  if (!module) throw new Error('No language was loaded');
  return module[vocabulary];
}

/** For what is not about the instance on screen. */
export const usePlainText = () => useMessages('plain');

/** In the user's language, and in the nouns of the instance on screen. */
export const useText = () =>
  useMessages(useOnStage(({ entry }) => (entry.instance.geography ? 'town' : 'plain')));
