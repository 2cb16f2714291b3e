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

test('sudkamp has the matrix and the others the pyramid, with the top cell split by split', () => {
  expect(ask(`/cyk ${LECTURE} word:abaaa style:sudkamp`).text).toMatch(/^1 +S,X,Y,A +∅ +S +∅ +∅$/m);
  const { text } = ask(`/cyk ${LECTURE} word:abbba`);
  expect(text).toMatch(/^5 +S\n4 +∅ +Y$/m);
  expect(text).toContain('a · bbba: {S,X,Y,A} × {Y}\n  S → AY');
  expect(text).toContain('A parse tree\nS\n├─A');
});

test('a rejected word has its longest viable prefix', () => {
  expect(ask(`/cyk ${LECTURE} word:abaaa`).prefix).toEqual([...'aba']);
});
