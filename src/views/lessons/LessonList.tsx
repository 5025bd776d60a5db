import { Copy, Pencil, Plus, Trash2 } from 'lucide-react';
import { BUILT_IN, openBuiltIn, type BuiltInName } from '../../state/lessons/built-in';
import { toldApart } from '../../text/entry-text';
import { lessonTitle } from '../../text/lesson-text';
import { IconButton } from '../controls/IconButton';
import { useLab } from '../lab';
import { useText } from '../text';
import { LastRemoval } from './LastRemoval';

export function LessonList({ close, edit }: { close: () => void; edit: (id: string) => void }) {
  const text = useText();
  const { own, all, builtIn, copy } = text.lessons;
  const { lessons, showSlide } = useLab().work;
  const made = lessons.useStore((state) => state.lessons);
  const titles = toldApart(made.map((lesson) => lessonTitle(text, lesson)));

  function play(id: string): void {
    close();
    showSlide(id, 0);
  }
  const editCopy = (name: BuiltInName) =>
    edit(lessons.add(openBuiltIn(name, { ...all[name], title: own.copyTitle(all[name].title) })));

  return (
    <>
      <div className="instances scrolls">
        {made.length > 0 && (
          <>
            <h2>{own.heading}</h2>
            <ul>
              {made.map(({ id, moments }, index) => (
                <li key={id}>
                  <button className="entry" onClick={() => (moments.length > 0 ? play(id) : edit(id))}>
                    <b>{titles[index]}</b>
                  </button>
                  <span className="help">{own.count(moments.length)}</span>
                  <IconButton
                    icon={Pencil}
                    label={own.edit(titles[index])}
                    className="quiet"
                    onClick={() => edit(id)}
                  />
                  <IconButton
                    icon={Trash2}
                    label={own.remove(titles[index])}
                    className="quiet"
                    onClick={() => lessons.remove(id)}
                  />
                </li>
              ))}
            </ul>
            <h2>{builtIn}</h2>
          </>
        )}
        <ul>
          {(Object.keys(BUILT_IN) as BuiltInName[]).map((name) => (
            <li key={name}>
              <button className="entry" onClick={() => play(name)}>
                <b>{all[name].title}</b>
              </button>
              <IconButton
                icon={Copy}
                label={copy(all[name].title)}
                className="quiet"
                onClick={() => editCopy(name)}
              />
            </li>
          ))}
        </ul>
      </div>
      <LastRemoval
        isHere={({ position }) => position === undefined}
        describe={({ lesson }) => text.shell.notices.removed(lessonTitle(text, lesson))}
      />
      <div className="cluster foot">
        <button onClick={() => edit(lessons.create(''))}>
          <Plus aria-hidden /> {own.create}
        </button>
        <p className="help">{own.createHelp}</p>
      </div>
    </>
  );
}
