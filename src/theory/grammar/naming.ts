import type { FreshNames } from '../names.js';
import { nameOf, type Sym } from './model.js';

/** How one textbook names the variables that it introduces. */
export interface Naming {
  start(old: string): string;
  terminal(terminal: string): string;
  tail(): string;
  pair(pair: Sym[]): string;
}

const LONGEST_SUBSCRIPT = 10;

/** `U_a`, and `U0` for `U_0`: a subscript of digits is read as the bare digits. */
function subscripted(stem: string, subscript: string): string | undefined {
  if (subscript.length > LONGEST_SUBSCRIPT) return undefined;
  if (/^\d[A-Za-z\d]*$/.test(subscript)) return stem + subscript;
  return /^[A-Za-z\d]+$/.test(subscript) ? `${stem}_${subscript}` : undefined;
}

export function sipserNames(fresh: FreshNames): Naming {
  return {
    start: () => fresh.numbered('S', 0),
    terminal: (terminal) => fresh.prefer(subscripted('U', terminal), 'U'),
    tail: () => fresh.numbered('A'),
    pair: () => fresh.numbered('A'),
  };
}

export function sudkampNames(fresh: FreshNames): Naming {
  return {
    start: (old) => fresh.primed(old),
    terminal: (terminal) =>
      /^[a-z]$/.test(terminal) ? fresh.primed(terminal.toUpperCase()) : fresh.numbered('U'),
    tail: () => fresh.numbered('T'),
    pair: () => fresh.numbered('T'),
  };
}

export function pairNames(fresh: FreshNames): Naming {
  const subscripts = new Map<string, string>();
  const standingFor = (subscript: string): string => {
    const name = fresh.prefer(subscripted('V', subscript), 'V');
    subscripts.set(name, subscript.slice(0, LONGEST_SUBSCRIPT + 1));
    return name;
  };
  return {
    start: () => fresh.numbered('S', 0),
    terminal: standingFor,
    tail: () => fresh.numbered('V'),
    pair: (pair) =>
      standingFor(pair.map((symbol) => subscripts.get(nameOf(symbol)) ?? nameOf(symbol)).join('')),
  };
}
