import { useEffect } from 'react';

function focusNearest(ancestors: HTMLElement[]): void {
  for (const ancestor of ancestors.filter(({ isConnected }) => isConnected)) {
    if (!ancestor.hasAttribute('tabindex')) {
      ancestor.tabIndex = -1;
      ancestor.addEventListener('blur', () => ancestor.removeAttribute('tabindex'), { once: true });
    }
    ancestor.focus({ preventScroll: true });
    if (document.activeElement === ancestor) return;
  }
}

/**
 * When a focused button is removed or disabled, the browser moves the focus to the top of the page. This
 * moves it to the button's nearest remaining ancestor instead.
 */
export function useKeptFocus(): void {
  useEffect(() => {
    let focused: HTMLElement | undefined;
    let ancestors: HTMLElement[] = [];
    const observer = new MutationObserver(check);

    function check(): void {
      const { activeElement, body } = document;
      if (!focused) return;
      const isGone = !focused.isConnected || focused.matches(':disabled');
      if (!isGone && activeElement === focused) return;
      const isLost = isGone && (activeElement === body || activeElement === focused);
      focused = undefined;
      observer.disconnect();
      if (isLost) focusNearest(ancestors);
    }

    function follow({ target }: FocusEvent): void {
      observer.disconnect();
      if (!(target instanceof HTMLElement)) return;
      [focused, ancestors] = [target, []];
      // The body is excluded, since a closing dialog restores the focus itself.
      for (
        let ancestor = target.parentElement;
        ancestor && ancestor !== document.body;
        ancestor = ancestor.parentElement
      )
        ancestors.push(ancestor);
      for (const ancestor of ancestors) observer.observe(ancestor, { childList: true });
      observer.observe(target, { attributeFilter: ['disabled'] });
    }

    const listening = new AbortController();
    window.addEventListener('focusin', follow, listening);
    window.addEventListener('focusout', () => queueMicrotask(check), listening);
    return () => {
      listening.abort();
      observer.disconnect();
    };
  }, []);
}
