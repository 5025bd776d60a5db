import { useShallow } from 'zustand/react/shallow';
import { X } from 'lucide-react';
import { LESSONS, showsSlide, type Lesson } from '../../state/lessons/slides';
import type { OpenLesson } from '../../state/work';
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

export function LessonBar() {
  const lesson = useLab().work.useStore((state) => state.lesson);
  return lesson && <Caption {...lesson} />;
}

function Caption({ name: lesson, slide, stage }: OpenLesson) {
  const { lessons } = useText();
  const { showSlide, turnSlide, leaveLesson } = useLab().work;
  const scene = stage.useStore();
  const player = stage.players[scene.tab === 'compare' ? 'compare' : 'inspect'];
  const { hand } = stage;
  hand.useStore(({ game }) => game);
  const played = hand.player.useStore(useShallow(() => hand.save()?.texts));
  const isTrue = player.useStore((state) => showsSlide(lesson, slide, scene, state, played));
  const { title, captions } = lessons.all[lesson];
  const isLast = slide === LESSONS[lesson].length - 1;
  return (
    <section className="notice lesson-bar" aria-label={lessons.lesson}>
      <p aria-live="polite">
        <strong>
          {title} · {slide + 1}/{LESSONS[lesson].length}.
        </strong>{' '}
        {isTrue ? captions[slide] : lessons.movedOn}{' '}
        {!isTrue && (
          <button className="link" onClick={() => showSlide(lesson, slide)}>
            {lessons.restore}
          </button>
        )}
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
