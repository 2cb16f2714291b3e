import { lines } from '../reply/document.js';
import { prose, say } from '../reply/prose.js';
import { applySteps, followedBy, STYLES, withoutEpsilon } from '../theory/grammar/chomsky.js';
import { freshNames } from '../theory/grammar/model.js';
import { nullable } from '../theory/grammar/sets.js';
import { LIMITS } from '../theory/limits.js';
import type { Command } from './command.js';
import { EXPORT, GRAMMAR, STYLE } from './options.js';
import { converted } from './working/conversion.js';
import { inOrderOf, printSet } from './working/sets.js';
import { VOCABULARY } from './working/vocabulary.js';

export const epsilon: Command = {
  name: 'epsilon',
  aliases: ['lambda', 'nullable'],
  summary: 'Find the nullable variables and remove ε-rules',
  input: GRAMMAR,
  options: [STYLE, EXPORT],
  example: 'S -> aS | AB; A -> a | ε; B -> b | ε',
  returns: '`grammar`, `nullable`, `rounds` (what each round adds), `steps`',
  solve(given) {
    const input = given.grammar();
    const names = STYLES[given.style].naming(freshNames(input));
    const started = applySteps(input, nullable(input).members.size > 0 ? ['startIfRecursive'] : [], names);
    const { members, rounds } = nullable(started.grammar);
    const found = inOrderOf(started.grammar.variables, members);
    const compact = given.style === 'compact';
    const conversion = followedBy(started, (grammar) => withoutEpsilon(grammar, names, compact));
    if (!compact && conversion.steps.some(({ name }) => name === 'long')) {
      given.notes.add(
        prose`Every combination would pass the limit of ${LIMITS.rules} rules, so I split long right sides first, as ${'compact'} does.`,
      );
    }
    return converted(given, input, conversion, {
      title: say(
        given.style === 'sudkamp' ? 'Essentially noncontracting grammar' : `Without ${given.emptySign}-rules`,
      ),
      lead: [lines([`${VOCABULARY[given.style].nullable} = ${printSet(found)}`])],
      extra: { nullable: found, rounds },
      rounds: true,
    });
  },
};
