import { useEffect } from 'react';
import { I18nProvider, TabPanel, Tabs } from 'react-aria-components';
import { hasCover } from '../core/instance';
import type { Tab } from '../state/scene';
import { CompareTab } from './compare/CompareTab';
import { ErrorBoundary } from './controls/ErrorBoundary';
import { TermTip } from './controls/Terms';
import { Editor } from './editor/Editor';
import { ExperimentTab } from './experiment/ExperimentTab';
import { useKeptFocus } from './hooks/useKeptFocus';
import { InspectTab } from './inspect/InspectTab';
import { useStage, useLab } from './lab';
import { Printout } from './paper/Printout';
import { useClicker } from './run/keys';
import { FileDrop } from './shell/FileDrop';
import { Header } from './shell/Header';
import { LessonBar } from './lessons/LessonBar';
import { Notices } from './shell/Notices';
import { useLanguage } from './text';

const PANELS = { inspect: InspectTab, compare: CompareTab, experiment: ExperimentTab };

export function App() {
  const stage = useStage();
  const tab = stage.useStore((state) => state.tab);
  const canRun = stage.useStore(({ entry }) => hasCover(entry.instance));
  // A town with no cover has nothing to compare, and Inspect is where it is fixed.
  const Content = PANELS[tab === 'compare' && !canRun ? 'inspect' : tab];
  const isEditing = useLab().editor.useStore(({ isOpen }) => isOpen);
  const language = useLanguage();
  useEffect(() => {
    document.documentElement.setAttribute('lang', language);
  }, [language]);
  useClicker();
  useKeptFocus();
  return (
    <I18nProvider locale={language}>
      <ErrorBoundary>
        <Tabs className="app" selectedKey={tab} onSelectionChange={(key) => stage.show({ tab: key as Tab })}>
          <Header />
          <main>
            <Notices />
            <LessonBar />
            <TabPanel key={tab} id={tab} className="tab-panel">
              <ErrorBoundary>
                <Content />
              </ErrorBoundary>
            </TabPanel>
            <TermTip />
          </main>
        </Tabs>
        <FileDrop />
        <Printout />
        {isEditing && <Editor />}
      </ErrorBoundary>
    </I18nProvider>
  );
}
