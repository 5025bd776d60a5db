import { continueFromTrial, toggleColumn } from '../../state/trial-actions';
import { useMemo, useRef } from 'react';
import { isSmall } from '../../charts/matrix/layout';
import { labelOf, type Labels } from '../../core/labels';
import { say } from '../../i18n/sentence';
import { listOf } from '../../state/stage';
import { listColumns, tryColumns, tryCoverOnScreen } from '../../state/modes';
import { answerIn, packList, unpackList } from '../../state/trial-list';
import { describeNote } from '../../text/describe';
import { trialOf } from './trial';
import { useReferences } from '../hooks/useReferences';
import { useCurrentEntry, useStage } from '../lab';
import { Figure, Gap, SelectionFigure } from '../run/Figure';
import { useHoversColumns } from '../run/hovering';
import { useText } from '../text';
import { ModePanels } from './ModePanels';

const MOST_NAMED = 60;

function Faults({
  title,
  tone,
  labels,
  items,
}: {
  title: string;
  tone: string;
  labels: Labels;
  items: number[];
}) {
  const { trial } = useText().handsOn;
  if (items.length === 0) return null;
  const named = items.slice(0, MOST_NAMED).map((item) => labelOf(labels, item));
  return (
    <p>
      <b className={`tone-${tone}`}>{title}</b> {named.join(', ')}{' '}
      {items.length > MOST_NAMED && trial.more(items.length - MOST_NAMED)}
    </p>
  );
}

export function TryIt() {
  const text = useText();
  const { handsOn, files, numbers } = text;
  const { trial } = handsOn;
  const stage = useStage();
  const { instance } = useCurrentEntry();
  const references = useReferences();
  const listed = stage.useStore(listOf);
  const list = useMemo(() => answerIn(instance, listed), [instance, listed]);
  const { typed, fromZero } = unpackList(listed);
  const isReplacing = useRef(false);
  const { counting, printedCost: printed } = list;
  const { check, selection, helpful } = useMemo(() => trialOf(instance, list.columns), [instance, list]);
  const hoversColumns = useHoversColumns();

  const facts = {
    columns: list.columns.length,
    cost: numbers.cost(instance, check.cost),
    redundant: check.redundant.length,
    uncovered: check.uncovered.length,
  };
  const verdict = check.feasible ? trial.cover(facts) : trial.noCover(facts);
  const misfit = list.notes.find(({ code }) => code === 'vectorLength');
  const notes = misfit ? [] : list.notes.map((note) => describeNote(text, note));
  const isCosted = printed && !counting && list.unknown.length === 0;
  const costRemark =
    isCosted &&
    (printed.matches ? files.costAgrees(printed.text) : files.printedCost(printed.text, facts.cost));
  // The sentence has room for one remark: the most serious.
  const doubt =
    [
      counting && files.otherCounting(counting.first),
      list.unknown.length > 0 && files.unknownColumns(list.unknown.slice(0, 2)),
      costRemark,
    ].find(Boolean) || '';
  const dependsOnCounting =
    /\d/.test(typed) &&
    !('first' in instance.columnLabels && instance.columnLabels.first === 0) &&
    !list.notes.some(({ code }) => code === 'vector' || code === 'vectorLength' || code === 'byRows');
  const figures = (
    <>
      <SelectionFigure label={trial.figures.cost} selection={selection} />
      <Figure label={trial.figures.redundant} value={numbers.whole(facts.redundant)}>
        {check.feasible && <Gap instance={instance} cost={check.cost} references={references} />}
      </Figure>
    </>
  );
  return (
    <ModePanels
      sentence={
        misfit ? say`${describeNote(text, misfit)}` : listed.trim() ? say`${verdict} ${doubt}` : trial.empty
      }
      isAnnounced
      figures={figures}
      selection={selection}
      onColumn={(column) => toggleColumn(stage, column)}
    >
      <div className="trial">
        <div className="field">
          <div className="list-heading">
            <label htmlFor="listed-columns">{trial.list}</label>
            {(fromZero || dependsOnCounting) && (
              <button
                className="small"
                aria-pressed={fromZero}
                onClick={() => listColumns(stage, packList({ typed, fromZero: !fromZero }))}
              >
                {trial.readFrom(0)}
              </button>
            )}
          </div>
          <textarea
            id="listed-columns"
            rows={3}
            spellCheck={false}
            placeholder={trial.listHelp}
            value={typed}
            // An edit keeps the way of counting, and a whole new answer does not.
            onBeforeInput={({ currentTarget: field }) => {
              isReplacing.current = field.selectionEnd - field.selectionStart === field.value.length;
            }}
            onChange={({ target }) => {
              listColumns(
                stage,
                packList({ typed: target.value, fromZero: fromZero && !isReplacing.current }),
              );
              isReplacing.current = false;
            }}
          />
        </div>
        <div className="scrolls" tabIndex={0} role="group" aria-label={trial.findings}>
          {fromZero && <p>{trial.countedFromZero}</p>}
          {counting?.first === 1 && !fromZero && (
            <button className="small" onClick={() => tryColumns(stage, counting.columns)}>
              {trial.readFrom(counting.first)}
            </button>
          )}
          {notes.map((note) => (
            <p key={note}>{note}</p>
          ))}
          {list.unknown.length > 0 && <p className="tone-uncovered">{files.unknownColumns(list.unknown)}</p>}
          {list.repeated.length > 0 && <p>{files.repeatedColumns(list.repeated)}</p>}
          {!isSmall(instance) && helpful.length > 0 && (
            <p className="cluster wraps" {...hoversColumns}>
              <b>{trial.helpful}</b>
              {helpful.map((column) => (
                <button
                  key={column}
                  className="small"
                  data-index={column}
                  onClick={() => toggleColumn(stage, column)}
                >
                  {labelOf(instance.columnLabels, column)}
                </button>
              ))}
            </p>
          )}
          <Faults
            title={trial.uncoveredRows}
            tone="uncovered"
            labels={instance.rowLabels}
            items={check.uncovered}
          />
          <Faults
            title={trial.redundantColumns}
            tone="redundant"
            labels={instance.columnLabels}
            items={check.redundant}
          />
        </div>
        <div className="cluster wraps">
          <button className="small" onClick={() => listColumns(stage, '')}>
            {trial.clear}
          </button>
          <button className="small" onClick={() => tryCoverOnScreen(stage)}>
            {trial.fromRun}
          </button>
        </div>
        <button
          className="primary"
          disabled={list.columns.length === 0}
          onClick={() => continueFromTrial(stage)}
        >
          {trial.continue}
        </button>
      </div>
    </ModePanels>
  );
}
