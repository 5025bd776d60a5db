import { Download } from 'lucide-react';
import { useState } from 'react';
import { playerInView } from '../../state/still-stage';
import { Dropdown } from '../controls/Dropdown';
import { useLab, useStage } from '../lab';
import { useText } from '../text';
import { deferred } from '../deferred';

const Slides = deferred('Slides');
const Worksheet = deferred('Worksheet');

const PREVIEWS = { slides: Slides, worksheet: Worksheet };
type Kind = keyof typeof PREVIEWS;

export function ExportMenu() {
  const { paper } = useText();
  const [kind, setKind] = useState<Kind>();
  const stage = useStage();
  const isInLesson = useLab().work.useStore(({ lesson }) => lesson !== undefined);
  const hasSlides = stage.useStore(({ tab }) => tab !== 'experiment') || isInLesson;
  const offered = [hasSlides ? 'slides' : 'tables', 'worksheet'] as const;
  function open(chosen: (typeof offered)[number]): void {
    playerInView(stage)?.pause();
    // The menu must have closed before the page is printed.
    if (chosen === 'tables') setTimeout(() => window.print());
    else setKind(chosen);
  }
  const Preview = kind && PREVIEWS[kind];
  return (
    <>
      <Dropdown title={paper.export} icon={Download} placement="bottom end">
        {(close) => (
          <ul className="instances">
            {offered.map((each) => (
              <li key={each}>
                <button
                  className="entry"
                  aria-label={paper[each].name}
                  onClick={() => {
                    close();
                    open(each);
                  }}
                >
                  <b>{paper[each].name}</b>
                  <span>{paper[each].help}</span>
                </button>
              </li>
            ))}
          </ul>
        )}
      </Dropdown>
      {Preview && <Preview onClose={() => setKind(undefined)} />}
    </>
  );
}
