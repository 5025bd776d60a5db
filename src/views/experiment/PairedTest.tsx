import { useState } from 'react';
import { fingerprint } from '../../core/fingerprint';
import { differencesAcross, pairedDifferences } from '../../experiment/pairs';
import type { Result } from '../../experiment/plan';
import { signedRank } from '../../experiment/signed-rank';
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
  const { names, armNames, resultsOf, text } = report;
  const { pairs } = text.experiment;
  const [first, setFirst] = useState(armNames.length - 2);
  const [second, setSecond] = useState(armNames.length - 1);
  const [scope, setScope] = useState(0);
  const { design } = report.experiment;
  const pairOf = (subject: number): [Result[], Result[]] => [
    resultsOf(subject, first),
    resultsOf(subject, second),
  ];
  const isPooled = scope === names.length;
  // The same instance under two names is one piece of evidence.
  const distinct = new Map(names.map((_, subject) => [fingerprint(report.instance(subject)), subject]));
  const test = signedRank(
    isPooled
      ? differencesAcross(design, [...distinct.values()].map(pairOf))
      : pairedDifferences(design, ...pairOf(scope)),
  );
  const chance = text.numbers.chance(test.p);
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
        {pairs.sentence({ ...test, first: armNames[first], second: armNames[second], chance, isPooled })}
      </p>
    </Section>
  );
}
