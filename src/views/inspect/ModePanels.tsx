import { createContext, use, type ComponentProps } from 'react';
import { Panels } from './Panels';

export type PanelsProps = ComponentProps<typeof Panels>;

/** An embedded page has a smaller layout for the same content. */
export const PanelsLayout = createContext((props: PanelsProps) => <Panels {...props} />);

export const ModePanels = (props: PanelsProps) => use(PanelsLayout)(props);
