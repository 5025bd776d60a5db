import { useState } from 'react';
import { townOf } from '../../core/geography';
import type { Instance } from '../../core/instance';
import { describeProblem } from '../../text/describe';
import { messageOf } from '../../workers/handle';
import { writeOn } from '../../workers/writing';
import { download } from '../download';
import { useLab } from '../lab';
import { useText } from '../text';

const EXTENSIONS = { course: 'dat', orlib: 'txt', matrix: 'csv', lp: 'lp', points: 'csv' } as const;

export function SaveAs({ name, instance }: { name: string; instance?: Instance }) {
  const text = useText();
  const { editor, files } = text;
  const { pool } = useLab();
  const [failure, setFailure] = useState<string>();
  async function save(format: keyof typeof EXTENSIONS): Promise<void> {
    if (!instance) return;
    const written = await writeOn(pool, instance, format);
    setFailure('problem' in written ? describeProblem(text, written.problem) : undefined);
    // The byte-order mark has spreadsheets read the names as UTF-8.
    if ('text' in written)
      download(
        `${name.replace(/\.\w{1,3}$/, '')}.${EXTENSIONS[format]}`,
        (EXTENSIONS[format] === 'csv' ? '\ufeff' : '') + written.text,
      );
  }
  const labels = {
    course: files.formats.course,
    orlib: files.formats.orlib,
    matrix: 'CSV',
    lp: 'LP',
    points: files.formats.points,
  };
  const offered = (Object.keys(EXTENSIONS) as (keyof typeof EXTENSIONS)[]).filter(
    (format) => format !== 'points' || (instance && townOf(instance)),
  );
  return (
    <div className="cluster wraps" role="group" aria-label={editor.saveAs}>
      <span className="aside">{editor.saveAs}</span>
      {offered.map((format) => (
        <button
          key={format}
          disabled={!instance}
          onClick={() => save(format).catch((error: unknown) => setFailure(messageOf(error)))}
        >
          {labels[format]}
        </button>
      ))}
      {failure && (
        <p role="alert" className="refusal">
          {failure}
        </p>
      )}
    </div>
  );
}
