import type { Side } from '../problems';

// What the heading of a column, or the name of a variable, says that it holds.

const LONGEST_HEADING = 60;

/** Lower-case words without accents: "nSites", "n_sites" and "N. sites" are all `n` and `sites`. */
export const wordsOf = (heading: string) =>
  heading
    .slice(0, LONGEST_HEADING)
    .normalize('NFD')
    .replace(/\p{M}|[º°]/gu, '')
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .match(/\p{L}+|\d+/gu) ?? [];

const anyOf = (words: string) => new RegExp(`^(?:${words.trim().replace(/\s+/g, '|')})$`);

const NOUNS: Record<Side, RegExp> = {
  rows: anyOf(`rows? lines linhas? filas? zeilen? lignes? element[eo]?s? items? itens univers[eo] constraints? restric(?:ao|oes)
    districts? distritos? bairros? barrios? bezirke? quartiers? towns? villages? wards? zon[ea]s? tracts?
    neighbou?rhoods? demand[as]? customers? cliente?s? kunden? incidents?`),
  columns:
    anyOf(`cols? variables vars columns? colunas? columnas? spalten? colonnes? (?:sub)?sets? (?:sub)?conjuntos? mengen?
    stations? postos? estac(?:ao|oes|ion|iones) sites? sitios? standorte? facility facilities
    instalac(?:ao|oes|ion|iones) depots? depositos? warehouses? candidates? candidatos? supply`),
};
const NAMING = anyOf('id fid no nr num number numero n index idx name nome nombre nom code codigo cod');
const COUNTING = anyOf(
  'n nb nr no num number numero count cnt total size qtde? quantidade tamanho anzahl nombre',
);
const FILLER = anyOf('of de do da del points? ponto fire');
const END = anyOf(`from to origin origem origen origine destination destino dest source src target input in
  near start end para von nach ziel i j`);
const DISTANCE = anyOf(`dist distances? distancias? distanz entfernung length km kilomet(?:er|re)s
  met(?:er|re|ro)s miles time tempo tiempo temps zeit fahrzeit duration duracao minutes minutos mins? seconds`);

/** The words that carry the meaning. A prefix or suffix may be joined on, as in `nrows` or `siteid`. */
const nounsOf = (heading: string) =>
  wordsOf(heading)
    .map((word) => word.replace(/^(?:num|nb?)(?=row|col|set|elem|item)|(?<=...)(?:id|count|name)$/g, ''))
    .filter((word) => !NAMING.test(word) && !COUNTING.test(word) && !FILLER.test(word));

export function sideOf(heading: string): Side | undefined {
  const nouns = nounsOf(heading).filter((word) => !END.test(word));
  return (['rows', 'columns'] as const).find(
    (side) => nouns.length > 0 && nouns.every((word) => NOUNS[side].test(word)),
  );
}

/** Such as "origin" or "target", which may be either side. */
export function namesEnd(heading: string): boolean {
  const nouns = nounsOf(heading);
  return nouns.length > 0 && nouns.every((word) => END.test(word));
}

export const namesIds = (heading: string) => wordsOf(heading).some((word) => NAMING.test(word));

export const namesCount = (heading: string) =>
  wordsOf(heading).some((word) => COUNTING.test(word) || /^(num|nb?)(row|col|set|elem|item)/.test(word));

export const namesDistance = (heading: string) =>
  wordsOf(heading).some((word) => DISTANCE.test(word)) && !namesIds(heading);
