import { useLab } from '../lab';
import { useLanguage } from '../text';

/** Names the other language in that language, for whoever cannot read this one. */
export function LanguageButton() {
  const { chooseLanguage } = useLab().work;
  const isEnglish = useLanguage() === 'en';
  const [other, short, name] = isEnglish
    ? (['pt-BR', 'PT', 'Português'] as const)
    : (['en', 'EN', 'English'] as const);
  return (
    <button
      className="icon language"
      lang={other}
      title={name}
      aria-label={`${short}: ${name}`}
      onClick={() => chooseLanguage(other)}
    >
      {short}
    </button>
  );
}
