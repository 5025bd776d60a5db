import { useState, type FormEvent } from 'react';
import { defaultsOf, parseOptions } from '../../core/options';
import { faultIn, RECIPE, type Recipe } from '../../samples/generate';
import { describeProblem } from '../../text/describe';
import { Modal } from '../controls/Modal';
import { OptionField } from '../controls/OptionField';
import { useLab } from '../lab';
import { useText } from '../text';

const KEYS = Object.keys(RECIPE) as (keyof Recipe)[];

/** The last recipe that was used, or after a reload the newest in the list. */
function useLastRecipe(): Recipe {
  const { loading, work } = useLab();
  const listed = work.useStore(
    ({ entries }) => entries.findLast(({ origin }) => origin.kind === 'generated')?.origin,
  );
  const used = loading.useStore(({ lastRecipe }) => lastRecipe);
  return used ?? (listed?.kind === 'generated' ? listed.recipe : defaultsOf(RECIPE));
}

export function GeneratorDialog({ onClose }: { onClose: () => void }) {
  const text = useText();
  const { generator } = text.shell;
  const { loading } = useLab();
  const [texts, setTexts] = useState<Record<string, string>>({});
  const { values: recipe, problems } = parseOptions(RECIPE, texts, useLastRecipe());
  const fault = problems.length === 0 ? faultIn(recipe) : undefined;
  const fields = { ...generator.fields, ...(recipe.kind === 'town' && generator.townFields) };

  function apply(key: keyof Recipe, typed: string): string | undefined {
    setTexts((old) => ({ ...old, [key]: typed }));
    return parseOptions(RECIPE, { [key]: typed }).problems.map((problem) =>
      describeProblem(text, problem),
    )[0];
  }
  // The button is never disabled: a field submits its text on blur, which clicking the button triggers.
  function submit(event: FormEvent): void {
    event.preventDefault();
    if (fault || problems.length > 0) return;
    void loading.openGenerated(recipe);
    onClose();
  }
  return (
    <Modal title={generator.title} onClose={onClose}>
      <form className="form" onSubmit={submit}>
        <div className="fields">
          {KEYS.map((key) => (
            <OptionField
              key={key}
              {...fields[key]}
              option={RECIPE[key]}
              value={recipe[key]}
              names={generator.kinds}
              apply={(typed) => apply(key, typed)}
            />
          ))}
        </div>
        <button className="primary">{generator.submit}</button>
        {fault && (
          <p role="alert" className="refusal">
            {generator.faults[fault]({
              size: fields.size.label,
              rows: fields.rows.label,
              columns: fields.columns.label,
            })}
          </p>
        )}
      </form>
    </Modal>
  );
}
