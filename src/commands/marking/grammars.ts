import type { GrammarPrinter } from '../../notation/grammar/print.js';
import { listWith, type Prose, prose, say } from '../../reply/prose.js';
import { epsilonViolations, type Violation, violations } from '../../theory/grammar/forms.js';
import { leftRecursions } from '../../theory/grammar/left-recursion.js';
import { type Grammar, ruleWithStartInBody, unitTarget } from '../../theory/grammar/model.js';
import { generating, reachable } from '../../theory/grammar/sets.js';
import { uselessVariables } from '../../theory/grammar/useless.js';
import type { Given } from '../given.js';
import { tellViolation } from '../working/flaws.js';
import { VOCABULARY } from '../working/vocabulary.js';
import { markLanguage } from './language.js';
import type { Marks } from './marks.js';

interface Paper {
  given: Given;
  input: Grammar;
  answer: Grammar;
  printer: GrammarPrinter;
}

const told = (found: Violation[], { printer }: Paper): Prose[] =>
  found.map((violation) => prose`${tellViolation(violation, printer)}.`);

const RECURSIONS = {
  direct: '',
  indirect: ' through other variables',
  hidden: ' behind a nullable variable',
};

const FORM_FAULTS = {
  cnf: (paper) => told(violations(paper.answer, 'cnf'), paper),
  gnf: (paper) => told(violations(paper.answer, 'gnf'), paper),
  epsilon: (paper) => told(epsilonViolations(paper.answer), paper),
  unit: ({ given, answer, printer }) => {
    const name = given.emptySign === 'λ' ? VOCABULARY.sudkamp.unitRule : VOCABULARY[given.style].unitRule;
    return answer.rules
      .filter((rule) => unitTarget(rule) !== undefined)
      .map((rule) => prose`${printer.rule(rule)} is still a ${say(name)}.`);
  },
  leftrec: ({ answer, printer }) =>
    leftRecursions(answer).map(
      ({ rule, kind }) => prose`${printer.rule(rule)} is still left-recursive${say(RECURSIONS[kind])}.`,
    ),
  useless: uselessFaults,
} satisfies Record<string, (paper: Paper) => Prose[]>;

export type GrammarTask = keyof typeof FORM_FAULTS;

function uselessFaults({ input, answer }: Paper): Prose[] {
  const useless = answer.rules.length === 0 ? [] : uselessVariables(answer);
  const { members: finishing } = generating(answer);
  const [endless, stranded] = [
    useless.filter((name) => !finishing.has(name)),
    useless.filter((name) => finishing.has(name)),
  ];
  const { members: reachedAtFirst } = reachable(input);
  const order = stranded.some((name) => reachedAtFirst.has(name))
    ? prose` That happens with REACH before TERM: the rules that TERM removes were the only way there.`
    : [];
  return [
    ...(endless.length > 0 ? [prose`${listWith(endless, 'derives', 'derive')} no word, and must go.`] : []),
    ...(stranded.length > 0
      ? [prose`${listWith(stranded, 'is', 'are')} in no derivation of a word from ${answer.start}.${order}`]
      : []),
  ];
}

/** Form and language are judged apart. */
export function markGrammar(
  given: Given,
  task: GrammarTask,
  input: Grammar,
  answer: Grammar,
  hidden: boolean,
): Omit<Marks, 'asRead'> {
  const form = FORM_FAULTS[task]({ given, input, answer, printer: given.printer(answer) });
  if (task === 'cnf' && form.length === 0 && ruleWithStartInBody(answer)) {
    given.notes.add(
      prose`Your start stands on a right side. Some books allow that where it has no empty rule, and others want a new start.`,
    );
  }
  const language = markLanguage(
    given,
    { kind: 'grammar', grammar: input },
    { kind: 'grammar', grammar: answer },
    { hidden, mayLoseEmpty: task !== 'unit' && task !== 'useless' },
  );
  return {
    ...language,
    faults: [...form.map((message) => ({ kind: 'form' as const, message })), ...language.faults],
    remarks: [...(form.length === 0 ? [prose`The form is right.`] : []), ...language.remarks],
  };
}
