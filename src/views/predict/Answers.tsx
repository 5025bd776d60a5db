import { useState, type FormEvent } from 'react';
import { shortName } from '../../charts/names';
import type { Instance } from '../../core/instance';
import { toggled } from '../../core/lists';
import { readTyped } from '../../core/typed-number';
import type { Quiz } from '../../i18n/quiz';
import { useStage } from '../lab';
import { useHoversColumns } from '../run/hovering';
import { useText } from '../text';

const LONGEST_NAME = 18;

interface Props {
  instance: Instance;
  quiz: Quiz;
  /** The rows that are ticked so far. */
  ticked: readonly number[];
  onTick: (rows: readonly number[]) => void;
  onAnswer: (answer: readonly number[]) => void;
}

function Numbers({ quiz: { options }, onAnswer }: Props) {
  const { handsOn, numbers } = useText();
  const [typed, setTyped] = useState(options.map(() => ''));
  const values = typed.map((text) =>
    text.trim() ? Number(readTyped(text, numbers.decimalMark, () => true)[0]) : NaN,
  );
  const [isRefused, setIsRefused] = useState(false);
  function submit(event: FormEvent): void {
    event.preventDefault();
    if (values.every(Number.isFinite)) onAnswer(values);
    else setIsRefused(true);
  }
  return (
    <form className="typed-answers" onSubmit={submit}>
      {options.map(({ value: index, label }) => (
        <label key={label}>
          <b>{label} =</b>
          <input
            aria-label={label}
            inputMode="decimal"
            autoComplete="off"
            maxLength={24}
            aria-invalid={isRefused && !Number.isFinite(values[index])}
            value={typed[index]}
            onChange={({ target }) => setTyped(typed.with(index, target.value))}
          />
        </label>
      ))}
      <button className="primary">{handsOn.predict.check}</button>
      <p className="aside">{handsOn.predict.limits.hint}</p>
      {isRefused && !values.every(Number.isFinite) && (
        <p role="alert" className="tone-uncovered">
          {handsOn.predict.typeNumbers}
        </p>
      )}
    </form>
  );
}

/** The controls that answer a question. */
export function Answers(props: Props) {
  const { instance, quiz, ticked, onTick, onAnswer } = props;
  const { predict } = useText().handsOn;
  const { hover } = useStage();
  const hoversColumns = useHoversColumns();
  const { form, options } = quiz;
  if (form === 'numbers') return <Numbers {...props} />;
  const isRows = form === 'rows';
  const labels = isRows ? instance.rowLabels : instance.columnLabels;

  return (
    <>
      <div
        className={`choices ${form}`}
        role="group"
        aria-label={predict.choices}
        {...(form === 'column' ? hoversColumns : { onPointerLeave: () => hover(undefined) })}
      >
        {options.map(({ value, label, note }) => (
          <button
            key={value}
            data-index={value}
            aria-pressed={isRows ? ticked.includes(value) : undefined}
            onPointerEnter={isRows ? () => hover(undefined, value) : undefined}
            onClick={() => (isRows ? onTick(toggled(ticked, value)) : onAnswer([value]))}
          >
            <b className="truncated" title={label}>
              {form === 'option' ? label : shortName(labels, value, isRows ? LONGEST_NAME / 2 : LONGEST_NAME)}
            </b>{' '}
            {note && <span className="aside">{note}</span>}
          </button>
        ))}
      </div>
      {isRows && (
        <button className="primary" onClick={() => onAnswer(ticked)}>
          {ticked.length > 0 ? predict.check : predict.opens.none}
        </button>
      )}
    </>
  );
}
