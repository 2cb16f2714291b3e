import { expect, test } from 'vitest';
import { answer } from '../../src/commands/answer.js';
import { ask } from '../support/ask.js';

const { commands } = ask('/sentential help');

test.each(commands.map(({ example }) => example))('the example %s is answered', (example) => {
  const { reply, intent } = answer({ message: example });
  expect(intent ?? reply.title[0]).toBeDefined();
});

test('/sentential leads to any command', () => {
  expect(ask('/sentential cnf S -> ab').grammar).toEqual(ask('/cnf S -> ab').grammar);
});
