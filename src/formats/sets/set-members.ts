import { excerpt, Refusal, type Warning } from '../problems';
import { badSet, unquoted, type TypedSet } from './set-syntax';

export type ListedSet = Omit<TypedSet, 'members'> & { members: string[] };

export const isNumber = (member: string) => /^\d+$/.test(member);

/** An ellipsis, a cost, a tuple or a second set inside a list of members. */
const STRAY =
  /^(\.\.\.?|…)$|\d ?(\.\.|…) ?\d|[=|]|(?<!\d):|:(?!\d)|\([\d., ]+\)|^\([^)]*$|^(cost|custo|weight|peso)\b/i;

/** If the text uses commas, a member may contain spaces, unless all its words are numbers or members. */
export function listMembers(sets: TypedSet[]): ListedSet[] {
  const hasCommas = sets.some(({ members }) => /[,;]/.test(members));
  const listed = sets.map(({ members }) =>
    members
      .trim()
      .replace(/(?<!\.)\.$|^[∅-]$/, '')
      .replace(/^\(([^()]*)\)$/, '$1')
      .split(hasCommas ? /[,;\t]/ : /\s+/)
      .map((member) => unquoted(member.trim()).replace(/\s+/g, ' '))
      .filter(Boolean),
  );
  const areDigits = listed.every(([member, other]) => !other && /^[01]{4,}$/.test(member ?? ''));
  if (areDigits && listed.some(([member]) => member[0] === '0'))
    throw new Refusal({ code: 'marksAsSet', line: sets[0].line });
  const known = new Set(listed.flat());
  const isMember = (word: string) => known.has(word) || isNumber(word);
  return sets.map((set, index) => {
    const members = listed[index].flatMap((member) =>
      member.split(' ').every(isMember) ? member.split(' ') : member,
    );
    const stray = members.find((member) => STRAY.test(member));
    if (stray) throw badSet(set.line, stray);
    if (members.length > 2 && members.every((member) => /^[01]\.?0*$/.test(member)))
      throw new Refusal({ code: 'marksAsSet', line: set.line });
    return { ...set, members };
  });
}

/** The first member that looks like a typo, or like several members. */
export function doubtfulMember(sets: ListedSet[]): Warning | undefined {
  const all = sets.flatMap(({ members }) => members);
  const words = new Set(all.filter((member) => !isNumber(member)));
  const isLoneWord = words.size === 1 && all.filter(isNumber).length > 3;
  const spellings = new Map<string, string>();
  for (const { members, line } of sets) {
    for (const member of members) {
      const key = isNumber(member) ? member.replace(/^0+/, '') : member.toLowerCase();
      const isSeveral = /^\d+ ?[-–] ?\d+$| (and|e) /.test(member);
      if ((spellings.get(key) ?? member) !== member || isSeveral || (isLoneWord && words.has(member))) {
        return { code: 'doubtfulMember', line, text: excerpt(member) };
      }
      spellings.set(key, member);
    }
  }
  return undefined;
}
