import fc from 'fast-check';
import { expect, test } from 'vitest';
import { grammars } from '../support/arbitrary.js';
import { ask, spelled } from '../support/ask.js';
import { language } from '../support/oracle.js';

test.each([
  ['S -> aS | b', { empty: false, finite: false, forms: ['gnf', 'linear', 'right-linear'] }],
  ['S -> AB; A -> a; B -> b; C -> CC', { empty: false, finite: true, forms: ['cnf'], useless: ['C'] }],
  ['S -> Sa', { empty: true, finite: true, forms: ['linear', 'left-linear'] }],
  ['S -> SS | S | ε', { empty: false, finite: true, forms: [] }],
])('%s', (text, expected) => {
  expect(ask(`/grammar ${text}`)).toMatchObject(expected);
});

test('the reply gives the first words, and a rule that breaks each missing form', () => {
  const { text } = ask('/grammar S -> aSb | ε');
  expect(text).toContain('Its first words: ε, ab, aabb');
  expect(text).toContain('Not right-linear · S → aSb has a variable before its end');
});

test('emptiness and finiteness agree with the oracle', () => {
  fc.assert(
    fc.property(grammars({ terminals: ['a'], most: 3, longest: 2 }), (grammar) => {
      const words = language(grammar, 18);
      const { empty, finite } = ask(`/grammar ${spelled(grammar)}`);
      // With three variables and bodies of two symbols, a word past 8 symbols can be pumped.
      expect({ empty, finite }).toEqual({
        empty: words.length === 0,
        finite: words.every((word) => word.length <= 16),
      });
    }),
  );
});
