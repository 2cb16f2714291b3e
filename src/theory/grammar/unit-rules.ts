import { uniqueBy } from '../collections.js';
import { enforce } from '../limits.js';
import { bodyKey, type Grammar, rulesByHead, unitTarget } from './model.js';
import { chains, type RoundSet } from './sets.js';
import { type Change, change, type Derived } from './step.js';

export interface UnitStep extends Change {
  name: 'unit';
  chains: Map<string, RoundSet>;
}

/** A takes each rule B → w that is no unit rule, for every B in CHAIN(A). */
export function removeUnitRules(grammar: Grammar): UnitStep {
  const chainSets = chains(grammar);
  const properRulesOf = rulesByHead({
    rules: grammar.rules.filter((rule) => unitTarget(rule) === undefined),
  });
  const result: Derived[] = [];
  for (const [head, chain] of chainSets) {
    const inherited = uniqueBy([...chain.members].flatMap(properRulesOf), (rule) => bodyKey(rule.body));
    inherited.sort((a, b) => Number(a.body.length === 0) - Number(b.body.length === 0));
    for (const from of inherited) result.push({ rule: { head, body: from.body }, from });
    enforce('rules', result.length);
  }
  return { name: 'unit', chains: chainSets, ...change(grammar, result) };
}
