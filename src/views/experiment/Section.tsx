import type { ReactNode } from 'react';
import { Panel } from '../controls/Panel';
import { useText } from '../text';

interface Props {
  title: string;
  exports?: Record<string, () => void>;
  children: ReactNode;
}

export function Section({ title, exports = {}, children }: Props) {
  const { experiment } = useText();
  return (
    <Panel name="section">
      <div className="panel-head">
        <h2>{title}</h2>
        <div className="cluster exports">
          {Object.entries(exports).map(([format, save]) => (
            <button
              key={format}
              className="link"
              aria-label={experiment.exportAs(title, format)}
              onClick={save}
            >
              {format}
            </button>
          ))}
        </div>
      </div>
      {children}
    </Panel>
  );
}
