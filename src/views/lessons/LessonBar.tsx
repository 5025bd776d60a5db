import { X } from 'lucide-react';
import { useShallow } from 'zustand/react/shallow';
import { showsMoment } from '../../state/lessons/on-stage';
import type { OpenLesson } from '../../state/work';
import { lessonTitle, momentCaption } from '../../text/lesson-text';
import { Dropdown } from '../controls/Dropdown';
import { IconButton } from '../controls/IconButton';
import { useLab } from '../lab';
import { useText } from '../text';

/** About what two lines hold at a projector, with the title. The panels below have no more height to give. */
export const LONG_CAPTION = 240;

export function LessonBar() {
  const lesson = useLab().work.useStore((state) => state.lesson);
  return lesson && <Caption lesson={lesson} />;
}

function Caption({ lesson }: { lesson: OpenLesson }) {
  const text = useText();
  const { lessons } = text;
  const { showSlide, turnSlide, leaveLesson, experiments } = useLab().work;
  const { id, moments, slide, stage } = lesson;
  const { tab } = stage.useStore();
  const { hand, players } = stage;
  hand.useStore(({ game }) => game);
  hand.player.useStore(useShallow(() => hand.save()?.texts));
  const design = experiments.useStore((state) => state.design);
  const isTrue = players[tab === 'compare' ? tab : 'inspect'].useStore(() =>
    showsMoment(stage, moments[slide], design),
  );
  const [title, caption] = [lessonTitle(text, lesson), momentCaption(text, lesson, slide)];
  const isCut = isTrue && title.length + caption.length > LONG_CAPTION;
  return (
    <section className="notice lesson-bar" aria-label={lessons.lesson}>
      <p aria-live="polite" className={isCut ? 'cut' : undefined}>
        <strong>
          {title} · {slide + 1}/{moments.length}.
        </strong>{' '}
        {isTrue ? caption : lessons.movedOn}{' '}
        {!isTrue && (
          <button className="link" onClick={() => showSlide(id, slide)}>
            {lessons.restore}
          </button>
        )}
      </p>
      {isCut && (
        <Dropdown title={lessons.readAll} placement="bottom end">
          {() => <p className="whole-caption">{caption}</p>}
        </Dropdown>
      )}
      <button disabled={slide === 0} onClick={() => turnSlide(-1)}>
        {lessons.back}
      </button>
      <button className="primary" onClick={() => turnSlide(1)}>
        {slide === moments.length - 1 ? lessons.finish : lessons.next}
      </button>
      <IconButton icon={X} label={lessons.leave} className="quiet" onClick={() => leaveLesson()} />
    </section>
  );
}
