import { expect, test } from 'vitest';
import { ask } from '../support/ask.js';

const { commands } = ask('/sentential help');

test.each(commands.map(({ example }) => example))('the example %s is answered', (example) => {
  expect(ask(example).reply.title.length).toBeGreaterThan(0);
});

test('/sentential leads to any command', () => {
  expect(ask('/sentential cnf S -> ab').grammar).toEqual(ask('/cnf S -> ab').grammar);
});
