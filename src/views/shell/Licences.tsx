import { useEffect, useState } from 'react';
import { OBSTACLES } from '../../workers/obstacles';
import { Modal } from '../controls/Modal';
import { useLab } from '../lab';
import { useText } from '../text';

/** The build puts them inside the single file, and beside the page in dist/app. */
async function readLicences(): Promise<string> {
  const inside = document.getElementById('licences')?.textContent;
  if (inside) return inside;
  const response = await fetch('licenses.txt');
  if (!response.ok) throw new Error(String(response.status));
  return response.text();
}

export function Licences({ onOpenChange }: { onOpenChange: (isOpen: boolean) => void }) {
  const { licences, downloading } = useText().shell;
  const { notices } = useLab();
  const [text, setText] = useState<string>();
  useEffect(() => {
    readLicences().then(setText, () => {
      // The dialog would hide the notice.
      onOpenChange(false);
      notices.fail(OBSTACLES.chunk, () => onOpenChange(true));
    });
  }, [notices, onOpenChange]);
  return (
    <Modal title={licences.title} className="licences" onClose={() => onOpenChange(false)}>
      <p>{licences.intro}</p>
      {text === undefined ? (
        <progress aria-label={downloading} />
      ) : (
        <pre lang="en" role="region" aria-label={licences.title} tabIndex={0}>
          {text}
        </pre>
      )}
    </Modal>
  );
}
