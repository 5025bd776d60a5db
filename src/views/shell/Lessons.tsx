import { X } from 'lucide-react';
import { LESSONS, type Lesson } from '../../state/slides';
import { Dropdown } from '../controls/Dropdown';
import { IconButton } from '../controls/IconButton';
import { useLab } from '../lab';
import { useText } from '../text';

export function LessonMenu() {
  const { showSlide } = useLab().work;
  const { lessons } = useText();
  return (
    <Dropdown title={lessons.title} placement="bottom end">
      {(close) => (
        <ul className="instances lesson-list">
          {(Object.keys(LESSONS) as Lesson[]).map((lesson) => (
            <li key={lesson}>
              <button
                className="entry"
                onClick={() => {
                  close();
                  showSlide(lesson, 0);
                }}
              >
                <b>{lessons.all[lesson].title}</b>
              </button>
            </li>
          ))}
        </ul>
      )}
    </Dropdown>
  );
}

/** A caption over the live app, which stays fully usable under it. */
export function LessonBar() {
  const { lessons } = useText();
  const { useStore, turnSlide, leaveLesson } = useLab().work;
  const { name: lesson, slide = 0 } = useStore((state) => state.lesson) ?? {};
  if (!lesson) return null;
  const { title, captions } = lessons.all[lesson];
  const isLast = slide === LESSONS[lesson].length - 1;
  return (
    <section className="notice lesson-bar" aria-label={lessons.lesson}>
      <p aria-live="polite">
        <strong>
          {title} · {slide + 1}/{LESSONS[lesson].length}.
        </strong>{' '}
        {captions[slide]}
      </p>
      <button disabled={slide === 0} onClick={() => turnSlide(-1)}>
        {lessons.back}
      </button>
      <button className="primary" onClick={() => turnSlide(1)}>
        {isLast ? lessons.finish : lessons.next}
      </button>
      <IconButton icon={X} label={lessons.leave} className="quiet" onClick={() => leaveLesson()} />
    </section>
  );
}
