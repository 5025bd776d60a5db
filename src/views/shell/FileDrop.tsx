import { useEffect, useState } from 'react';
import { hashInText } from '../../state/links/link';
import { useLab } from '../lab';
import { TAKES_TEXT } from '../run/keys';
import { useText } from '../text';

/** Takes files dropped anywhere on the page, and files, text or a link pasted outside a field. */
export function FileDrop() {
  const { shell, editor } = useText();
  const {
    loading: { openFiles },
    navigation,
  } = useLab();
  const [depth, setDepth] = useState(0);
  useEffect(() => {
    const listening = new AbortController();
    const onFiles = (type: 'dragenter' | 'dragleave' | 'dragover' | 'drop', act?: (files: File[]) => void) =>
      window.addEventListener(
        type,
        (event) => {
          if (!event.dataTransfer?.types.includes('Files')) return;
          event.preventDefault();
          act?.([...event.dataTransfer.files]);
        },
        listening,
      );
    // Entering and leaving fire for every element crossed, so they are counted.
    onFiles('dragenter', () => setDepth((count) => count + 1));
    onFiles('dragleave', () => setDepth((count) => Math.max(0, count - 1)));
    onFiles('dragover');
    onFiles('drop', (files) => {
      setDepth(0);
      void openFiles(files);
    });
    window.addEventListener(
      'paste',
      ({ clipboardData, target, defaultPrevented }) => {
        if (
          !clipboardData ||
          defaultPrevented ||
          (target instanceof Element && target.closest(`${TAKES_TEXT}, [role=dialog]`))
        )
          return;
        // Cells copied from a spreadsheet come with a picture of themselves, so text goes first.
        const text = clipboardData.getData('text/plain');
        const files = [...clipboardData.files].filter(({ type }) => !text || !type.startsWith('image/'));
        const link = hashInText(text);
        if (link) navigation.open(link);
        else if (files.length > 0 || text.trim())
          void openFiles(files.length > 0 ? files : [new File([text], editor.pastedName)]);
      },
      listening,
    );
    return () => listening.abort();
  }, [editor, openFiles, navigation]);
  return depth > 0 && <div className="drop-cue">{shell.dropHere}</div>;
}
