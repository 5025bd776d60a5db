import { useLab } from '../lab';
import { WORDINGS } from '../languages';
import { useLanguage } from '../text';

/** Names the other language in that language, for whoever cannot read this one. */
export function LanguageButton() {
  const { work, notices } = useLab();
  const isEnglish = useLanguage() === 'en';
  const [other, short, name] = isEnglish
    ? (['pt-BR', 'PT', 'Português'] as const)
    : (['en', 'EN', 'English'] as const);
  function choose(): void {
    // It was chosen before, and its download failed.
    if (work.useStore.getState().language === other) WORDINGS[other].request(notices);
    work.chooseLanguage(other);
  }
  return (
    <button
      className="icon language"
      lang={other}
      title={name}
      aria-label={`${short}: ${name}`}
      onClick={choose}
    >
      {short}
    </button>
  );
}
