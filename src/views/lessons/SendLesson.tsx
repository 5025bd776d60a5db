import type { ReactNode } from 'react';
import { writeLessonFile } from '../../state/lessons/file';
import type { Lesson } from '../../state/lessons/lesson';
import type { LinkGap } from '../../state/links/share';
import { download } from '../download';
import { copyText, selectAll } from '../hooks/useCopy';
import { useStateFor } from '../hooks/useStateFor';
import { useLab } from '../lab';
import { useText } from '../text';

type Sent = 'tooLong' | { url: string; gaps: LinkGap[]; isCopied: boolean };

function LinkNote({ sent }: { sent: Sent }) {
  const { saving, lessons } = useText();
  if (sent === 'tooLong') return <p className="refusal">{lessons.editor.tooLong}</p>;
  const { url, gaps, isCopied } = sent;
  return (
    <>
      <p className="help">
        <strong>{isCopied ? saving.copied : saving.notCopied}</strong>{' '}
        {[lessons.editor.linkOpens, ...gaps.map((gap) => saving.gaps[gap])].join(' ')}
      </p>
      {!isCopied && <input readOnly aria-label={saving.link} value={url} ref={selectAll} />}
    </>
  );
}

/** `children` are other buttons in the same line. */
export function SendLesson({ lesson, children }: { lesson: Lesson; children: ReactNode }) {
  const { editor } = useText().lessons;
  const { pool, navigation, notices } = useLab();
  const [sent, setSent] = useStateFor<Sent | undefined>(lesson, undefined);

  function save(): void {
    const name = lesson.title
      .match(/[\p{L}\p{N}]+/gu)
      ?.join('-')
      .slice(0, 60);
    writeLessonFile(pool, lesson).then(
      (text) => download(`${name ?? editor.fileName}.json`, text),
      (error: unknown) => notices.fail(error, save),
    );
  }

  async function copyLink(): Promise<void> {
    const link = navigation.shareLesson(lesson);
    setSent(link ? { ...link, isCopied: await copyText(link.url) } : 'tooLong');
  }

  return (
    <div className="foot">
      <div className="cluster wraps">
        {children}
        <button onClick={save}>{editor.save}</button>
        <button onClick={() => void copyLink()}>{editor.copyLink}</button>
      </div>
      <div aria-live="polite">{sent && <LinkNote sent={sent} />}</div>
    </div>
  );
}
