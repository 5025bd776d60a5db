import { ArrowDown, ArrowUp, Eye, Trash2 } from 'lucide-react';
import { useEffect, useRef } from 'react';
import { LESSON_LIMITS, type Lesson } from '../../state/lessons/lesson';
import { describeMoment } from '../../text/lesson-text';
import { IconButton } from '../controls/IconButton';
import { useLab } from '../lab';
import { usePlainText } from '../text';
import { LONG_CAPTION } from './LessonBar';

/** As a `ref`, it gives the focus to a field that the user has just asked for. */
export function takeFocus(field: HTMLElement | null): void {
  field?.focus();
}

interface Props {
  lesson: Lesson;
  position: number;
  /** It was just added, so its caption is typed next. */
  isNew: boolean;
  isPlayed: boolean;
  show: () => void;
}

export function MomentItem({ lesson: { id, title, moments }, position, isNew, isPlayed, show }: Props) {
  const text = usePlainText();
  const { editor } = text.lessons;
  const { lessons } = useLab().work;
  const moment = moments[position];
  const { caption, isOpen } = moment;
  const number = position + 1;
  const summary = describeMoment(text, moment);
  const item = useRef<HTMLLIElement>(null);
  useEffect(() => {
    if (isPlayed || item.current?.contains(document.activeElement))
      item.current?.scrollIntoView({ block: 'nearest' });
  }, [position, isPlayed]);

  return (
    <li ref={item} aria-current={isPlayed}>
      <div className="cluster">
        <b>{number}</b>
        <span className="truncated help" title={summary}>
          {summary}
        </span>
        <IconButton icon={Eye} label={editor.show(number)} className="quiet" onClick={show} />
        <IconButton
          icon={ArrowUp}
          label={editor.up(number)}
          className="quiet"
          disabled={position === 0}
          onClick={() => lessons.move(id, position, position - 1)}
        />
        <IconButton
          icon={ArrowDown}
          label={editor.down(number)}
          className="quiet"
          disabled={number === moments.length}
          onClick={() => lessons.move(id, position, position + 1)}
        />
        <IconButton
          icon={Trash2}
          label={editor.remove(number)}
          className="quiet"
          onClick={() => lessons.remove(id, position)}
        />
      </div>
      <textarea
        aria-label={editor.caption(number)}
        placeholder={editor.captionHint}
        rows={2}
        ref={isNew ? takeFocus : undefined}
        maxLength={LESSON_LIMITS.caption}
        value={caption}
        onChange={({ target }) => lessons.changeMoment(id, position, { caption: target.value })}
      />
      {title.length + caption.length > LONG_CAPTION && (
        <p className="help">{editor.longCaption(caption.length, LESSON_LIMITS.caption)}</p>
      )}
      <label className="cluster help">
        <input
          type="checkbox"
          checked={isOpen}
          onChange={({ target }) => lessons.changeMoment(id, position, { isOpen: target.checked })}
        />
        {editor.isOpen}
      </label>
    </li>
  );
}
