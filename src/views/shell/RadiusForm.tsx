import { useState, type FormEvent } from 'react';
import { RADIUS } from '../../core/geography';
import { readingsOf } from '../../core/typed-number';
import { useText } from '../text';

export function RadiusForm({ suggested, give }: { suggested?: number; give: (radius: number) => void }) {
  const { map, numbers } = useText();
  const [typed, setTyped] = useState(suggested === undefined ? '' : numbers.bare(suggested));
  const radius = RADIUS.radius.parse(readingsOf(typed, numbers.decimalMark)[0]);
  function submit(event: FormEvent): void {
    event.preventDefault();
    if (typeof radius === 'number') give(radius);
  }
  return (
    <form className="cluster radius-form" onSubmit={submit}>
      <label className="cluster">
        {map.edit.radius.own}
        <input
          inputMode="decimal"
          value={typed}
          aria-invalid={typed !== '' && radius === undefined}
          onFocus={({ target }) => target.select()}
          onChange={({ target }) => setTyped(target.value)}
        />
      </label>
      <button className="primary" disabled={radius === undefined}>
        {map.load}
      </button>
    </form>
  );
}
