import { TabList } from './TabList';
import { DEFAULT_SETTINGS } from '../../solvers/settings';
import { DEFAULT_LANES, settingsOfLanes, withBothLanesSet } from '../../state/lanes';
import { describeBothLanes } from '../../text/lane-names';
import { SettingsMenu } from '../controls/SettingsMenu';
import { useStage } from '../lab';
import { ExportMenu } from '../paper/ExportMenu';
import { useText } from '../text';
import { InstanceMenu } from './InstanceMenu';
import { LanguageButton } from './LanguageButton';
import { LessonMenu } from '../lessons/LessonMenu';
import { OpenFileButton } from './OpenFileButton';
import { ShareButton } from './ShareButton';

function TabSettings() {
  const text = useText();
  const stage = useStage();
  const choices = stage.useStore();
  const { tab } = choices;
  if (tab === 'experiment') return null;
  if (tab === 'inspect')
    return <SettingsMenu settings={choices.settings} onChange={(settings) => stage.show({ settings })} />;
  const lanes = settingsOfLanes(choices);
  return (
    <SettingsMenu
      settings={lanes[0]}
      summary={describeBothLanes(text, lanes)}
      partner={lanes[1]}
      onChange={(_, typed) => stage.show(withBothLanesSet(choices, typed))}
      onReset={() => stage.show({ settings: DEFAULT_SETTINGS, lanes: DEFAULT_LANES })}
    />
  );
}

export function Header() {
  return (
    <header className="bar header">
      <div className="cluster">
        <h1>Set Cover Lab</h1>
        <InstanceMenu />
        <OpenFileButton />
      </div>
      <TabList />
      <div className="cluster end">
        <TabSettings />
        <LessonMenu />
        <ShareButton />
        <ExportMenu />
        <LanguageButton />
      </div>
    </header>
  );
}
