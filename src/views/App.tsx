import { I18nProvider } from 'react-aria-components';
import { hasCover } from '../core/instance';
import { ErrorBoundary } from './controls/ErrorBoundary';
import { TermTip } from './controls/Terms';
import { useKeptFocus } from './hooks/useKeptFocus';
import { InspectTab } from './inspect/InspectTab';
import { useStage, useLab } from './lab';
import { Printout } from './paper/Printout';
import { useClicker } from './run/keys';
import { FileDrop } from './shell/FileDrop';
import { Header } from './shell/Header';
import { LessonBar } from './lessons/LessonBar';
import { Notices } from './shell/Notices';
import { deferred } from './deferred';
import { idOfTab, TAB_PANEL_ID } from './shell/TabList';
import { usePageLanguage } from './text';

const CompareTab = deferred('CompareTab');
const ExperimentTab = deferred('ExperimentTab');
const Editor = deferred('Editor');

const PANELS = { inspect: InspectTab, compare: CompareTab, experiment: ExperimentTab };

export function App() {
  const stage = useStage();
  const tab = stage.useStore((state) => state.tab);
  const canRun = stage.useStore(({ entry }) => hasCover(entry.instance));
  // A town with no cover has nothing to compare, and Inspect is where it is fixed.
  const Content = PANELS[tab === 'compare' && !canRun ? 'inspect' : tab];
  const isEditing = useLab().editor.useStore(({ isOpen }) => isOpen);
  const language = usePageLanguage();
  useClicker();
  useKeptFocus();
  return (
    <I18nProvider locale={language}>
      <ErrorBoundary>
        <div className="app">
          <Header />
          <main>
            <Notices />
            <LessonBar />
            <div
              key={tab}
              id={TAB_PANEL_ID}
              role="tabpanel"
              aria-labelledby={idOfTab(tab)}
              className="tab-panel"
            >
              <ErrorBoundary>
                <Content />
              </ErrorBoundary>
            </div>
            <TermTip />
          </main>
        </div>
        <FileDrop />
        <Printout />
        {isEditing && <Editor />}
      </ErrorBoundary>
    </I18nProvider>
  );
}
