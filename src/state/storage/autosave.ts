import * as v from 'valibot';
import type { Notices } from '../notices';
import type { Work } from '../work';
import type { Changes, Records, Storage } from './database';
import { idOf, kindOf, partsOf, STORAGE_VERSION, type Part } from './records';
import { isNewer, recover, unusedRecords } from './recover';

const OPENING_MILLISECONDS = 4000;
/** The key of the list of broken records that were already reported. */
const REPORTED = 'reported';
/** Matches no part's identity, so the next save tries again. */
const UNSAVED = Symbol();

const asRecord = (value: unknown) => ({ version: STORAGE_VERSION, value });

/** Also restores the records that these parts refer to, which another tab may have removed. */
function changesFor(parts: Map<string, Part>, keys: string[], remove: readonly string[] = []): Changes {
  const wanted = new Set(keys);
  for (const key of wanted) for (const needed of parts.get(key)?.needs ?? []) wanted.add(needed);
  const maker = (key: string) => () => asRecord(parts.get(key)?.save());
  return {
    put: new Map(keys.map((key) => [key, maker(key)()])),
    ensure: new Map([...wanted].slice(keys.length).map((key) => [key, maker(key)])),
    remove,
  };
}

/** The keys to remove with this one. Instances are removed only at start-up, since another tab may need them. */
function goneWith(key: string): string[] {
  if (kindOf(key) === 'instance') return [];
  return kindOf(key) === 'entry' ? [key, `reference ${idOf(key)}`, `list ${idOf(key)}`] : [key];
}

export function createAutosave(storage: Storage, work: Work, notices: Notices) {
  /** The identity of each part as this tab last read or wrote it; undefined while nothing may be written. */
  let saved: Map<string, unknown> | undefined;
  let isFailing = false;

  const identities = (parts: Map<string, Part>) =>
    new Map(Array.from(parts, ([key, { identity }]) => [key, identity]));
  const tryTo = (changes: Changes) =>
    storage.write(changes).then(
      () => true,
      () => false,
    );

  async function write(parts: Map<string, Part>, changed: string[], gone: string[]): Promise<void> {
    let failed: string[] = [];
    if (!(await tryTo(changesFor(parts, changed, gone.flatMap(goneWith))))) {
      // Retry one by one, so that one oversized file does not block the rest.
      const now = partsOf(work.snapshot());
      const alone = (key: string) =>
        now.has(key) ? changesFor(now, [key]) : changesFor(now, [], goneWith(key));
      const keys = [...gone, ...changed];
      const outcomes = await Promise.all(keys.map((key) => tryTo(alone(key))));
      failed = keys.filter((_, index) => !outcomes[index]);
    }
    for (const key of failed) saved?.set(key, UNSAVED);
    const wasFailing = isFailing;
    isFailing = [...(saved?.values() ?? [])].includes(UNSAVED);
    if (isFailing && !wasFailing) notices.notify({ kind: 'notSaving', reason: 'unavailable' });
    if (wasFailing && !isFailing) notices.dismissKinds('notSaving');
  }

  function save(): void {
    const before = saved;
    if (!before) return;
    const parts = partsOf(work.snapshot());
    const changed = [...parts.keys()].filter((key) => before.get(key) !== parts.get(key)?.identity);
    const gone = [...before.keys()].filter((key) => !parts.has(key));
    saved = identities(parts);
    if (changed.length + gone.length > 0) void write(parts, changed, gone);
  }

  async function startAfresh(): Promise<void> {
    await storage.read((records) => [...records.keys()]).catch(() => undefined);
    saved = new Map();
    save();
  }

  /** Broken records stay as they are, since loading a lost file again fixes them. Each is reported once. */
  function report(records: Records, broken: Map<string, string[]>): void {
    const told = v.safeParse(v.object({ value: v.array(v.string()) }), records.get(REPORTED));
    const news = [...broken].filter(([key]) => !(told.success && told.output.value.includes(key)));
    if (news.length === 0) return;
    notices.notify({ kind: 'partlyLost', files: [...new Set(news.flatMap(([, files]) => files))] });
    void tryTo({ put: new Map([[REPORTED, asRecord([...broken.keys()])]]), ensure: new Map(), remove: [] });
  }

  async function restore(): Promise<void> {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const tooSlow = new Promise<undefined>(
      (resolve) => (timer = setTimeout(() => resolve(undefined), OPENING_MILLISECONDS)),
    );
    const records = await Promise.race([storage.read(unusedRecords), tooSlow]).catch(() => undefined);
    clearTimeout(timer);
    if (!records) return notices.notify({ kind: 'notSaving', reason: 'unavailable' });
    const { snapshot, outdated, broken } = recover(records);
    work.adopt(snapshot);
    if ([...records.values()].some(isNewer))
      return notices.notify({ kind: 'notSaving', reason: 'newer', startAfresh: () => void startAfresh() });
    const isStored = (key: string) =>
      records.has(key) && !outdated.has(key) && !(kindOf(key) === 'instance' && broken.has(key));
    saved = new Map([...identities(partsOf(work.snapshot()))].filter(([key]) => isStored(key)));
    report(records, broken);
  }

  return { restore, save, isSaving: () => saved !== undefined && !isFailing };
}
