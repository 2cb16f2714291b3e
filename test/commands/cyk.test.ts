import { expect, test } from 'vitest';
import { ask } from '../support/ask.js';

const LECTURE = 'S -> AX | AY | a; X -> AX | a; Y -> BY | a; A -> a; B -> b';

test('a grammar in normal form is used as it stands', () => {
  const { member, table, notes } = ask(`/cyk ${LECTURE} word:abaaa`);
  expect({ member, notes }).toEqual({ member: false, notes: [] });
  expect(table.map((row, first) => row.slice(first).map((cell) => cell.join('')))).toEqual([
    ['SXYA', '', 'S', '', ''],
    ['B', 'Y', '', ''],
    ['SXYA', 'SX', 'SX'],
    ['SXYA', 'SX'],
    ['SXYA'],
  ]);
  expect(ask(`/cyk ${LECTURE} word:abbba`).member).toBe(true);
});

test('another grammar is converted first, and the reply says so', () => {
  const { member, notes } = ask('/cyk S -> aSb | ε word:aabb');
  expect(member).toBe(true);
  expect(notes).toEqual([expect.stringContaining('converted it first')]);
});

test.each(['ε', 'λ', '""', 'eps'])('%s is the empty word', (word) => {
  expect(ask(`/cyk S -> aSb | ε word:${word}`).member).toBe(true);
  expect(ask(`/cyk S -> aSb | ab word:${word}`).member).toBe(false);
});

test('the table is left out past 60 symbols', () => {
  expect(ask('/cyk S -> aS | a word:a^60').table).toHaveLength(60);
  expect(ask('/cyk S -> aS | a word:a^61').table).toBeUndefined();
});
