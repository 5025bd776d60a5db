import { useState } from 'react';
import { pairedSentence } from '../../report/paired-test';
import type { Report } from '../../report/report';
import { Section } from './Section';

function Choice({
  label,
  names,
  value,
  onChange,
}: {
  label: string;
  names: string[];
  value: number;
  onChange: (index: number) => void;
}) {
  return (
    <label className="cluster">
      {label}
      <select value={value} onChange={({ target }) => onChange(Number(target.value))}>
        {names.map((name, index) => (
          <option key={index} value={index}>
            {name}
          </option>
        ))}
      </select>
    </label>
  );
}

export function PairedTest({ report }: { report: Report }) {
  const { names, armNames, text } = report;
  const { pairs } = text.experiment;
  const [first, setFirst] = useState(armNames.length - 2);
  const [second, setSecond] = useState(armNames.length - 1);
  const [scope, setScope] = useState(0);
  return (
    <Section title={pairs.title}>
      <div className="cluster wraps pairing">
        <Choice label={pairs.first} names={armNames} value={first} onChange={setFirst} />
        <Choice label={pairs.second} names={armNames} value={second} onChange={setSecond} />
        {names.length > 1 && (
          <Choice label={pairs.on} names={[...names, pairs.pooled]} value={scope} onChange={setScope} />
        )}
      </div>
      <p data-testid="verdict">
        {pairedSentence(report, [first, second], scope < names.length ? scope : undefined)}
      </p>
    </Section>
  );
}
