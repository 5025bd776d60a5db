import { Plus, X } from 'lucide-react';
import { useState } from 'react';
import { hasCover } from '../../core/instance';
import { optionName, parseOptions } from '../../core/options';
import {
  BRUSSELS_EXERCISE,
  COURSE_PROTOCOL,
  GENETIC_REPORT,
  jobsOf,
  SEEDS,
  withoutRepeats,
  type Design,
} from '../../experiment/plan';
import { clashOf } from '../../experiment/sweep';
import { comparable } from '../../solvers/settings';
import { chosenEntries, shownExperiment } from '../../state/experiments';
import { armNames } from '../../text/arm-names';
import { describeProblem } from '../../text/describe';
import { IconButton } from '../controls/IconButton';
import { OptionField } from '../controls/OptionField';
import { SettingsMenu } from '../controls/SettingsMenu';
import { useEntryName } from '../hooks/useEntryName';
import { useStage, useIsLoading, useLab } from '../lab';
import { usePlainText } from '../text';
import { Tick } from './ArmTicks';
import { SweepFields } from './SweepFields';

const PRESETS = {
  protocol: { arms: COURSE_PROTOCOL, sweep: undefined },
  brussels: { arms: BRUSSELS_EXERCISE, sweep: undefined },
  genetic: GENETIC_REPORT,
};
type Preset = keyof typeof PRESETS;
const MOST_AT_A_GLANCE = 8;

export function Setup() {
  const text = usePlainText();
  const { setup } = text.experiment;
  const { work } = useLab();
  const { experiments } = work;
  const { changeDesign, tick } = experiments;
  const { entry: current, settings } = useStage().useStore();
  const listed = work.useStore((state) => state.entries);
  // A lesson brings its own instance, which may not be in the list.
  const entries = listed.some(({ id }) => id === current.id) ? listed : [...listed, current];
  const design = experiments.useStore((state) => state.design);
  const ticked = experiments.useStore((state) => state.ticked);
  const chosen = chosenEntries(entries, current, ticked);
  const nameOf = useEntryName();
  const isLoading = useIsLoading();
  const { arms } = design;
  const names = armNames(text, arms);
  const [explained, explain] = useState<Preset>('protocol');

  const tickAll = (isTicked: boolean) =>
    tick(Object.fromEntries(entries.map(({ id, origin }) => [id, isTicked && origin.kind !== 'sample'])));
  const shown = experiments.useStore(shownExperiment);
  const [isBeside, setBeside] = useState(true);
  // Ours can stand beside imported runs only on an instance that is at hand.
  const mayJoin = shown?.imported !== undefined && shown.subjects.length > 0;
  const [subjects, beside] = mayJoin && isBeside ? [shown.subjects, shown.imported] : [chosen];
  const start = (changes?: Partial<Design>) => experiments.start(subjects, changes, beside);
  const isLong = subjects === chosen && entries.length > MOST_AT_A_GLANCE;
  const cannotStart = subjects.length === 0 || isLoading;

  function applySeeds(key: keyof typeof SEEDS, typed: string): string | undefined {
    const { values, problems } = parseOptions(SEEDS, { [optionName(key)]: typed });
    if (problems.length > 0) return describeProblem(text, problems[0]);
    changeDesign({ [key]: values[key] });
    return undefined;
  }
  return (
    <>
      {Object.entries(PRESETS).map(([key, changes]) => (
        <button
          key={key}
          className={key === 'protocol' ? 'primary' : 'small'}

          disabled={cannotStart}
          onClick={() => start(changes)}
          onPointerEnter={() => explain(key as Preset)}
          onFocus={() => explain(key as Preset)}
        >
          {setup[key as Preset]}
        </button>
      ))}
      <p className="help">{setup[`${explained}Help`]}</p>
      <div className="scrolls">
        <div className="panel-head">
          <h2>
            {setup.instances}{' '}
            {isLong && <span className="aside">{setup.chosen(chosen.length, entries.length)}</span>}
          </h2>
          {isLong && (
            <div className="cluster">
              <button className="link" onClick={() => tickAll(true)}>
                {setup.all}
              </button>
              <button className="link" onClick={() => tickAll(false)}>
                {setup.none}
              </button>
            </div>
          )}
        </div>
        {mayJoin && <Tick label={text.imported.beside} isOn={isBeside} onChange={setBeside} />}
        <div className={isLong ? 'ticks scrolls' : 'ticks'} hidden={subjects !== chosen}>
          {entries.map((entry) => (
            <label key={entry.id} className="cluster">
              <input
                type="checkbox"
                checked={chosen.includes(entry)}
                disabled={!hasCover(entry.instance)}
                onChange={({ target }) => tick({ [entry.id]: target.checked })}
              />
              <span>{nameOf(entry)}</span>
            </label>
          ))}
        </div>
        <h2>{setup.algorithms}</h2>
        {arms.map((arm, index) => (
          <div key={index} className="cluster arm">
            <SettingsMenu
              settings={arm}
              summary={names[index]}
              omit={['seed']}
              placement="bottom start"
              onChange={(changed) => changeDesign({ arms: arms.with(index, comparable(changed)) })}
            />
            <IconButton
              icon={X}
              label={setup.remove(names[index])}
              className="quiet"
              disabled={arms.length === 1}
              onClick={() => changeDesign({ arms: arms.toSpliced(index, 1) })}
            />
          </div>
        ))}
        <button
          className="link"
          onClick={() => changeDesign({ arms: [...arms, comparable({ ...settings, start: null })] })}
        >
          <Plus aria-hidden /> {setup.add}
        </button>
      </div>
      <SweepFields design={design} onChange={(sweep) => changeDesign({ sweep })} />
      <div className="seeds">
        {(['seeds', 'firstSeed'] as const).map((key) => (
          <OptionField
            key={key}
            {...setup[key]}
            option={SEEDS[key]}
            value={design[key]}
            apply={(typed) => applySeeds(key, typed)}
          />
        ))}
      </div>
      <button disabled={cannotStart || clashOf(arms, design.sweep) !== undefined} onClick={() => start()}>
        {setup.run(jobsOf(withoutRepeats(design), subjects.length).length)}
      </button>
    </>
  );
}
