import type { KeyboardEvent } from 'react';
import { TABS, type Tab } from '../../state/scene';
import { useStage } from '../lab';
import { useText } from '../text';

export const TAB_PANEL_ID = 'tab-panel';
export const idOfTab = (tab: Tab) => `tab-${tab}`;

/** Written here because the first script has no room for React Aria's tabs. */
export function TabList() {
  const { tabs } = useText().shell;
  const stage = useStage();
  const current = stage.useStore(({ tab }) => tab);
  const choose = (tab: Tab) => tab !== current && stage.show({ tab });

  function press(event: KeyboardEvent): void {
    const index = TABS.indexOf(current);
    const target = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 }[event.key];
    const tab = target === undefined ? undefined : TABS.at(target % TABS.length);
    if (!tab || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    choose(tab);
    document.getElementById(idOfTab(tab))?.focus();
  }

  return (
    <div role="tablist" aria-label={tabs.label} className="tabs">
      {TABS.map((tab) => (
        <div
          key={tab}
          id={idOfTab(tab)}
          role="tab"
          tabIndex={tab === current ? 0 : -1}
          aria-selected={tab === current}
          aria-controls={tab === current ? TAB_PANEL_ID : undefined}
          onClick={() => choose(tab)}
          onKeyDown={press}
        >
          {tabs[tab]}
        </div>
      ))}
    </div>
  );
}
