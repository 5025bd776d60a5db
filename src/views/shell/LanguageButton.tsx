import { useLab } from '../lab';
import { otherLanguage, WORDINGS } from '../languages';
import { useLanguage } from '../text';

const NAMES = { en: ['EN', 'English'], 'pt-BR': ['PT', 'Português'] };

/** Names the other language in that language, for whoever cannot read this one. */
export function LanguageButton() {
  const { work, notices } = useLab();
  const other = otherLanguage(useLanguage());
  const [short, name] = NAMES[other];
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
