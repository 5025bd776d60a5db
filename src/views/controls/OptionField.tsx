import { useEffect, useEffectEvent, useId, useState } from 'react';
import type { Option } from '../../core/options';
import { readTyped } from '../../core/typed-number';
import { useText } from '../text';
import { WhichNumber } from './WhichNumber';

interface Props {
  label: string;
  help: string;
  option: Option<string | number | null>;
  value: string | number | null;
  /** Display names for a choice's values. */
  names?: Record<string, string>;
  /** Headings for a choice's values, in order. */
  groups?: [heading: string, words: readonly string[]][];
  placeholder?: string;
  /** An error found after the text was applied. */
  fault?: string;
  /** Applies the text only on blur or Enter, so that half-typed values have no effect. */
  waitsToBeLeft?: boolean;
  /** Whether a number that the option accepts also makes sense here. */
  isLikely?: (value: number) => boolean;
  /** Applies a text, or returns an error message. Numbers arrive in command-line notation. */
  apply: (text: string) => string | undefined;
}

const TYPING_PAUSE_MILLISECONDS = 400;

/** The form control for an option. Typed text is applied after a pause, or on blur. */
export function OptionField({
  label,
  help,
  option,
  value,
  names,
  groups,
  placeholder,
  fault,
  waitsToBeLeft,
  isLikely = () => true,
  apply,
}: Props) {
  const { numbers, settings } = useText();
  const id = useId();
  const [draft, setDraft] = useState<{ text: string; isSent: boolean }>();
  const [typedRefusal, setRefusal] = useState<string>();
  const [readings, setReadings] = useState<string[]>();
  const refusal = typedRefusal ?? fault;
  const isAccepted = (text: string) => option.parse(text) !== undefined;

  function take(text: string, typed: string, isLeaving: boolean): void {
    const problem = apply(text);
    setRefusal(problem);
    setReadings(undefined);
    setDraft(isLeaving && !problem ? undefined : { text: typed, isSent: true });
  }

  function send(isLeaving: boolean): void {
    if (!draft || (draft.isSent && readings)) return;
    if (draft.isSent && !typedRefusal) return setDraft(isLeaving ? undefined : draft);
    const fits = (text: string) => isAccepted(text) && isLikely(Number(text));
    const found = option.accepts.range ? readTyped(draft.text, numbers.decimalMark, fits) : [draft.text];
    if (found.length === 1) return take(found[0], draft.text, isLeaving);
    setReadings(found.filter(isAccepted));
    setDraft({ ...draft, isSent: true });
  }
  const sendLater = useEffectEvent(send);
  useEffect(() => {
    if (!draft || draft.isSent || waitsToBeLeft) return undefined;
    const timer = setTimeout(() => sendLater(false), TYPING_PAUSE_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [draft, waitsToBeLeft]);
  useEffect(() => () => sendLater(true), []);

  const optionOf = (word: string) => (
    <option key={word} value={word}>
      {names?.[word] ?? word}
    </option>
  );
  const shared = { id, 'aria-describedby': `${id}-help` };
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      {option.accepts.range || option.accepts.words.length === 0 ? (
        <input
          {...shared}
          inputMode={option.accepts.words.length > 0 || !option.accepts.range ? 'text' : 'decimal'}
          autoComplete="off"
          aria-invalid={(readings ?? refusal) !== undefined}
          placeholder={placeholder ?? (option.default === null ? settings.automatic : undefined)}
          value={draft?.text ?? (typeof value === 'number' ? numbers.bare(value) : (value ?? ''))}
          onChange={({ target }) => setDraft({ text: target.value, isSent: false })}
          onBlur={() => send(true)}
          onKeyDown={({ key }) => key === 'Enter' && send(true)}
        />
      ) : (
        <select
          {...shared}
          value={value ?? ''}
          onChange={({ target }) => setRefusal(apply(target.value))}
          onKeyDown={({ key, currentTarget }) => key === 'Enter' && currentTarget.form?.requestSubmit()}
        >
          {value === null && (
            <option value="" disabled>
              {placeholder}
            </option>
          )}
          {groups?.map(([heading, words]) => (
            <optgroup key={heading} label={heading}>
              {words.map(optionOf)}
            </optgroup>
          )) ?? option.accepts.words.map(optionOf)}
        </select>
      )}
      <p
        id={`${id}-help`}
        role={readings || refusal ? 'alert' : undefined}
        className={readings || refusal ? 'refusal' : 'help'}
      >
        {readings && draft ? (
          <WhichNumber
            typed={draft.text}
            readings={readings}
            onChoose={(text) => take(text, draft.text, true)}
          />
        ) : (
          (refusal ?? help)
        )}
      </p>
    </div>
  );
}
