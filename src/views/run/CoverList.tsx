import { useState } from 'react';
import { rowsOnlyOf } from '../../core/cover';
import { sizeOf } from '../../core/instance';
import { labelIndex, labelOf } from '../../core/labels';
import { columnName } from '../../text/narrate';
import type { Selection } from '../../trace/frame';
import { Modal } from '../controls/Modal';
import { useText } from '../text';

const MOST_LINES = 5000;

export function CoverList({ selection, onClose }: { selection: Selection; onClose: () => void }) {
  const text = useText();
  const { numbers } = text;
  const { selected } = text.inspect;
  const { instance, cover } = selection;
  const [typed, setTyped] = useState('');
  const sought = typed.trim();
  const found = cover.filter((column) =>
    labelOf(instance.columnLabels, column).toLowerCase().includes(sought.toLowerCase()),
  );
  const exact = labelIndex(instance.columnLabels, instance.columnCount)(sought);
  const isOutside = exact !== undefined && !cover.includes(exact);
  return (
    <Modal
      title={`${selected.title} · ${numbers.whole(cover.length)}`}
      className="cover-list"
      onClose={onClose}
    >
      <input
        type="search"
        aria-label={selected.search}
        placeholder={selected.search}
        value={typed}
        onChange={({ target }) => setTyped(target.value)}
      />
      <p role="status" className="aside first-capital">
        {isOutside
          ? selected.outside(columnName(text, instance, exact))
          : found.length === 0 && selected.noMatch(sought)}
      </p>
      <div className="scrolls" tabIndex={0} role="group" aria-label={selected.title}>
        <table className="ledger">
          <thead>
            <tr>
              {Object.values(selected.head).map((heading) => (
                <th key={heading} scope="col">
                  {heading}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {found.slice(0, MOST_LINES).map((column) => (
              <tr key={column}>
                <th scope="row">{labelOf(instance.columnLabels, column)}</th>
                <td>{numbers.cost(instance, instance.costs[column])}</td>
                <td>{numbers.whole(sizeOf(instance, column))}</td>
                <td>{numbers.whole(rowsOnlyOf(selection, column).length)}</td>
              </tr>
            ))}
          </tbody>
        </table>
        {found.length > MOST_LINES && <p className="aside">{selected.more(found.length - MOST_LINES)}</p>}
      </div>
    </Modal>
  );
}
