import { start as english, type StartWords } from '../../i18n/en/start';
import { start as portuguese } from '../../i18n/pt-BR/start';

export type Cause = keyof StartWords['causes'];

/** Inline styles, since the style sheet may be missing. A Content Security Policy allows styles set by a script. */
function add(container: Element, tag: string, style: string, text = ''): HTMLElement {
  const element = container.appendChild(document.createElement(tag));
  element.style.cssText = style;
  element.textContent = text;
  return element;
}

/** Replaces the app with an explanation in both languages, the browser's language first. */
export function explain(root: HTMLElement, cause: Cause, detail: string): void {
  const languages = [
    { tag: 'en', words: english },
    { tag: 'pt-BR', words: portuguese },
  ];
  if (/^pt\b/i.test(navigator.language)) languages.reverse();
  // Hidden, not emptied, since React may be using it.
  root.hidden = true;
  const alert = add(
    document.body,
    'div',
    'max-width: 44em; margin: 8vh auto; padding: 0 1em; font: 18px/1.4 system-ui, sans-serif; overflow-wrap: break-word',
  );
  alert.setAttribute('role', 'alert');
  for (const { tag, words } of languages) {
    const section = add(alert, 'div', 'margin-bottom: 2em');
    section.lang = tag;
    add(section, 'h1', 'margin: 0; font-size: 1.4em', words.failed);
    for (const line of [words.causes[cause], words.browsers, detail && `${words.detail} ${detail}`])
      if (line) add(section, 'p', 'margin: 0.5em 0', line);
  }
}
