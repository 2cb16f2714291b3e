import { at, unique } from '../collections.js';
import { enforce } from '../limits.js';
import { asInteger, NotComputable } from './exact.js';
import {
  type Condition,
  evaluate,
  holds,
  nodesIn,
  numbersIn,
  reversed,
  type Term,
  type Values,
} from './formula.js';

export type Pattern =
  | { kind: 'symbol'; symbol: string }
  | { kind: 'string'; name: string; reversed: boolean }
  | { kind: 'power'; parts: Pattern[]; exponent: Term };

/** `{ pattern : condition }`. A language is a union of these. */
export interface Description {
  pattern: Pattern[];
  condition: Condition;
  alphabet: string[];
}

export const exponentsIn = (pattern: Pattern[]): Term[] =>
  pattern.flatMap((part) => (part.kind === 'power' ? [part.exponent, ...exponentsIn(part.parts)] : []));

/** Such a term never shrinks as a variable grows, so a search can stop once it is too large. */
const onlyGrows = (term: Term): boolean =>
  nodesIn(term).every(({ kind }) => !['-', '/', 'mod'].includes(kind));

/** The numbers whose search the word's length does not bound. They are tried up to `searchBound`. */
export function looseNumbers({ pattern, condition }: Description): string[] {
  const exponents = exponentsIn(pattern);
  const bounded = new Set(exponents.filter(onlyGrows).flatMap(numbersIn));
  return unique([condition, ...exponents].flatMap(numbersIn)).filter((name) => !bounded.has(name));
}

const searchBound = (word: string): number => 2 * word.length + 20;

/** The exponent's value, or undefined where it is no natural number. */
function timesOf(exponent: Term, values: Values): number | undefined {
  if (exponent.kind === 'variable') return values.numbers.get(exponent.name);
  try {
    const value = asInteger(evaluate(exponent, values));
    return value === undefined || value < 0n ? undefined : Number(value);
  } catch (error) {
    if (!(error instanceof NotComputable) || error.reason === 'nested-root') throw error;
    return error.reason === 'too-large' ? Infinity : undefined;
  }
}

/** The word that a pattern with no string variables stands for. */
export function instantiate(pattern: Pattern[], values: Values): string | undefined {
  let word = '';
  for (const part of pattern) {
    const unit =
      part.kind === 'power'
        ? instantiate(part.parts, values)
        : part.kind === 'symbol'
          ? part.symbol
          : undefined;
    const times = part.kind === 'power' ? timesOf(part.exponent, values) : 1;
    if (unit === undefined || times === undefined) return undefined;
    enforce('wordSymbols', word.length + Math.max(1, unit.length) * times);
    word += unit.repeat(times);
  }
  return word;
}

/** Tries every way to match the pattern, until one meets the condition. */
export function describes({ pattern, condition, alphabet }: Description, word: string): boolean {
  if ([...word].some((symbol) => !alphabet.includes(symbol))) return false;
  const values: Values = { numbers: new Map(), strings: new Map() };
  const conditionNumbers = numbersIn(condition);

  /** `attempt` answers undefined once no larger value can help. */
  const someNumbers = (names: string[], attempt: () => boolean | undefined): boolean | undefined => {
    const name = names.find((candidate) => !values.numbers.has(candidate));
    if (name === undefined) return attempt();
    let [value, outcome]: [number, boolean | undefined] = [0, false];
    for (; outcome === false && value <= searchBound(word); value++) {
      values.numbers.set(name, value);
      outcome = someNumbers(names, attempt);
    }
    values.numbers.delete(name);
    return outcome ?? false;
  };

  const match = (parts: Pattern[], index: number, from: number, rest: (end: number) => boolean): boolean => {
    if (index === parts.length) return rest(from);
    const part = at(parts, index);
    const next = (end: number): boolean => match(parts, index + 1, end, rest);
    if (part.kind === 'symbol') return word[from] === part.symbol && next(from + 1);
    if (part.kind === 'string') return matchString(part, from, next);

    const [only, more] = part.parts;
    let room = word.length - from;
    if (only?.kind === 'symbol' && !more) for (room = 0; word[from + room] === only.symbol; ) room++;
    const repeat = (times: number, start: number): boolean =>
      times === 0
        ? next(start)
        : match(part.parts, 0, start, (end) => (end === start ? next(end) : repeat(times - 1, end)));
    const [grows, plain] = [onlyGrows(part.exponent), only?.kind === 'symbol' && !more];
    const attempt = (): boolean | undefined => {
      const times = timesOf(part.exponent, values);
      if (times === undefined) return false;
      if (times <= room) return plain ? next(from + times) : repeat(times, from);
      // A group may match nothing, and then any number of times.
      if (!plain && part.parts.every(({ kind }) => kind !== 'symbol')) return repeat(room + 1, from);
      return grows ? undefined : false;
    };
    return someNumbers(numbersIn(part.exponent), attempt) === true;
  };

  const matchString = (
    part: Pattern & { kind: 'string' },
    from: number,
    next: (end: number) => boolean,
  ): boolean => {
    const turn = (text: string): string => (part.reversed ? reversed(text) : text);
    const bound = values.strings.get(part.name);
    if (bound !== undefined)
      return (
        from + bound.length <= word.length && word.startsWith(turn(bound), from) && next(from + bound.length)
      );
    for (let end = word.length; end >= from; end--) {
      values.strings.set(part.name, turn(word.slice(from, end)));
      if (next(end)) return true;
    }
    values.strings.delete(part.name);
    return false;
  };

  const met = (): boolean | undefined => {
    try {
      return holds(condition, values);
    } catch (error) {
      if (!(error instanceof NotComputable) || error.reason === 'nested-root') throw error;
      if (error.reason === 'undefined') return false;
      if (looseNumbers({ pattern, condition, alphabet }).length === 0) throw error;
      return undefined;
    }
  };
  return match(pattern, 0, 0, (end) => end === word.length && someNumbers(conditionNumbers, met) === true);
}

const WORDS_TRIED = 400;
const WORDS_FOUND = 8;

/** The first words of a language, as far as trying a few hundred finds them. */
export function shortWords(language: Description[]): string[] {
  const alphabet = unique(language.flatMap((part) => part.alphabet));
  const [words, found]: [string[], string[]] = [[''], []];
  for (const word of words) {
    if (language.some((part) => describes(part, word)) && found.push(word) === WORDS_FOUND) break;
    if (words.length < WORDS_TRIED && word.length < 40)
      words.push(...alphabet.map((symbol) => word + symbol));
  }
  return found;
}
