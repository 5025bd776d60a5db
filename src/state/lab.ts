import type { Pool } from '../workers/pool';
import { createImporting, type EntryNames } from './importing';
import type { Stage } from './stage';
import { createEditor } from './editor';
import type { Entry } from './entries';
import { createLoading } from './loading';
import { createNotices } from './notices';
import type { Address } from './links/address';
import type { Storage } from './storage/database';
import type { Session } from './storage/drafts';
import { createAutosave } from './storage/autosave';
import { createNavigation } from './links/navigation';
import { createTownEditor } from './town-editor';
import { createWorksheetChoices } from './worksheet/choices';
import { createWork } from './work';

const LONGEST_WAIT_MILLISECONDS = 2000;

interface Surroundings {
  pool: Pool;
  storage: Storage;
  address: Address;
  /** Per-tab storage that survives a reload. */
  session: Session;
  loadNames?: () => Promise<EntryNames>;
}

interface Observable {
  useStore: { subscribe(listener: () => void): unknown };
}

/** Calls `react` once after each burst of changes, when the action that made them is complete. */
function after(sources: Observable[], react: () => void): void {
  let isDue = false;
  function schedule(): void {
    if (isDue) return;
    isDue = true;
    queueMicrotask(() => {
      isDue = false;
      react();
    });
  }
  for (const { useStore } of sources) useStore.subscribe(schedule);
  schedule();
}

/** Builds the app's state: restores stored work, applies the URL on top, and keeps both up to date. */
export async function createLab({ pool, storage, address, session, loadNames }: Surroundings) {
  const notices = createNotices();
  const services = { pool, notices };
  const work = createWork(services);
  const { userStage, experiments, bounds } = work;

  function admit(entries: Entry[], isShown = true): void {
    work.add(entries);
    if (isShown) work.select(entries[0].id);
  }
  const loading = createLoading(services, work, createImporting(services, work, loadNames), admit);
  const editor = createEditor(services, session, admit);
  const towns = createTownEditor(services, work);
  const worksheet = createWorksheetChoices(session);
  const autosave = createAutosave(storage, work, notices);
  const navigation = createNavigation(address, work, notices, loading);

  await autosave.restore();
  // Wait for the linked instance, so that no other is shown first. The wait is limited, since a very large
  // one needs the progress bar and Cancel.
  await Promise.race([
    navigation.start(),
    new Promise((resolve) => setTimeout(resolve, LONGEST_WAIT_MILLISECONDS)),
  ]);
  work.stageInView().setInView(true);

  after([work, experiments], () => void bounds.raiseBounds());
  // During a drag the town is not in the list yet. Ending the drag changes `work`, which saves it.
  after([work, userStage, experiments, bounds, work.lessons], () => towns.isDragging() || autosave.save());
  const keepUp = () => towns.isDragging() || navigation.keepUp();
  const followStage = (stage: Stage) =>
    after([stage, ...Object.values(stage.players), stage.hand, stage.hand.player], keepUp);
  after([work, experiments, notices], keepUp);
  for (const stage of new Set([userStage, work.stageInView()])) followStage(stage);
  work.useStore.subscribe(({ lesson }, before) => lesson && !before.lesson && followStage(lesson.stage));
  return { pool, notices, work, loading, editor, towns, worksheet, navigation, isSaving: autosave.isSaving };
}

export type Lab = Awaited<ReturnType<typeof createLab>>;
