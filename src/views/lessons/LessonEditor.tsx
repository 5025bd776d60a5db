import { ChevronLeft, Plus } from 'lucide-react';
import { useState } from 'react';
import { addMoment } from '../../state/lessons/add-moment';
import { LESSON_LIMITS, type Lesson } from '../../state/lessons/lesson';
import { useLab } from '../lab';
import { useText } from '../text';
import { LastRemoval } from './LastRemoval';
import { MomentItem, takeFocus } from './MomentItem';
import { SendLesson } from './SendLesson';

interface Props {
  lesson: Lesson;
  close: () => void;
  onBack: () => void;
}

export function LessonEditor({ lesson, close, onBack }: Props) {
  const { lessons, saving } = useText();
  const { editor } = lessons;
  const { work } = useLab();
  const { id, title, moments } = lesson;
  const [added, setAdded] = useState<ReturnType<typeof addMoment>>();
  const played = work.useStore((state) => (state.lesson?.id === id ? state.lesson.slide : undefined));

  function show(position: number): void {
    close();
    work.showSlide(id, position);
  }

  return (
    <>
      <div className="cluster lesson-title">
        <button className="link" onClick={onBack}>
          <ChevronLeft aria-hidden /> {editor.backToList}
        </button>
        <input
          aria-label={editor.title}
          placeholder={editor.title}
          ref={title === '' && moments.length === 0 ? takeFocus : undefined}
          maxLength={LESSON_LIMITS.title}
          value={title}
          onChange={({ target }) => work.lessons.rename(id, target.value)}
        />
      </div>
      {moments.length === 0 ? (
        <p className="help">{editor.empty}</p>
      ) : (
        <ol className="scrolls moment-list" aria-label={editor.moments}>
          {moments.map((moment, position) => (
            <MomentItem
              key={moment.id}
              lesson={lesson}
              position={position}
              isNew={added !== undefined && 'moment' in added && added.moment.id === moment.id}
              isPlayed={position === played}
              show={() => show(position)}
            />
          ))}
        </ol>
      )}
      <LastRemoval
        isHere={(removal) => removal.lesson.id === id}
        describe={({ position = 0 }) => editor.removed(position + 1)}
      />
      {added && 'fault' in added && (
        <p role="alert" className="refusal">
          {editor.notAdded} {added.fault === 'tooLarge' ? saving.faults.tooLarge : editor.cannotSave}
        </p>
      )}
      <button className="primary" onClick={() => setAdded(addMoment(work, id))}>
        <Plus aria-hidden /> {editor.add}
      </button>
      {moments.length > 0 && (
        <SendLesson lesson={lesson}>
          <button onClick={() => show(0)}>{editor.play}</button>
        </SendLesson>
      )}
    </>
  );
}
