import { check } from '../commands/check.js';
import { Given } from '../commands/given.js';
import { markLanguage } from '../commands/marking/language.js';
import { mark, tellMarks, verdictOf } from '../commands/marking/mark.js';
import { CONTEXT_FREE } from '../commands/working/subjects.js';
import { Notes, sourceOf, trimmed } from '../notation/source.js';
import { readSubject } from '../notation/subject.js';
import type { Reply } from '../reply/document.js';
import type { Prose } from '../reply/prose.js';
import { enforce } from '../theory/limits.js';
import { inputAlphabet } from '../theory/subject.js';
import type { FreeTask } from './question.js';

export interface Attempt {
  task: FreeTask;
  input: string;
  answer: string;
}

export interface Marked {
  correct: boolean;
  /** Kept back until the question is over. */
  feedback: Reply;
  /** How the answer was read, which gives nothing away. */
  guesses: Prose[];
}

/** Throws where the answer cannot be read. An answer with no fault found is correct. */
export function markAttempt({ task, input, answer }: Attempt): Marked {
  enforce('inputBytes', Buffer.byteLength(answer));
  const source = trimmed(sourceOf(answer));
  const given = new Given(
    { ...check, name: 'quiz' },
    { input: sourceOf(input), options: new Map() },
    {},
    new Notes(),
  );
  // Read apart, so that no note about the reference reaches the student.
  const { subject } = readSubject(sourceOf(input), new Notes());
  const reference = subject.kind === 'turing' ? given.subject(CONTEXT_FREE) : subject;
  given.alphabet = new Set(inputAlphabet(reference));
  const marks =
    task === 'grammar'
      ? {
          ...markLanguage(given, reference, given.subject(['grammar'], source), { hidden: true }),
          asRead: [],
        }
      : mark(given, task, reference, source, true);
  return {
    correct: verdictOf(marks) !== 'wrong',
    feedback: { ...tellMarks(marks), notes: given.notes.all, working: [] },
    guesses: given.guesses.all,
  };
}
