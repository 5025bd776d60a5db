import { X } from 'lucide-react';
import { isEditable } from '../../formats/unfit';
import type { Messages } from '../../i18n/en';
import type { Notice } from '../../state/notices';
import { describeBadRuns } from '../../text/bad-runs';
import { describeProblem, describeWarning } from '../../text/describe';
import { entryName } from '../../text/entry-text';
import { obstacleOf } from '../../workers/obstacles';
import { IconButton } from '../controls/IconButton';
import { useAwaited } from '../deferred/downloads';
import { useLab } from '../lab';
import { useText } from '../text';
import { RadiusForm } from './RadiusForm';
import { ReadAs } from './ReadAs';
import { SaveWorkspaceButton } from './SaveWorkspaceButton';
import { UnfitLines } from './UnfitLines';

function wordsOf(text: Messages, notice: Notice): [heading: string, ...details: string[]] {
  const { saving } = text;
  const { notices } = text.shell;
  switch (notice.kind) {
    case 'refused':
      return [notices.refused(notice.name), describeProblem(text, notice.problem)];
    case 'needsRadius':
      return [text.map.needsRadius(notice.name), describeProblem(text, notice.problem)];
    case 'assumed':
      return [
        notices.assumed(notice.name),
        ...notice.warnings.map((warning) => describeWarning(text, warning)),
      ];
    case 'removed':
      return [notices.removed(entryName(text, notice.entry))];
    case 'partlyLost':
      return [
        saving.partlyLost,
        notice.files.length > 0 ? saving.lostFiles(notice.files) : saving.restIsHere,
      ];
    case 'badRuns':
      return describeBadRuns(text, notice);
    case 'badLink':
      return [notices.badLink, ...notice.problems.map((problem) => describeProblem(text, problem))];
    case 'needsFile':
      return [saving.needsFile(notice.name), saving.needsFileHelp];
    case 'unopenable':
      return [saving.unopenable[notice.what], saving.faults[notice.fault]];
    case 'lessonTwice':
      return [text.lessons.own.twice(notice.title), text.lessons.own.bothKept];
    case 'notSaving':
      return [saving.notSaving, saving.reasons[notice.reason]];
    case 'failed': {
      const obstacle = obstacleOf(notice.detail);
      if (!obstacle) return [notices.failed, notices.failedHelp(notice.detail)];
      const { what, remedy } = notices.obstacles[obstacle];
      return [what, remedy];
    }
  }
}

function actionOf(
  { shell, saving, editor }: Messages,
  notice: Notice,
  tryAgain: () => void,
): { label: string; act: () => void } | undefined {
  if (notice.kind === 'failed') return { label: shell.notices.tryAgain, act: tryAgain };
  if (notice.kind === 'removed') return { label: editor.undo, act: notice.undo };
  return notice.kind === 'notSaving' && notice.startAfresh
    ? { label: saving.startAfresh, act: notice.startAfresh }
    : undefined;
}

function EditButton({ name, text = '', close }: { name: string; text?: string; close: () => void }) {
  const { editor } = useLab();
  const { edit } = useText().editor.unfit;
  if (!isEditable(text)) return null;
  function open(): void {
    editor.beginWithText(name, text);
    close();
  }
  return (
    <button className="small" onClick={open}>
      {edit}
    </button>
  );
}

function NoticeBar({ notice }: { notice: Notice }) {
  const text = useText();
  const [heading, ...details] = wordsOf(text, notice);
  const {
    notices: { dismiss, tryAgain },
    isSaving,
  } = useLab();
  const offersReload = notice.kind === 'failed' && obstacleOf(notice.detail) === 'chunk';
  if (offersReload) details.push(text.shell.notices[isSaving() ? 'keptOnReload' : 'lostOnReload']);
  const isError =
    ['refused', 'badRuns', 'badLink', 'unopenable', 'failed'].includes(notice.kind) ||
    (notice.kind === 'needsRadius' && notice.problem.code !== 'needsRadius');
  const action = actionOf(text, notice, tryAgain);
  const close = () => dismiss((other) => other === notice);
  return (
    <div
      className={isError ? 'notice error' : 'notice warning'}
      data-kind={notice.kind}
      role={isError ? 'alert' : 'status'}
    >
      <p>
        <strong>{heading}</strong> {details.join(' ')}
      </p>
      {notice.kind === 'refused' && notice.unfit && <UnfitLines {...notice.unfit} />}
      {'readAs' in notice && <ReadAs {...notice} />}
      {notice.kind === 'refused' && <EditButton {...notice} close={close} />}
      {notice.kind === 'needsRadius' && (
        <RadiusForm
          suggested={notice.problem.code === 'needsRadius' ? notice.problem.suggested : undefined}
          give={notice.give}
        />
      )}
      {action && (
        <button
          className="small"
          onClick={() => {
            action.act();
            close();
          }}
        >
          {action.label}
        </button>
      )}
      {offersReload && !isSaving() && <SaveWorkspaceButton />}
      {offersReload && (
        <button className="small" onClick={() => location.reload()}>
          {text.shell.notices.reload}
        </button>
      )}
      <IconButton icon={X} label={text.shell.dismiss} className="quiet" onClick={close} />
    </div>
  );
}

export function Notices() {
  const { shell, lessons, imported } = useText();
  const lab = useLab();
  const notices = lab.notices.useStore((state) => state.notices);
  const { name, progress } = lab.loading.useStore(({ loads }) => loads.at(-1)) ?? {};
  const isDownloading = useAwaited(({ count }) => count > 0);
  // Only a lesson in a link has no name.
  const reading = progress
    ? imported.progress(progress.done, progress.total)
    : name === ''
      ? lessons.own.linked
      : name;
  return (
    <>
      <div className="notices">
        {notices.map((notice, index) => (
          <NoticeBar key={`${index} ${'name' in notice ? notice.name : ''}`} notice={notice} />
        ))}
      </div>
      {isDownloading && reading === undefined && (
        <div className="reading">
          <progress aria-label={shell.downloading} />
          <span className="truncated">{shell.downloading}</span>
        </div>
      )}
      {reading !== undefined && (
        <div className="reading">
          <progress aria-label={shell.reading(reading)} value={progress?.done} max={progress?.total} />
          <span className="truncated">{shell.reading(reading)}</span>
          <button className="small" onClick={lab.loading.cancel}>
            {shell.cancel}
          </button>
        </div>
      )}
    </>
  );
}
