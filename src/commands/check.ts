import { plainProse } from '../reply/prose.js';
import { known } from '../theory/collections.js';
import type { Command } from './command.js';
import { mark, TASKS, tellMarks, verdictOf } from './marking/mark.js';
import { ANY_INPUT, FORMAT, STYLE, WORD } from './options.js';
import { CONTEXT_FREE, subjectAsRead } from './working/subjects.js';

export const check: Command = {
  name: 'check',
  summary: 'Mark your own answer, privately and without giving the solution away',
  input: { ...ANY_INPUT, description: 'The grammar, expression or automaton that the exercise gives' },
  options: [
    { name: 'task', description: 'What the exercise asks for', required: true, choices: TASKS },
    {
      name: 'answer',
      description: 'Your grammar, expression, automaton, set or table',
      required: true,
      long: true,
    },
    { ...WORD, description: 'For task:cyk, the word', required: false },
    STYLE,
    { name: 'share', description: 'Show the marking to the channel', choices: ['yes', 'no'] },
    FORMAT,
  ],
  private: true,
  allowedIn: 'marking',
  example: 'S -> aSb | ε task:epsilon answer:T -> S | ε; S -> aSb | ab',
  returns:
    "`verdict: 'correct' | 'wrong' | 'unproved'`, `faults: { kind, message, word? }[]`, where `kind` is `form`, `lost`, `extra`, `missing`, `cell` or `follows`",
  solve(given) {
    given.required('task');
    const task = known(given.choice('task', TASKS));
    const input = ['regex', 'dfa', 'minimize'].includes(task)
      ? given.subject(CONTEXT_FREE)
      : ({ kind: 'grammar', grammar: given.grammar() } as const);
    const marks = mark(given, task, input, given.required('answer'));
    return {
      result: {
        verdict: verdictOf(marks),
        faults: marks.faults.map((fault) => ({ ...fault, message: plainProse(fault.message) })),
      },
      ...tellMarks(marks),
      working: [subjectAsRead(given, input), ...marks.asRead],
    };
  },
};
