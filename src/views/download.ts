import type { ReportFile } from '../report/files';

const RELEASE_MILLISECONDS = 60_000;

export function download(name: string, content: BlobPart): void {
  const href = URL.createObjectURL(new Blob([content], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), RELEASE_MILLISECONDS);
}

/** For each file, by the same key, the way to save it. */
export const downloadsOf = (files: Record<string, ReportFile>): Record<string, () => void> =>
  Object.fromEntries(
    Object.entries(files).map(([format, { name, write }]) => [format, () => download(name, write())]),
  );
