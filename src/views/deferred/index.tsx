import type { ComponentProps, ComponentType } from 'react';
import { chunk } from '../../workers/chunk';
import { downloadable, useDownloaded } from './downloads';

export const deferredViews = downloadable(chunk(() => import('./bundle')));

type Bundle = typeof import('./bundle');
type Views = Pick<Bundle, keyof Bundle & Capitalize<keyof Bundle>>;

/** Stands in for a view of `bundle.ts`, and shows nothing until that has arrived. */
export function deferred<Name extends keyof Views>(name: Name) {
  type Props = ComponentProps<Views[Name]> & object;
  return function Deferred(props: Props) {
    const View = useDownloaded(deferredViews)?.[name] as ComponentType<Props> | undefined;
    return View && <View {...props} />;
  };
}

/** For what a picture can be shown without, such as zooming: it starts to work when the download is over. */
export const useDeferredIfLoaded = () => useDownloaded(deferredViews, false);
