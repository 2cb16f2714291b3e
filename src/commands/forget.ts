import { usageError } from '../notation/source.js';
import { prose } from '../reply/prose.js';
import type { Command } from './command.js';
import { intending } from './intent.js';

export const forget: Command = {
  name: 'forget',
  summary: 'Erase everything that is stored about you',
  input: { name: 'who', description: 'Type me, as this cannot be undone', required: true },
  options: [],
  example: 'me',
  private: true,
  allowedIn: 'off',
  solve(given) {
    if (given.optionalInput.toLowerCase() === 'me') return intending({ command: 'forget' });
    throw usageError(
      prose`This erases your stored requests and quiz results for good. To go ahead, add ${'me'}.`,
      '/forget me',
    );
  },
};
