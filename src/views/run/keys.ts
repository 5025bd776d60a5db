import { useEffect } from 'react';
import type { Player } from '../../state/player';
import { byIteration, byRestart, END, nextImprovement, START } from '../../trace/playhead';
import { useLab } from '../lab';

export const commandsOf = (player: Player) => ({
  togglePlay: player.togglePlay,
  stepForward: () => player.step(1),
  stepBack: () => player.step(-1),
  nextIteration: () => player.move((runs, from) => byIteration(runs, from, 1)),
  previousIteration: () => player.move((runs, from) => byIteration(runs, from, -1)),
  nextRestart: () => player.move((runs, from) => byRestart(runs, from, 1)),
  previousRestart: () => player.move((runs, from) => byRestart(runs, from, -1)),
  nextImprovement: () => player.move(nextImprovement),
  toStart: () => player.seek(START),
  runToEnd: () => player.seek(END),
});

export type Command = keyof ReturnType<typeof commandsOf>;

const KEYS: Record<string, Command | undefined> = {
  ' ': 'togglePlay',
  ArrowRight: 'stepForward',
  ArrowLeft: 'stepBack',
  PageDown: 'stepForward',
  PageUp: 'stepBack',
  ArrowDown: 'nextIteration',
  ArrowUp: 'previousIteration',
  Home: 'toStart',
  End: 'runToEnd',
  n: 'nextImprovement',
};

const SHIFTED_KEYS: Record<string, Command | undefined> = {
  ArrowRight: 'nextIteration',
  ArrowLeft: 'previousIteration',
  ArrowDown: 'nextRestart',
  ArrowUp: 'previousRestart',
};

/** An embedded page leaves to its course page every key that scrolls up or down. */
const EMBEDDED_KEYS = ['ArrowLeft', 'ArrowRight'];

export const TAKES_TEXT = 'input:not([type=range], [type=checkbox], [type=radio], [type=file]), textarea';
const TAKES_SPACE = 'button, summary, select, .chips, [type=checkbox], [type=radio]';
const TAKES_ARROWS = 'select, [role=tab], [role=radio], [type=radio], [role=application], .chips';

const hasModifier = ({ ctrlKey, metaKey, altKey }: KeyboardEvent) => ctrlKey || metaKey || altKey;

/**
 * A control reached by keyboard keeps the keys that it needs. One that was merely clicked does not,
 * so that the lecturer can click a button and go on with Space, the arrows or a clicker.
 */
function isClaimed(target: Element, key: string, wasClicked: boolean): boolean {
  if (target.closest('[role=dialog], [role=menu]')) return true;
  if (key.startsWith('Page')) return target.matches('textarea');
  if (target.matches(`${TAKES_TEXT}, [data-takes-keys]`)) return true;
  return !wasClicked && target.matches(key === ' ' ? TAKES_SPACE : TAKES_ARROWS);
}

/** In a lesson, a presentation clicker turns the slides, on every tab. */
export function useClicker(): void {
  const { work } = useLab();
  useEffect(() => {
    const press = (event: KeyboardEvent) => {
      const { key, target, defaultPrevented } = event;
      if (!key.startsWith('Page') || hasModifier(event) || defaultPrevented) return;
      if (!work.useStore.getState().lesson || (target instanceof Element && isClaimed(target, key, false)))
        return;
      event.preventDefault();
      work.turnSlide(key === 'PageDown' ? 1 : -1);
    };
    window.addEventListener('keydown', press, true);
    return () => window.removeEventListener('keydown', press, true);
  }, [work]);
}

export function useTransportKeys(player: Player, isEmbedded: boolean): void {
  const { work } = useLab();
  useEffect(() => {
    const commands = commandsOf(player);
    const listening = new AbortController();
    const options = { signal: listening.signal, capture: true };
    let isPointing = true;
    let clicked: EventTarget | null = null;
    window.addEventListener(
      'pointerdown',
      () => ([isPointing, clicked] = [true, document.activeElement]),
      options,
    );
    window.addEventListener('focusin', ({ target }) => (clicked = isPointing ? target : null), options);
    window.addEventListener(
      'keydown',
      (event) => {
        const { key, target } = event;
        if (key !== 'Escape') isPointing = false;
        const command = (event.shiftKey ? SHIFTED_KEYS : KEYS)[key];
        if (!command || hasModifier(event) || event.defaultPrevented) return;
        if (isEmbedded && !EMBEDDED_KEYS.includes(key)) return;
        if (key.startsWith('Page') && work.useStore.getState().lesson) return;
        if (target instanceof Element && isClaimed(target, key, target === clicked)) return;
        event.preventDefault();
        event.stopPropagation();
        commands[command]();
      },
      options,
    );
    // A clicked tab gets the focus before these listeners are added.
    if (document.activeElement?.matches(':hover')) clicked = document.activeElement;
    return () => listening.abort();
  }, [player, work, isEmbedded]);
}
