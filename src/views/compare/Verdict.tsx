import { LUCK_SEEDS } from '../../state/compare/luck';
import { neverPart, sayTrial, sayWhyNoTrial, verdictOf } from '../../text/verdict';
import type { CurveAxis } from '../../trace/series';
import { useDesk } from '../lab';
import { Phrases } from '../run/Narration';
import { useText } from '../text';

/** Who won, and the ways to ask further. */
export function Verdict({ axis }: { axis: CurveAxis }) {
  const text = useText();
  const { luck, search } = text.compare;
  const { players, comparison } = useDesk();
  const { runs } = players.compare.useStore();
  const { trial } = comparison.luck.useStore();
  const { status } = comparison.parting.useStore();
  const { result, detail } = verdictOf(text, runs, axis);
  const said = trial ? sayTrial(text, runs, trial) : sayWhyNoTrial(text, runs);
  return (
    <>
      <div className="verdict" data-testid="verdict">
        <p className="lead">
          <Phrases sentence={result} />{' '}
        </p>
        <p>
          <Phrases sentence={detail} />{' '}
        </p>
        <p role="status" aria-busy={trial?.isRunning}>
          <Phrases sentence={said ?? []} /> {status && search[status]}{' '}
          {trial?.isRunning && (
            <button className="link" onClick={comparison.luck.forget}>
              {luck.stop}
            </button>
          )}
        </p>
      </div>
      <div className="cluster wraps asks">
        {neverPart(runs) && !status && (
          <button className="small primary" onClick={comparison.parting.start}>
            {search.ask}
          </button>
        )}
        {!said && (
          <button className="small" onClick={comparison.luck.start}>
            {luck.ask(LUCK_SEEDS)}
          </button>
        )}
      </div>
    </>
  );
}
