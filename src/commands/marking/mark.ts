import type { Source } from '../../notation/source.js';
import { type Block, text } from '../../reply/document.js';
import { count, type Prose, prose, say } from '../../reply/prose.js';
import { asGrammar, type ContextFree, type Subject } from '../../theory/subject.js';
import type { Given } from '../given.js';
import { CONTEXT_FREE, show } from '../working/subjects.js';
import { automatonFaults } from './automata.js';
import { markTable } from './cyk.js';
import { markGrammar } from './grammars.js';
import { markLanguage } from './language.js';
import type { Fault, Marks } from './marks.js';
import { markChains, markSet } from './sets.js';

export const TASKS = [
  'cnf',
  'epsilon',
  'unit',
  'useless',
  'gnf',
  'leftrec',
  'regex',
  'dfa',
  'minimize',
  'nullable',
  'chain',
  'term',
  'reach',
  'cyk',
] as const;
export type Task = (typeof TASKS)[number];

const MOST_FAULTS_SHOWN = 6;

/** `hidden` keeps the input out of every hint. */
export function mark(given: Given, task: Task, input: ContextFree, source: Source, hidden = false): Marks {
  const asRead = (answer: Subject): Marks['asRead'] => [
    { heading: prose`Your answer as I read it`, blocks: show(given, answer) },
  ];
  switch (task) {
    case 'nullable':
    case 'term':
    case 'reach':
      return markSet(given, task, asGrammar(input), source);
    case 'chain':
      return markChains(given, asGrammar(input), source);
    case 'cyk':
      return markTable(given, asGrammar(input), source);
    case 'regex':
    case 'dfa':
    case 'minimize': {
      const answer = given.subject(CONTEXT_FREE, source);
      const wanted = task === 'regex' ? 'regex' : 'automaton';
      const wrongKind =
        answer.kind === wanted
          ? []
          : [
              say(
                `The answer should be ${task === 'regex' ? 'a regular expression' : 'a finite automaton'}.`,
              ),
            ];
      const form =
        answer.kind === 'automaton' && task !== 'regex'
          ? automatonFaults(given, answer.automaton, task === 'minimize')
          : wrongKind;
      const language = markLanguage(given, input, answer, { hidden });
      return {
        ...language,
        faults: [...form.map((message): Fault => ({ kind: 'form', message })), ...language.faults],
        asRead: asRead(answer),
      };
    }
    default: {
      const grammar = given.grammar(source);
      return {
        ...markGrammar(given, task, asGrammar(input), grammar, hidden),
        asRead: asRead({ kind: 'grammar', grammar }),
      };
    }
  }
}

export function verdictOf({ faults, unproved }: Marks): 'correct' | 'wrong' | 'unproved' {
  return faults.length > 0 ? 'wrong' : unproved ? 'unproved' : 'correct';
}

export function tellMarks(marks: Marks): { title: Prose; answer: Block[] } {
  const { faults, remarks } = marks;
  const more = faults.length - MOST_FAULTS_SHOWN;
  // The language's fault comes last, and must not be crowded out by those of form.
  const shown = more > 0 ? [...faults.slice(0, MOST_FAULTS_SHOWN - 1), ...faults.slice(-1)] : faults;
  const titles = {
    correct: prose`Correct`,
    unproved: prose`No fault found · not proved`,
    wrong: prose`Not yet · ${count(faults.filter(({ kind }) => kind !== 'follows').length, 'fault')}`,
  };
  return {
    title: titles[verdictOf(marks)],
    answer: [
      ...shown.map(({ message }) => message),
      ...(more > 0 ? [prose`And ${more} more.`] : []),
      ...remarks,
    ].map(text),
  };
}
