import { useMemo } from 'react';
import type { Instance } from '../../core/instance';
import { indices } from '../../core/numbers';
import type { Messages } from '../../i18n/en';
import { gapsOfPage } from '../../state/links/share';
import { WORKSHEET_OPTIONS, type WorksheetOption } from '../../state/worksheet/choices';
import { obstacleOf, SMALL, tallyOf, variantsOf, type Variant } from '../../state/worksheet/variants';
import { describeProblem } from '../../text/describe';
import { OptionField } from '../controls/OptionField';
import { useCurrentEntry, useLab } from '../lab';
import { Pages } from '../paper/Pages';
import { usePlainText, useText } from '../text';
import { KeyPage } from './KeyPage';
import { NUMBERED, renamedIn, sheetLabelsOf } from './fitting';
import { StudentPage } from './StudentPage';
import { useGrowingCount } from './useGrowingCount';
import './worksheet.css';

const OPTIONS = Object.keys(WORKSHEET_OPTIONS) as WorksheetOption[];

/** What the variants on the current instance offer, which may be less than generated ones do. */
function tallyNotes({ worksheet: { notes } }: Messages, variants: Variant[]): string[] {
  const tally = tallyOf(variants);
  const { total, ties, redundant, kept } = tally;
  const isLacking = ties < total || 2 * redundant <= total || (total > 1 && (kept === 0 || kept === total));
  return [notes.tally(tally), ...(isLacking ? [notes.lacking] : [])];
}

const useVariants = (seed: number, instance?: Instance) =>
  useMemo(() => variantsOf(seed, instance), [seed, instance]);

export function Worksheet({ onClose }: { onClose: () => void }) {
  const { useStore, choose } = useLab().worksheet;
  const choices = useStore();
  const { variants: total, seed, source, paper, pages } = choices;
  const current = useCurrentEntry();
  const obstacle = source === 'current' ? obstacleOf(current.instance) : undefined;
  const entry = source === 'current' && !obstacle ? current : undefined;
  const [ownText, plainText] = [useText(), usePlainText()];
  const text = entry ? ownText : plainText;
  const { options, values, notes } = text.worksheet;

  const instance = entry?.instance;
  const variantAt = useVariants(seed, instance);
  const labels = instance ? sheetLabelsOf(instance) : NUMBERED;
  // Laying out hundreds of pages again at once would freeze the page.
  const ready = useGrowingCount([seed, entry?.id, paper, pages].join(), total);
  const variants = indices(ready).map(variantAt);
  const isBusy = ready < total;

  const remarks = [
    obstacle && [notes.obstacles[obstacle](SMALL), notes.generatedInstead],
    instance && !isBusy && tallyNotes(text, variants),
    instance && renamedIn(instance, labels).length > 0 && notes.numbered,
    seed === WORKSHEET_OPTIONS.seed.default && notes.knownSeed,
    pages !== 'students' && gapsOfPage(location.href).length > 0 && notes.localLinks,
  ];
  const controls = (
    <>
      <div className="worksheet-options cluster wraps">
        {OPTIONS.map((option) => (
          <OptionField
            key={option}
            {...options[option]}
            option={WORKSHEET_OPTIONS[option]}
            value={choices[option]}
            names={values}
            apply={(typed) => {
              const problem = choose(option, typed);
              return problem && describeProblem(text, { ...problem, option: options[option].label });
            }}
          />
        ))}
      </div>
      <p className="worksheet-notes help">
        <span role="status">{remarks.flat().filter(Boolean).join(' ')}</span>{' '}
        {isBusy && notes.progress(ready + 1, total)}
      </p>
    </>
  );
  return (
    <Pages
      title={text.paper.worksheet.name}
      size={paper}
      controls={controls}
      isBusy={isBusy}
      onClose={onClose}
    >
      {pages !== 'key' &&
        variants.map((variant) => (
          <StudentPage key={variant.number} text={text} variant={variant} labels={labels} />
        ))}
      {pages !== 'students' &&
        variants.map((variant) => (
          <KeyPage
            key={variant.number}
            text={text}
            variant={variant}
            labels={labels}
            seed={seed}
            entry={entry}
          />
        ))}
    </Pages>
  );
}
