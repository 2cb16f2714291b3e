import type { Answered } from '../commands/answer.js';
import { explain } from '../commands/failure.js';
import type { Outcome, Request } from '../commands/request.js';
import type { Reply } from '../reply/document.js';
import { type Layout, layOut } from '../reply/layout.js';
import type { Order } from '../study/generate.js';
import type { Attempt, Marked } from '../study/mark.js';
import type { Question } from '../study/question.js';

/** Who the answer is for. A chat needs no JSON, and JSON needs no pictures. */
export type Audience = 'json' | 'chat' | 'terminal';

/** A request, or for a quiz a question to make, an answer to mark or a reply to lay out. */
export type Job = { audience: Audience } & (
  | { request: Request }
  | { order: Order }
  | { attempt: Attempt }
  | { reply: Reply }
);

export interface Solved extends Partial<Pick<Answered, 'private' | 'input' | 'actions' | 'intent'>> {
  outcome: Outcome;
  layout: Layout;
  question?: Question;
  marked?: Marked;
  /** Where an internal fault was thrown, without its message, which may quote the user. */
  stack?: string;
}

/** The exit code of a worker that ran out of time. */
export const OUT_OF_TIME = 124;

export function failed(error: unknown): Solved {
  const { failure, reply } = explain(error);
  const solved: Solved = { outcome: { ok: false, error: failure }, layout: layOut(reply) };
  return failure.kind === 'internal' ? { ...solved, stack: framesOf(error) } : solved;
}

export function framesOf(error: unknown): string {
  if (!(error instanceof Error)) return typeof error;
  return [error.name, ...(error.stack ?? '').split('\n').filter((line) => /^ {4}at /.test(line))].join('\n');
}
