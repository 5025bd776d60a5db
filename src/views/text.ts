import { en, type Messages } from '../i18n/en';
import { ptBR } from '../i18n/pt-BR';
import type { Language } from '../state/work';
import { useLab } from './lab';

const MESSAGES: Record<Language, Messages> = { en, 'pt-BR': ptBR };

function browserLanguage(): Language {
  const preferred = navigator.languages.find((tag) => /^(en|pt)\b/i.test(tag));
  return preferred?.toLowerCase().startsWith('pt') ? 'pt-BR' : 'en';
}

export const useLanguage = () => useLab().work.useStore(({ language }) => language) ?? browserLanguage();

export const useText = (): Messages => MESSAGES[useLanguage()];
