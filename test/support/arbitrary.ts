import fc from 'fast-check';
import { makeGrammar } from '../../src/theory/grammar/model.js';

/** Names that a conversion would like to use itself. */
const TAKEN = ['S', 'A', 'S0', 'A1', "S'", 'U_a', 'T1', "A'", 'V_a'];

/** Small grammars, rich in ε-rules, unit cycles and useless variables. */
export function grammars({ names = TAKEN, terminals = ['a', 'b'], most = 4, longest = 4 } = {}) {
  return fc.shuffledSubarray(names, { minLength: 1, maxLength: most }).chain((variables) => {
    const symbol = fc.constantFrom(
      ...variables.map((variable) => ({ variable })),
      ...terminals.map((terminal) => ({ terminal })),
    );
    const body = fc.oneof(
      fc.array(symbol, { maxLength: 2 }),
      fc.array(symbol, { minLength: 1, maxLength: longest }),
    );
    const rule = fc.record({ head: fc.constantFrom(...variables), body }, { noNullPrototype: true });
    return fc.array(rule, { minLength: 2, maxLength: 9 }).map((rules) => makeGrammar(rules[0].head, rules));
  });
}

export const words = (longest = 6) => fc.array(fc.constantFrom('a', 'b'), { maxLength: longest });
