import type { LinkGap } from '../../state/links/share';
import type { Tab } from '../../state/scene';

const FIELD = 'embed';

const fieldsOf = (hash: string) => new URLSearchParams(hash.slice(1));

export const isEmbedding = (hash: string) => fieldsOf(hash).get(FIELD) === '1';

export function withoutEmbedding(hash: string): string {
  const fields = fieldsOf(hash);
  fields.delete(FIELD);
  return `#${fields.toString()}`;
}

/** The HTML that shows a link of the app in another page. */
export function frameCode(url: string, title: string): string {
  const attributes = {
    src: `${url}&${FIELD}=1`,
    title,
    width: '800',
    height: '560',
    style: 'max-width: 100%; border: 0',
    loading: 'lazy',
  };
  const escaped = (text: string) =>
    text.replaceAll('&', '&amp;').replace(/["<>]/g, (mark) => `&#${mark.charCodeAt(0)};`);
  const written = Object.entries(attributes).map(([name, text]) => `${name}="${escaped(text)}"`);
  return `<iframe ${written.join(' ')}></iframe>`;
}

/** Why a frame could not show what the link was made from. */
export function obstacleToFrame(tab: Tab, gaps: readonly LinkGap[]) {
  if (tab === 'experiment') return tab;
  return (['file', 'list', 'disk'] as const).find((gap) => gaps.includes(gap));
}

/** Why a frame would work only for some readers. */
export function limitOfFrame(url: string, gaps: readonly LinkGap[]) {
  if (gaps.includes('thisComputer')) return 'thisComputer';
  return url.startsWith('http:') ? 'plainHttp' : undefined;
}
