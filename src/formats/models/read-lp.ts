import type { Reading } from '../format';
import { excerpt, Refusal } from '../problems';
import { LpTokens } from './lp-tokens';
import { checkBounds, Model, otherModel, type Variable } from './model';

const SECTIONS = {
  objective: '(?:min|max)(?:imi[sz]e|imum)?',
  constraints: String.raw`subject[ \t]+to|such[ \t]+that|s\.?t\.?`,
  other: String.raw`sos[12]?|pwl(?:obj)?|(?:general|lazy)[ \t]+constraints|user[ \t]+cuts`,
  bounds: 'bounds?',
  binary: 'bin(?:ary|aries)?',
  general: 'gen(?:erals?)?|integers?',
  semi: 'semi(?:s|-?continuous)?',
  end: 'end',
};
type Section = keyof typeof SECTIONS;
const SECTION_NAMES = Object.keys(SECTIONS) as Section[];
const HEADING = new RegExp(
  String.raw`(?:(${Object.values(SECTIONS).join(')|(')}))(?:[ \t]*:|(?![^\s\\;+-]))`,
  'iy',
);
const LABELLED_SUM = /[^:]*:\s*(?:[-+]|[^\n]*[-+>]|[^\n]*\n\s*[-+>])/y;
const DECIMAL_COMMA = /\d+,\d/y;
/** Pyomo writes constants as multiples of this variable, which it fixes at 1. */
const PYOMO_ONE = 'ONE_VAR_CONSTANT';

type OnTerm = (variable: Variable, value: number, line: number) => void;

/** The limits that `… comparison value` sets on its left side, or on its right if it is `turned` round. */
function limitsOf(comparison: string, value: number, turned = false): { lower?: number; upper?: number } {
  if (!/[<>]/.test(comparison)) return { lower: value, upper: value };
  return comparison.includes('>') === turned ? { upper: value } : { lower: value };
}

class LpReader {
  private readonly model = new Model();
  private readonly tokens: LpTokens;
  private readonly declared = { general: new Set<string>(), binary: new Set<string>() };

  constructor(text: string) {
    this.tokens = new LpTokens(text);
  }

  read(): Reading {
    const { tokens, model } = this;
    if (this.heading()?.section !== 'objective') throw tokens.unexpected('objective');
    this.readObjective();
    while (!tokens.is('end')) {
      const heading = this.heading();
      if (!heading) throw tokens.unexpected('sign');
      if (heading.section === 'objective') throw otherModel('twoObjectives');
      tokens.skip(heading.text);
      if (heading.section === 'end') break;
      while (!this.endsSection(heading.section)) this.readStatement(heading.section, heading.text);
    }
    // A remark may follow the end, but no more of the model.
    for (; !tokens.is('end'); tokens.advance())
      if (tokens.is('comparison') || (tokens.startsLine && (this.heading()?.section ?? 'end') !== 'end'))
        throw new Refusal({ code: 'afterModel', line: tokens.line, text: excerpt(tokens.rest) });
    for (const name of [...this.declared.general, ...this.declared.binary])
      model.variable(name).isInteger = true;
    // Square brackets would be taken for a list in an answer.
    return model.reading('lp', (name) => name.replaceAll('[', '(').replaceAll(']', ')'));
  }

  private heading(): { section: Section; text: string } | undefined {
    const found = this.tokens.match(HEADING);
    if (!found) return undefined;
    return { section: SECTION_NAMES[found.slice(1).findIndex(Boolean)], text: found[0] };
  }

  /** A constraint or a variable may have a keyword as its name. */
  private endsSection(section: Section): boolean {
    const { tokens } = this;
    if (tokens.is('end')) return true;
    if (!this.heading()) return false;
    if (tokens.is('label')) return section !== 'constraints' || !tokens.match(LABELLED_SUM);
    if (!this.model.variables.has(tokens.word)) return true;
    if (section === 'bounds') return !/[<>=]/.test(tokens.rest);
    return (section !== 'binary' && section !== 'general') || this.declared[section].has(tokens.word);
  }

  private readStatement(section: Section, heading: string): void {
    const { tokens } = this;
    if (section === 'constraints') this.readConstraint();
    else if (section === 'bounds') this.readBound();
    else if (section === 'semi') throw otherModel('semiContinuous', tokens.word);
    else if (section !== 'binary' && section !== 'general') throw otherModel('section', heading);
    else if (tokens.is('name')) this.declared[section].add(tokens.advance());
    else throw tokens.unexpected('variable');
  }

  private readObjective(): void {
    const { tokens, model } = this;
    model.maximises = /^max/i.test(tokens.advance());
    if (tokens.is('label') && this.heading()?.section !== 'constraints') tokens.advance();
    const constant = this.readSum(
      (variable, cost, line) => model.setCost(variable, cost, line),
      () => otherModel('quadratic'),
    );
    if (tokens.is('label') && !this.heading()) throw tokens.unexpected('constraints');
    if (constant !== 0 && (tokens.is('end') || this.heading())) throw otherModel('constant');
  }

  /** 1 or −1, after any number of signs. */
  private readSigns(): number {
    let sign = 1;
    while (this.tokens.is('sign')) if (this.tokens.advance() === '-') sign = -sign;
    return sign;
  }

  private readNumber(): number {
    const { tokens } = this;
    const sign = this.readSigns();
    if (!tokens.is('number') || tokens.match(DECIMAL_COMMA)) throw tokens.unexpected('number');
    const { value } = tokens;
    tokens.advance();
    return sign * value;
  }

  /** Reports each term with a variable, and returns the sum of the others. It may be empty. */
  private readSum(onTerm: OnTerm, notLinear: () => Refusal, endsWithLine = false): number {
    const { tokens } = this;
    const goesOn = () => !(endsWithLine && tokens.startsLine);
    const isVariable = () => tokens.is('name') && !((tokens.startsLine || endsWithLine) && this.heading());
    const isNonlinear = () => tokens.is('other') && /^(->|[[*^])$/.test(tokens.word);
    let constant = 0;
    if (!tokens.is('sign') && !tokens.is('number') && !isVariable() && !isNonlinear()) return constant;
    do {
      let value = this.readSigns();
      const hasNumber = tokens.is('number');
      if (hasNumber) value *= this.readNumber();
      if (hasNumber && tokens.word === '*') tokens.advance();
      if (isVariable() && (goesOn() || !hasNumber)) {
        if (tokens.word === PYOMO_ONE) constant += value;
        else onTerm(this.model.variable(tokens.word), value, tokens.line);
        tokens.advance();
      } else if (hasNumber) constant += value;
      else if (!isNonlinear()) throw tokens.unexpected('variable');
      if (isNonlinear()) throw notLinear();
    } while (tokens.is('sign') && goesOn());
    return constant;
  }

  private readConstraint(): void {
    const { tokens, model } = this;
    const name = tokens.is('label') ? tokens.advance() : String(model.constraints.length + 1);
    const notLinear = () => otherModel('notCovering', name);
    const terms = new Map<Variable, number>();
    const adding = (sign: number) => (variable: Variable, value: number) =>
      terms.set(variable, (terms.get(variable) ?? 0) + sign * value);
    const left = this.readSum(adding(1), notLinear);
    if (!tokens.is('comparison'))
      throw tokens.unexpected(tokens.is('name') && !tokens.startsLine ? 'sign' : 'comparison');
    const comparison = tokens.advance();
    // Whatever stands on the rest of the line belongs to this constraint, unless another one begins there.
    const isShared = /^[-+ ]*[\d.]+[ ;]+[^-+ ;].*[<>=:]/.test(tokens.rest);
    if (!tokens.is('sign') && !tokens.is('number') && (!tokens.is('name') || tokens.startsLine))
      throw tokens.unexpected('number');
    const right = isShared ? this.readNumber() : this.readSum(adding(-1), notLinear, true);
    if (tokens.is('comparison') || tokens.word === '->') throw notLinear();
    if (name === `c_e_${PYOMO_ONE}` && terms.size === 0) return;
    const limits = limitsOf(comparison, right - left);
    const row = model.addConstraint({ name, lower: -Infinity, upper: Infinity, ...limits });
    for (const [variable, value] of terms) model.addTerm(row, variable, value);
  }

  private readBound(): void {
    const { tokens } = this;
    const limits = [];
    if (!tokens.is('name')) {
      const value = this.readNumber();
      if (!tokens.is('comparison')) throw tokens.unexpected('comparison');
      limits.push(limitsOf(tokens.advance(), value, true));
    }
    if (!tokens.is('name')) throw tokens.unexpected('variable');
    const name = tokens.advance();
    if (tokens.is('comparison')) limits.push(limitsOf(tokens.advance(), this.readNumber()));
    else if (/^free$/i.test(tokens.word)) limits.push({ lower: -Infinity });
    else if (limits.length === 0) throw tokens.unexpected('comparison');
    if (name === PYOMO_ONE && !/^free$/i.test(tokens.word)) return;
    for (const limit of limits) checkBounds(name, limit);
    this.model.variable(name);
  }
}

/** Reads a covering model in CPLEX LP format. */
export const readLp = (text: string) => new LpReader(text).read();
