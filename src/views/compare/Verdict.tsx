import { TESTED_SEEDS } from '../../state/compare/seed-test';
import { neverDiverge, saySeedTest, sayWhyNoSeedTest, verdictOf } from '../../text/verdict';
import type { CurveAxis } from '../../trace/series';
import { useStage } from '../lab';
import { Phrases } from '../run/Narration';
import { useText } from '../text';

/** Who won, and buttons for further tests. */
export function Verdict({ axis }: { axis: CurveAxis }) {
  const text = useText();
  const { seedTest, search } = text.compare;
  const { players, comparison } = useStage();
  const { runs } = players.compare.useStore();
  const { test } = comparison.seedTest.useStore();
  const { status } = comparison.divergence.useStore();
  const { result, detail } = verdictOf(text, runs, axis);
  const said = test ? saySeedTest(text, runs, test) : sayWhyNoSeedTest(text, runs);
  return (
    <>
      <div className="verdict" data-testid="verdict">
        <p className="lead">
          <Phrases sentence={result} />{' '}
        </p>
        <p>
          <Phrases sentence={detail} />{' '}
        </p>
        <p role="status" aria-busy={test?.isRunning}>
          <Phrases sentence={said ?? []} /> {status && search[status]}{' '}
          {test?.isRunning && (
            <button className="link" onClick={comparison.seedTest.forget}>
              {seedTest.stop}
            </button>
          )}
        </p>
      </div>
      <div className="cluster wraps asks">
        {neverDiverge(runs) && !status && (
          <button className="small primary" onClick={comparison.divergence.start}>
            {search.ask}
          </button>
        )}
        {!said && (
          <button className="small" onClick={comparison.seedTest.start}>
            {seedTest.ask(TESTED_SEEDS)}
          </button>
        )}
      </div>
    </>
  );
}
