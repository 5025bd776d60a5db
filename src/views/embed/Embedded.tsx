import { I18nProvider } from 'react-aria-components';
import { hasCover } from '../../core/instance';
import type { Messages } from '../../i18n/en';
import type { Notice } from '../../state/notices';
import { ErrorBoundary } from '../controls/ErrorBoundary';
import { TermTip } from '../controls/Terms';
import { useLab, useStage } from '../lab';
import { Notices } from '../shell/Notices';
import { usePageLanguage, useText } from '../text';
import { EmbeddedRun } from './EmbeddedRun';
import { FullPageLink } from './FullPageLink';
import { deferred } from '../deferred';

const EmbeddedLanes = deferred('EmbeddedLanes');

/** Why the link cannot be shown at all. */
function refusalAmong({ saving, embed }: Messages, notices: Notice[]): string | undefined {
  for (const notice of notices) {
    if (notice.kind === 'needsFile') return `${saving.needsFile(notice.name)} ${embed.needsFile}`;
    if (notice.kind === 'unopenable') return `${saving.unopenable.link} ${embed.faults[notice.fault]}`;
  }
  return undefined;
}

function Message({ role, text }: { role: 'alert' | 'status'; text: string }) {
  return (
    <div className="message">
      <p role={role}>{text}</p>
      <FullPageLink />
    </div>
  );
}

function Content() {
  const text = useText();
  const { notices, loading } = useLab();
  const { tab, entry } = useStage().useStore();
  const refusal = notices.useStore((state) => refusalAmong(text, state.notices));
  const awaited = loading.useStore(({ loads }) => loads.at(-1)?.name);
  if (tab === 'experiment') return <Message role="status" text={text.embed.experiment} />;
  if (refusal) return <Message role="alert" text={refusal} />;
  if (awaited !== undefined) return <Message role="status" text={text.shell.reading(awaited)} />;
  return (
    <>
      <Notices />
      {tab === 'compare' && hasCover(entry.instance) ? <EmbeddedLanes /> : <EmbeddedRun key={entry.id} />}
    </>
  );
}

/** The page as `embed=1` shows it, for a frame in a course page. */
export function Embedded() {
  const language = usePageLanguage();
  return (
    <I18nProvider locale={language}>
      <main className="embed">
        <h1 className="visually-hidden">Set Cover Lab</h1>
        <ErrorBoundary>
          <Content />
        </ErrorBoundary>
        <TermTip />
      </main>
    </I18nProvider>
  );
}
