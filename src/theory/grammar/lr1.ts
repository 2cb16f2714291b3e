import type { Budget } from '../budget.js';
import { at, getOrAdd, groupBy } from '../collections.js';
import { type Grammar, isTerminal, isVariable, type Sym, symbolKey, variable } from './model.js';
import { nullable } from './sets.js';

interface Item {
  rule: number;
  dot: number;
  /** The key of a terminal, or END. */
  lookahead: string;
}

const END = '';
const keyOf = ({ rule, dot, lookahead }: Item): string => `${rule} ${dot}${lookahead}`;

/** FIRST of a string of symbols that is followed by a lookahead. */
function firstSets(grammar: Grammar, budget: Budget): (symbols: Sym[], lookahead?: string) => Set<string> {
  const { members: nullables } = nullable(grammar);
  const sets = new Map<string, Set<string>>();
  const setOf = (name: string): Set<string> => getOrAdd(sets, name, () => new Set());
  const first = (symbols: Sym[], lookahead?: string): Set<string> => {
    const found = new Set<string>();
    for (const symbol of symbols) {
      if (isTerminal(symbol)) return found.add(symbolKey(symbol));
      budget.spend(1 + setOf(symbol.variable).size);
      for (const terminal of setOf(symbol.variable)) found.add(terminal);
      if (!nullables.has(symbol.variable)) return found;
    }
    return lookahead === undefined ? found : found.add(lookahead);
  };
  for (let grew = true; grew; ) {
    grew = false;
    for (const { head, body } of grammar.rules) {
      for (const terminal of first(body)) grew = setOf(head).size < setOf(head).add(terminal).size || grew;
    }
  }
  return first;
}

/** Whether Knuth's canonical LR(1) automaton has no conflict, which proves the grammar unambiguous. */
export function isLr1(grammar: Grammar, budget: Budget): boolean {
  const rules = [{ head: '', body: [variable(grammar.start)] }, ...grammar.rules];
  const rulesOf = groupBy(rules.keys(), (index) => at(rules, index).head);
  const first = firstSets(grammar, budget);
  const next = ({ rule, dot }: Item): Sym | undefined => at(rules, rule).body[dot];

  const closure = (kernel: Item[]): Item[] => {
    const items = new Map(kernel.map((item) => [keyOf(item), item]));
    for (const item of items.values()) {
      const symbol = next(item);
      if (!symbol || !isVariable(symbol)) continue;
      for (const lookahead of first(at(rules, item.rule).body.slice(item.dot + 1), item.lookahead)) {
        for (const rule of rulesOf.get(symbol.variable) ?? []) {
          budget.spend(1);
          const predicted = { rule, dot: 0, lookahead };
          getOrAdd(items, keyOf(predicted), () => predicted);
        }
      }
    }
    return [...items.values()];
  };

  const kernels = new Map<string, Item[]>([['', [{ rule: 0, dot: 0, lookahead: END }]]]);
  for (const kernel of kernels.values()) {
    const items = closure(kernel);
    budget.spend(3 * items.length);
    const bySymbol = groupBy(items, (item) => [next(item)].map((symbol) => symbol && symbolKey(symbol))[0]);
    const reductions = (bySymbol.get(undefined) ?? []).map(({ lookahead }) => lookahead);
    if (
      new Set(reductions).size < reductions.length ||
      reductions.some((lookahead) => bySymbol.has(lookahead))
    )
      return false;
    bySymbol.delete(undefined);
    for (const moving of bySymbol.values()) {
      const moved = moving.map((item) => ({ ...item, dot: item.dot + 1 }));
      getOrAdd(kernels, moved.map(keyOf).sort().join('\0'), () => moved);
    }
  }
  return true;
}
