import { useEffect, useState } from 'react';

const SHOWN_MILLISECONDS = 3500;

/** The older way to copy, which also works on plain http. It copies only what is selected. */
function copySelection(text: string): boolean {
  const focused = document.activeElement;
  const field = Object.assign(document.createElement('textarea'), { value: text, readOnly: true });
  field.style.cssText = 'position: fixed; top: 0; left: 0; opacity: 0';
  // A dialog traps the focus, so the field must be inside it.
  (focused?.closest('[role=dialog]') ?? document.body).append(field);
  try {
    selectAll(field);
    return document.execCommand('copy');
  } catch {
    return false;
  } finally {
    field.remove();
    if (focused instanceof HTMLElement) focused.focus({ preventScroll: true });
  }
}

/** As a `ref`, it leaves a field ready to be copied by hand. */
export function selectAll(field: HTMLInputElement | HTMLTextAreaElement | null): void {
  field?.focus({ preventScroll: true });
  field?.setSelectionRange(0, field.value.length);
}

/** Returns false if both ways of copying fail. */
export async function copyText(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return copySelection(text);
  }
}

/** `isCopied` is true briefly after a copy. If copying fails, `refused` holds the text until dismissed. */
export function useCopy() {
  const [isCopied, setIsCopied] = useState(false);
  const [refused, setRefused] = useState<string>();
  useEffect(() => {
    if (!isCopied) return undefined;
    const timer = setTimeout(() => setIsCopied(false), SHOWN_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [isCopied]);
  async function copy(text: string): Promise<void> {
    const isDone = await copyText(text);
    setIsCopied(isDone);
    setRefused(isDone ? undefined : text);
  }
  return { copy, isCopied, refused, dismiss: () => setRefused(undefined) };
}
