import { text } from '../reply/document.js';
import { count, listWith, prose, say } from '../reply/prose.js';
import { type Conversion, type StyleName, toChomsky } from '../theory/grammar/chomsky.js';
import { hasForm } from '../theory/grammar/forms.js';
import { type Grammar, ruleWithStartInBody } from '../theory/grammar/model.js';
import { isEmpty, uselessVariables } from '../theory/grammar/useless.js';
import { LIMITS } from '../theory/limits.js';
import type { Answer, Command } from './command.js';
import type { Given } from './given.js';
import { GRAMMAR, STYLE } from './options.js';
import { emptiness } from './working/emptiness.js';
import { asRead, stepResults, stepSections, tellChomskyStep, voiceFor } from './working/steps.js';
import { VOCABULARY } from './working/vocabulary.js';

export const cnf: Command = {
  name: 'cnf',
  summary: 'Convert a grammar to Chomsky normal form, step by step',
  input: GRAMMAR,
  options: [STYLE],
  example: 'S -> (S) | SS | ε',
  solve(given) {
    const input = given.grammar();
    const normal = hasForm(input, 'cnf');
    if (normal && !ruleWithStartInBody(input)) return alreadyNormal(given, input);
    if (normal) {
      given.notes.add(
        prose`This grammar is already in normal form if your book lets the start stand on a right side. The result above is for books that do not.`,
      );
    }

    const { grammar, steps, style } = convert(given, input);
    noteUseless(given, grammar);
    const voice = voiceFor(given);
    return {
      result: { grammar, steps: stepResults(steps), style },
      title: prose`Chomsky normal form · ${say(VOCABULARY[style].order)} · ${count(grammar.rules.length, 'rule')}`,
      answer: [...emptiness(input), given.printer(grammar).grammar(grammar)],
      working: [asRead(input, given.printer(input)), ...stepSections(steps, voice, tellChomskyStep)],
    };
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

function alreadyNormal(given: Given, grammar: Grammar): Answer {
  noteUseless(given, grammar);
  return {
    result: { grammar, steps: [], style: given.style },
    title: prose`Already in Chomsky normal form · ${count(grammar.rules.length, 'rule')}`,
    answer: [
      ...emptiness(grammar),
      given.printer(grammar).grammar(grammar),
      text(prose`There is nothing to convert.`),
    ],
    working: [],
  };
}

function noteUseless(given: Given, grammar: Grammar): void {
  const useless = isEmpty(grammar) ? [] : uselessVariables(grammar);
  if (useless.length > 0)
    given.notes.add(
      prose`In the result, ${listWith(useless, 'is', 'are')} useless, which normal form allows. ${'/useless'} removes such variables.`,
    );
}
