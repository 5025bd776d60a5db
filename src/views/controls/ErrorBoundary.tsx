import type { ReactNode } from 'react';
import { ErrorBoundary as Boundary, type FallbackProps } from 'react-error-boundary';
import { messageOf } from '../../workers/handle';
import { useCurrentEntry } from '../lab';
import { useText } from '../text';

function Failure({ error, resetErrorBoundary }: FallbackProps) {
  const { notices } = useText().shell;
  return (
    <div role="alert" className="failure">
      <p>{notices.drawingFailed(messageOf(error))}</p>
      <button onClick={() => resetErrorBoundary()}>{notices.tryAgain}</button>
    </div>
  );
}

/** Limits a rendering error to its children, and resets when the instance changes. */
export function ErrorBoundary({ children }: { children: ReactNode }) {
  const { id } = useCurrentEntry();
  return (
    <Boundary FallbackComponent={Failure} resetKeys={[id]}>
      {children}
    </Boundary>
  );
}
