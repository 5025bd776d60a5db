import { useState } from 'react';
import { Dropdown } from '../controls/Dropdown';
import { useEntryName } from '../hooks/useEntryName';
import { useCurrentEntry } from '../lab';
import { useText } from '../text';
import { deferred } from '../deferred';

const Licences = deferred('Licences');
const InstanceList = deferred('InstanceList');
const GeneratorDialog = deferred('GeneratorDialog');

export function InstanceMenu() {
  const { instances } = useText().shell;
  const nameOf = useEntryName();
  const current = useCurrentEntry();
  const [showsLicences, setShowsLicences] = useState(false);
  const [isGenerating, setGenerating] = useState(false);
  const { instance, origin } = current;
  const summary = (
    <>
      <span className="truncated" data-testid="instance-name">
        {nameOf(current)}
      </span>
      {origin.kind !== 'generated' && (
        <span className="aside size">{instances.size(instance.rowCount, instance.columnCount)}</span>
      )}
    </>
  );
  return (
    <>
      <Dropdown title={instances.title} summary={summary}>
        {(close) => (
          <InstanceList
            close={close}
            onGenerate={() => setGenerating(true)}
            onLicences={() => setShowsLicences(true)}
          />
        )}
      </Dropdown>
      {showsLicences && <Licences onOpenChange={setShowsLicences} />}
      {isGenerating && <GeneratorDialog onClose={() => setGenerating(false)} />}
    </>
  );
}
