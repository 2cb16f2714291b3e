import type { Reply } from '../../reply/document.js';
import type { Layout } from '../../reply/layout.js';
import type { Order } from '../../study/generate.js';
import type { Attempt, Marked } from '../../study/mark.js';
import type { Question } from '../../study/question.js';
import { known } from '../../theory/collections.js';
import type { Audience, Solved } from '../job.js';
import type { Pool } from '../pool.js';

/** A quiz's share of the theory, done in the worker pool like any other request. */
export class Tutor {
  constructor(private readonly pool: Pool) {}

  async generate(order: Order): Promise<Question> {
    return known((await this.pool.solve({ order, audience: 'chat' })).question);
  }

  /** Without `marked`, the rest says why the answer could not be read. */
  mark(attempt: Attempt): Promise<Solved & { marked?: Marked }> {
    return this.pool.solve({ attempt, audience: 'chat' });
  }

  /** Lays a reply out, with its pictures. */
  async show(reply: Reply, audience: Audience): Promise<Layout> {
    return (await this.pool.solve({ reply, audience })).layout;
  }

  /** The working of the command that solves the question. */
  async explain(question: Question, audience: Audience): Promise<Layout['working']> {
    if (!question.explain) return [];
    const { outcome, layout } = await this.pool.solve({ request: { message: question.explain }, audience });
    if (!outcome.ok) return [];
    // These commands put the substance in their answer, and the others in their working.
    const substance = ['derive', 'pump', 'words'].includes(outcome.command) ? [layout.answer] : [];
    return [...substance, ...layout.working.slice(1)];
  }
}
