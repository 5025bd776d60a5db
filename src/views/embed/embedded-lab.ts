import { createLab, type Lab } from '../../state/lab';
import { browserPool } from '../../workers/browser';

/** One for each lane of Compare. A course page may have many frames. */
const MOST_WORKERS = 2;

const ignore = () => undefined;

/** A lab that knows only its link. It neither reads nor writes storage, and leaves the address as it is. */
export async function createEmbeddedLab(): Promise<Lab> {
  const [page] = location.href.split('#');
  const { hash } = location;
  const lab = await createLab({
    pool: browserPool({ mostWorkers: MOST_WORKERS }),
    storage: { read: () => Promise.resolve(new Map()), write: () => Promise.resolve() },
    address: { page, read: () => ({ hash }), replace: ignore, push: ignore, listen: ignore },
    session: () => ({ getItem: () => null, setItem: ignore, removeItem: ignore }),
  });
  // Otherwise the opening sample would be run unseen, with the link's settings.
  if (lab.notices.has('needsFile') || lab.notices.has('unopenable')) lab.work.userStage.setInView(false);
  return lab;
}
