import { listWith, prose, say } from '../reply/prose.js';
import { type Conversion, type StyleName, toChomsky } from '../theory/grammar/chomsky.js';
import { hasForm } from '../theory/grammar/forms.js';
import { type Grammar, ruleWithStartInBody } from '../theory/grammar/model.js';
import { isEmpty, uselessVariables } from '../theory/grammar/useless.js';
import { LIMITS } from '../theory/limits.js';
import type { Command } from './command.js';
import type { Given } from './given.js';
import { EXPORT, GRAMMAR, STYLE } from './options.js';
import { converted } from './working/conversion.js';
import { VOCABULARY } from './working/vocabulary.js';

export const cnf: Command = {
  name: 'cnf',
  summary: 'Convert a grammar to Chomsky normal form, step by step',
  input: GRAMMAR,
  options: [STYLE, EXPORT],
  example: 'S -> (S) | SS | ε',
  returns: '`grammar`, `steps: { name, grammar }[]`, `style` used',
  solve(given) {
    const input = given.grammar();
    const normal = hasForm(input, 'cnf');
    const done = normal && !ruleWithStartInBody(input);
    if (normal && !done) {
      given.notes.add(
        prose`This grammar is already in normal form if your book lets the start stand on a right side. The result above is for books that do not.`,
      );
    }
    const { style, ...conversion } = done
      ? { grammar: input, steps: [], style: given.style }
      : convert(given, input);
    const useless = isEmpty(input) ? [] : uselessVariables(conversion.grammar);
    if (useless.length > 0) {
      given.notes.add(
        prose`In the result, ${listWith(useless, 'is', 'are')} useless, which normal form allows. ${'/useless'} removes such variables.`,
      );
    }
    const title = done
      ? prose`Already in Chomsky normal form`
      : prose`Chomsky normal form · ${say(VOCABULARY[style].order)}`;
    return converted(given, input, conversion, { title, extra: { style } });
  },
};

export function convert(given: Given, input: Grammar): Conversion & { style: StyleName } {
  const conversion = toChomsky(input, given.style);
  if (conversion.style !== given.style) {
    given.notes.add(
      prose`The ${given.style} order would pass the limit of ${LIMITS.rules} rules, so I used ${'compact'}, which splits long right sides first.`,
    );
  }
  return conversion;
}
