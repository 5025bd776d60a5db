import { useRef, type ChangeEvent } from 'react';
import { useLab } from '../lab';
import { useText } from '../text';

export function OpenFileButton() {
  const { shell } = useText();
  const { openFiles } = useLab().loading;
  const input = useRef<HTMLInputElement>(null);
  function open({ target }: ChangeEvent<HTMLInputElement>): void {
    const files = [...(target.files ?? [])];
    // Otherwise choosing the same file again would be no change.
    target.value = '';
    if (files.length > 0) void openFiles(files);
  }
  return (
    <>
      <button onClick={() => input.current?.click()}>{shell.openFile}</button>
      <input ref={input} type="file" multiple hidden onChange={open} />
    </>
  );
}
