import { useEffect, useId, useState, type ReactNode } from 'react';
import { clamp } from '../../core/numbers';
import type { Messages } from '../../i18n/en';
import type { Terms } from '../../i18n/wordings';
import { useText } from '../text';

type TermId = keyof Messages['terms'];

/** A word that `TermTip` defines on hover, focus or tap. Inside a control it is not a tab stop. */
export function Term({
  id,
  isInControl,
  children,
}: {
  id: TermId;
  isInControl?: boolean;
  children: ReactNode;
}) {
  return (
    <span data-term={id} tabIndex={isInControl ? undefined : 0}>
      {children}
    </span>
  );
}

const patterns = new WeakMap<Terms, RegExp>();

function patternOf(terms: Terms): RegExp {
  const spellings = Object.entries(terms).map(([id, { spelling }]) => `(?<${id}>${spelling})`);
  const pattern =
    patterns.get(terms) ?? new RegExp(`(?<![\\p{L}\\d√])(?:${spellings.join('|')})(?![\\p{L}\\d²])`, 'gu');
  patterns.set(terms, pattern);
  return pattern;
}

/** A text in which every known term is marked. */
export function Explained({ text, isInControl }: { text: string; isInControl?: boolean }) {
  const parts: ReactNode[] = [];
  let from = 0;
  for (const { 0: word, index, groups = {} } of text.matchAll(patternOf(useText().terms))) {
    const id = Object.keys(groups).find((name) => groups[name]) as TermId;
    parts.push(
      text.slice(from, index),
      <Term key={parts.length} id={id} isInControl={isInControl}>
        {word}
      </Term>,
    );
    from = index + word.length;
  }
  return [...parts, text.slice(from)];
}

/** In pixels. */
const TIP_WIDTH = 340;
const MARGIN = 8;

/** One shared tooltip for all terms, including those in charts, since term elements change with every step. */
export function TermTip() {
  const { terms } = useText();
  const id = useId();
  const [anchor, setAnchor] = useState<Element>();
  useEffect(() => {
    const listening = new AbortController();
    const look = ({ target }: Event) =>
      setAnchor((target instanceof Element && target.closest('[data-term]')) || undefined);
    for (const type of ['pointerover', 'pointerdown', 'focusin'])
      window.addEventListener(type, look, listening);
    window.addEventListener('keydown', ({ key }) => key !== 'Tab' && setAnchor(undefined), {
      signal: listening.signal,
      capture: true,
    });
    return () => listening.abort();
  }, []);
  useEffect(() => {
    anchor?.setAttribute('aria-describedby', id);
    return () => anchor?.removeAttribute('aria-describedby');
  }, [anchor, id]);
  if (!anchor?.isConnected) return null;
  const { left, top, bottom } = anchor.getBoundingClientRect();
  const width = Math.min(TIP_WIDTH, innerWidth - 2 * MARGIN);
  const corner =
    top < innerHeight / 2 ? { top: bottom + MARGIN / 2 } : { bottom: innerHeight - top + MARGIN / 2 };
  return (
    <div
      id={id}
      role="tooltip"
      className="tip term"
      style={{ ...corner, width, left: clamp(left - MARGIN, MARGIN, innerWidth - width - MARGIN) }}
    >
      {terms[anchor.getAttribute('data-term') as TermId].meaning}
    </div>
  );
}
