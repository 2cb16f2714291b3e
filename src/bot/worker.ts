import { createContext, Script } from 'node:vm';
import { answer } from '../commands/answer.js';
import { layOut, plainText } from '../reply/layout.js';
import { plainProse } from '../reply/prose.js';
import { failed, type Job, OUT_OF_TIME, type Solved } from './job.js';

export interface Task extends Job {
  milliseconds: number;
  /** No longer lane follows, so running out of time ends this thread, and all that it holds. */
  last: boolean;
}

const sandbox = createContext({ work: undefined });
const call = new Script('work()');

/** The vm's watchdog stops a running computation and leaves the thread warm, where ending the thread would not. */
function within<T>(milliseconds: number, work: () => T): T | undefined {
  sandbox.work = work;
  try {
    return call.runInContext(sandbox, { timeout: milliseconds });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return undefined;
    throw error;
  } finally {
    sandbox.work = undefined;
  }
}

function solve({ request, audience }: Job): Solved {
  const { command, result, reply } = answer(request);
  const layout = layOut(reply);
  if (audience !== 'json') return { outcome: { ok: true, command, result: {}, notes: [], text: '' }, layout };
  const text = plainText([layout.answer, ...layout.working]);
  return {
    outcome: { ok: true, command, result, notes: reply.notes.map(plainProse), text },
    layout: { answer: [], working: [] },
  };
}

/** Resolves to nothing when the task's time ran out. */
export default async function work(task: Task): Promise<Solved | undefined> {
  try {
    return (
      within(task.milliseconds, () => solve(task)) ?? (task.last ? process.exit(OUT_OF_TIME) : undefined)
    );
  } catch (error) {
    return failed(error);
  }
}
