import { Download } from 'lucide-react';
import { useState } from 'react';
import { Dropdown } from '../controls/Dropdown';
import { useText } from '../text';
import { Slides } from './Slides';
import { Worksheet } from '../worksheet/Worksheet';

const PREVIEWS = { slides: Slides, worksheet: Worksheet };
type Kind = keyof typeof PREVIEWS;

export function ExportMenu() {
  const { paper } = useText();
  const [kind, setKind] = useState<Kind>();
  const Preview = kind && PREVIEWS[kind];
  return (
    <>
      <Dropdown title={paper.export} icon={Download} placement="bottom end">
        {(close) => (
          <ul className="instances">
            {(Object.keys(PREVIEWS) as Kind[]).map((each) => (
              <li key={each}>
                <button
                  className="entry"
                  aria-label={paper[each].name}
                  onClick={() => {
                    close();
                    setKind(each);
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
