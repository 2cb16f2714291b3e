import { toLatex } from '../reply/latex/document.js';
import type { Answered } from './answer.js';

/** Attaches the file that `format:` asks for. */
export function formatted(answered: Answered, format: string | undefined): Answered {
  const { command, result, reply } = answered;
  if (format !== 'latex') return answered;
  const file = { name: `${command}.tex`, content: toLatex(reply) };
  return {
    ...answered,
    result: { ...result, file },
    reply: { ...reply, answer: [...reply.answer, { kind: 'file', ...file }] },
  };
}
