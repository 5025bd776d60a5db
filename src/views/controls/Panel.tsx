import type { ReactNode } from 'react';
import { ErrorBoundary } from './ErrorBoundary';

export function Panel({ name, label, children }: { name: string; label?: string; children?: ReactNode }) {
  return (
    <section className={`panel ${name}`} aria-label={label}>
      <ErrorBoundary>{children}</ErrorBoundary>
    </section>
  );
}
