import type { Report } from '../../report/report';
import { parseOptions } from '../../core/options';
import { lookUp, type Imported } from '../../experiment/imported';
import { REFERENCE } from '../../state/links/link';
import { describeProblem } from '../../text/describe';
import { OptionField } from '../controls/OptionField';
import { useLab } from '../lab';
import { Section } from './Section';

/** What was imported and checked, and a reference cost for each instance that is not at hand. */
export function ImportedRuns({ report, imported }: { report: Report; imported: Imported }) {
  const { text, placed, absent, armNames, arms } = report;
  const words = text.imported;
  const { experiments } = useLab().work;
  const { started } = report.experiment;

  function apply(name: string, reference: string): string | undefined {
    const { values, problems } = parseOptions(REFERENCE, { reference });
    if (problems.length > 0) return describeProblem(text, problems[0]);
    experiments.setReference(started, name, values.reference ?? undefined);
    return undefined;
  }

  const counts = {
    runs: placed.length,
    algorithms: armNames.length - arms.length,
    checked: placed.filter(({ run }) => run.check).length,
    flagged: placed.filter(({ fault }) => fault).length,
  };
  return (
    <Section title={words.title}>
      <p data-testid="imported">
        {words.summary(counts)} {arms.length === 0 && report.experiment.subjects.length > 0 && words.runOurs}
      </p>
      {absent.length > 0 && (
        <>
          <p className="help">{words.absent(absent.length)}</p>
          <div className="fields references scrolls">
            {absent.map((name) => (
              <OptionField
                key={name}
                label={words.reference(name)}
                help=""
                placeholder=""
                option={REFERENCE.reference}
                value={lookUp(imported.references, name) ?? null}
                apply={(typed) => apply(name, typed)}
              />
            ))}
          </div>
        </>
      )}
    </Section>
  );
}
