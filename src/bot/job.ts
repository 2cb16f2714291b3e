import type { Answered } from '../commands/answer.js';
import { explain } from '../commands/failure.js';
import type { Outcome, Request } from '../commands/request.js';
import { type Layout, layOut } from '../reply/layout.js';

/** Who the answer is for. A chat needs no JSON, and JSON needs no pictures. */
export type Audience = 'json' | 'chat' | 'terminal';

export interface Job {
  request: Request;
  audience: Audience;
}

export interface Solved extends Partial<Pick<Answered, 'private' | 'input' | 'actions' | 'intent'>> {
  outcome: Outcome;
  layout: Layout;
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
