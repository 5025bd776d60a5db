import { shownExperiment } from '../../state/experiments';
import { ErrorBoundary } from '../controls/ErrorBoundary';
import { Panel } from '../controls/Panel';
import { useLab } from '../lab';
import { useText } from '../text';
import { Results } from './Results';
import { Setup } from './Setup';

export function ExperimentTab() {
  const { setup, empty, results } = useText().experiment;
  const experiment = useLab().work.experiments.useStore(shownExperiment);
  return (
    <div className="experiment">
      <Panel name="setup" label={setup.title}>
        <Setup />
      </Panel>
      <section className="findings" aria-label={results}>
        <ErrorBoundary>
          {experiment ? (
            <Results experiment={experiment} />
          ) : (
            <div className="panel welcome" data-run-state="idle">
              <h2>{empty.title}</h2>
              <p>{empty.help}</p>
            </div>
          )}
        </ErrorBoundary>
      </section>
    </div>
  );
}
