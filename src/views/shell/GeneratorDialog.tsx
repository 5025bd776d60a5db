import { useState } from 'react';
import { defaultsOf, parseOptions } from '../../core/options';
import { isWithinLimits, RECIPE, type Recipe } from '../../samples/generate';
import { describeProblem } from '../../text/describe';
import { Modal } from '../controls/Modal';
import { OptionField } from '../controls/OptionField';
import { useLab } from '../lab';
import { useText } from '../text';

const KEYS = Object.keys(RECIPE) as (keyof Recipe)[];

export function GeneratorDialog({ onClose }: { onClose: () => void }) {
  const text = useText();
  const { generator } = text.shell;
  const { openGenerated } = useLab().loading;
  const [texts, setTexts] = useState<Record<string, string>>({});
  const { values: recipe, problems } = parseOptions(RECIPE, texts, defaultsOf(RECIPE));
  const isTooLarge = !isWithinLimits(recipe);

  function apply(key: keyof Recipe, typed: string): string | undefined {
    setTexts((old) => ({ ...old, [key]: typed }));
    return parseOptions(RECIPE, { [key]: typed }).problems.map((problem) =>
      describeProblem(text, problem),
    )[0];
  }
  function submit(): void {
    void openGenerated(recipe);
    onClose();
  }
  return (
    <Modal title={generator.title} onClose={onClose}>
      <div className="form">
        <div className="fields">
          {KEYS.map((key) => (
            <OptionField
              key={key}
              {...generator.fields[key]}
              option={RECIPE[key]}
              value={recipe[key]}
              names={generator.kinds}
              apply={(typed) => apply(key, typed)}
            />
          ))}
        </div>
        {isTooLarge && (
          <p role="alert" className="refusal">
            {generator.tooLarge}
          </p>
        )}
        <button className="primary" disabled={isTooLarge || problems.length > 0} onClick={submit}>
          {generator.submit}
        </button>
      </div>
    </Modal>
  );
}
