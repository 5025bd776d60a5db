import * as v from 'valibot';
import { fingerprint } from '../../core/fingerprint';
import { settingsOf, type Job } from '../../experiment/plan';
import { readColumnList } from '../../formats/column-list';
import { END, START } from '../../trace/playhead';
import { lessonLink } from '../lessons/file';
import { opensAtEnd } from '../stage';
import { fileEntry, type Entry } from '../entries';
import type { Experiment } from '../experiments';
import { instanceKey } from '../instance-key';
import { changesBetween, withoutStart } from '../lanes';
import type { Lesson } from '../lessons/lesson';
import type { Loading } from '../loading';
import type { Notices } from '../notices';
import { playheadIn } from '../scene';
import type { Work } from '../work';
import type { Address, Visit } from './address';
import { faultOf } from '../storage/fault';
import { lessonInLink, readLink, writeLink, type Link, type LinkedInstance } from './link';
import { memoOf, playheadsIn, resumeLesson, savedMemo, type Memo } from './memo';
import { gapsOfPage, shareOf, type ListReader } from './share';

function entryFor(entries: readonly Entry[], linked: LinkedInstance): Entry | undefined {
  if (linked.kind === 'sample') return entries.find(({ id }) => id === linked.sample);
  if (linked.kind === 'generated') {
    return entries.find(
      ({ origin }) =>
        origin.kind === 'generated' && JSON.stringify(origin.recipe) === JSON.stringify(linked.recipe),
    );
  }
  const { name, format, instance } = linked;
  const matching = entries.filter((entry) => fingerprint(entry.instance) === linked.fingerprint);
  const named = matching.filter(({ origin }) => origin.kind === 'file' && origin.name === name);
  if (!instance) return named[0] ?? matching[0];
  return (
    named.find((entry) => instanceKey(entry.instance) === instanceKey(instance)) ??
    fileEntry(instance, name, format)
  );
}

/** Opens links, and keeps the URL in sync with the user's stage. */
export function createNavigation(
  address: Address,
  work: Work,
  notices: Notices,
  loading: Pick<Loading, 'openGenerated' | 'openLinkedLesson'>,
) {
  const { userStage, experiments } = work;
  /** A link whose instance is not loaded yet. The URL stays unchanged until then, so that a reload keeps it. */
  let awaited: { link: Link; memo?: Memo; instance: LinkedInstance } | undefined;
  /** The state that the URL currently represents, to detect changes. */
  let shown: string | undefined;
  /** What the link has to generate or unpack first. */
  let opening: Promise<void> | undefined;

  function visitNow(): Visit {
    const { entry, tab, settings, lanes } = userStage.useStore.getState();
    const design = work.ownDesign();
    const memo = memoOf(work);
    return {
      hash: `#${writeLink(entry, { tab, settings, lanes, design: tab === 'experiment' ? design : undefined })}`,
      memo,
    };
  }

  /** The entry to put on the stage. A link that has no reference cost hides the user's own, but does not erase it. */
  function takeIn(found: Entry, { reference }: Link, memo?: Memo): Entry {
    const known = work.entryOf(found.id);
    const kept = memo ? (known?.reference ?? reference) : reference;
    if (known?.instance !== found.instance || (kept !== undefined && kept !== known.reference))
      work.add([{ ...found, reference: kept }]);
    return { ...found, reference: kept };
  }

  function apply(link: Link, found: Entry | undefined, memo?: Memo): void {
    const current = userStage.useStore.getState();
    const { settings, tab = current.tab, playhead = opensAtEnd([settings]) ? END : START } = link;
    const isOnCurrent = !found && link.reference === undefined;
    const entry = isOnCurrent ? current.entry : takeIn(found ?? current.entry, link, memo);
    const { unknown } = readColumnList(entry.instance, settings.start ?? '');
    if (unknown.length > 0)
      notices.notify({
        kind: 'badLink',
        problems: [{ code: 'unknownColumns', option: 'start', labels: unknown }],
      });
    if (link.columns !== undefined) userStage.setLists({ [entry.id]: link.columns });
    if (link.design) experiments.changeDesign(link.design);
    if (memo) experiments.show(memo.experiment);
    const choices = unknown.length > 0 ? withoutStart(link) : { settings, lanes: link.lanes };
    const playheads = memo ? playheadsIn(memo) : playheadIn(tab, playhead);
    work.show({ ...choices, entry, tab, mode: memo?.mode ?? link.mode }, playheads);
    userStage.setTopic((memo ?? link).topic, memo?.score);
    if (memo ?? link.game) userStage.hand.open(memo ? memo.hand : link.game && { texts: link.game });
    shown = undefined;
  }

  function wait(link: Link, instance: LinkedInstance, memo?: Memo): void {
    awaited = { link, memo, instance };
    if (instance.kind === 'file') notices.notify({ ...instance, kind: 'needsFile' });
    if (instance.kind === 'generated') opening = loading.openGenerated(instance.recipe);
    if (link.design) experiments.changeDesign(link.design);
    const { tab = userStage.useStore.getState().tab } = link;
    work.show({ ...withoutStart(link), tab });
  }

  function follow({ hash, memo: noted }: Visit): void {
    awaited = undefined;
    notices.dismissKinds('badLink', 'needsFile', 'unopenable');
    const now = visitNow();
    shown = JSON.stringify(now);
    if (hash.length <= 1) return;
    try {
      const lesson = lessonInLink(hash);
      if (lesson !== undefined) {
        opening = loading.openLinkedLesson(lesson);
        return;
      }
      const { link, problems } = readLink(hash);
      // Now, because leaving it puts back the experiment's set-up, which the link may change.
      work.leaveLesson();
      if (problems.length > 0) notices.notify({ kind: 'badLink', problems });
      const memo = v.is(savedMemo, noted) ? noted : undefined;
      const { entries } = work.useStore.getState();
      const entry = (memo && work.entryOf(memo.entry)) ?? (link.instance && entryFor(entries, link.instance));
      if (link.instance && !entry) wait(link, link.instance, memo);
      else apply(link, entry, memo);
      if (memo?.lesson) resumeLesson(work, memo.lesson);
    } catch (error) {
      notices.notify({ kind: 'unopenable', what: 'link', fault: faultOf(error) });
    }
  }

  function meetAwaited({ link, memo, instance }: NonNullable<typeof awaited>): void {
    const entry = entryFor(work.useStore.getState().entries, instance);
    // Dismissing the file request, or changing the settings, abandons the link.
    const changes = Object.keys(changesBetween(link.settings, userStage.useStore.getState().settings));
    const isGivenUp =
      changes.some((name) => name !== 'start') || (instance.kind === 'file' && !notices.has('needsFile'));
    if (!entry && !isGivenUp) return;
    awaited = undefined;
    notices.dismissKinds('needsFile');
    if (entry) apply(link, entry, memo);
  }

  function keepUp(): void {
    if (awaited) meetAwaited(awaited);
    const visit = visitNow();
    if (awaited || JSON.stringify(visit) === shown) return;
    shown = JSON.stringify(visit);
    address.replace(visit);
  }

  return {
    keepUp,
    /** Resolves when the link's own instance is on the stage, unless that is a file which the user has yet to open. */
    async start(): Promise<void> {
      follow(address.read());
      address.listen(() => {
        const visit = address.read();
        // Entering the current URL again changes nothing.
        if (visit.memo === undefined && visit.hash === visitNow().hash) address.replace(visitNow());
        else follow(visit);
      });
      if (!opening) return;
      await opening;
      keepUp();
    },
    /** A link that was pasted on the page, perhaps made by a copy of the app at another address. */
    open(hash: string): void {
      address.push({ hash });
      follow({ hash });
    },
    /** Shows one run of an experiment in Inspect. Back returns to the experiment. */
    inspect({ subjects, design }: Experiment, job: Job): void {
      const subject = subjects[job.subject];
      address.replace(visitNow());
      if (!work.entryOf(subject.id)) work.add([subject]);
      const entry = work.entryOf(subject.id) ?? subject;
      work.show({ entry, settings: settingsOf(design, job), tab: 'inspect' }, { inspect: END });
      awaited = undefined;
      notices.dismissKinds('needsFile');
      address.push(visitNow());
    },
    /** Undefined if the lesson is too large for a link. */
    shareLesson(lesson: Lesson) {
      const link = lessonLink(lesson);
      return link === undefined
        ? undefined
        : { url: `${address.page}#${link}`, gaps: gapsOfPage(address.page) };
    },
    /** A link to the current screen, including the step. Outside a lesson it also goes in the address bar. */
    share(readList?: ListReader) {
      const { hash, gaps } = shareOf(work, address.page, readList);
      if (work.stageInView() === userStage && !awaited) address.replace({ ...visitNow(), hash });
      return { url: address.page + hash, gaps };
    },
  };
}
