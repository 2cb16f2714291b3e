import fc from 'fast-check';
import { expect, test } from 'vitest';
import { automata, grammars, regexes } from '../support/arbitrary.js';
import { ask, printed, refusal, spelled } from '../support/ask.js';
import { G1, G2, G3, G4 } from '../support/exercises.js';
import { accepts, allWords, derives, matches, sample } from '../support/oracle.js';

test.each([
  [G1, '(a∪b)*c*', 6],
  [G2, 'a*c*bb*(a*c*bb*)*', 8],
  [G3, 'aaa*', 4],
  [G4, 'a*∪a*ba*', 6],
])('/regex %s', (grammar, expected, letters) => {
  const { regex } = ask(`/regex ${grammar}`);
  for (const word of allWords([...'abc'], 6)) expect(matches(regex, word)).toBe(matches(expected, word));
  expect(regex.match(/[abc]/g).length).toBeLessThanOrEqual(letters);
});

test.each([
  ['b ∪ aa*b', 'a*b'],
  ['ε ∪ a*a', 'a*'],
  ['(ε∪a)*∅ ∪ bε', 'b'],
  ['(a*b*)*', '(a ∪ b)*'],
  ['a*(ba*)*', '(a ∪ b)*'],
  ['a ∪ ab', 'a ∪ ab'],
])('%s is written %s', (typed, simple) => {
  expect(ask(`/regex ${typed}`).regex).toBe(simple);
});

test('elimination follows the given order, with the formula filled in', () => {
  const { text } = ask('/regex start p; accept q; p a p; p b q; q a p order:p q');
  expect(text).toMatch(/Remove p\nR′\(s,q\) = ∅ ∪ ε a\* b\n {2}= a\*b\n.*Remove q/s);
  expect(refusal('/regex start p; accept p order:z').message).toContain('the states are p');
});

test('a self-embedding variable is named, with no claim about the language', () => {
  expect(refusal('/regex S -> aA; A -> aAa | a | ε').message).toMatch(
    /^A is self-embedding.*does not apply.*does not settle/,
  );
});

const same = (first, second) => expect(sample(first)).toEqual(sample(second));

test('each conversion of an automaton keeps its language', () => {
  fc.assert(
    fc.property(automata(), (input) => {
      const [text, oracle] = [printed('automaton', input), (word) => accepts(input, word)];
      const { regex } = ask(`/regex ${text}`);
      same((word) => matches(regex, word), oracle);
      expect(regex).toMatch(/^(?:∅|[^∅]*)$/);
      expect(regex).not.toMatch(/[ab*)]ε|ε[ab*(]/);
      for (const command of ['dfa', 'minimize']) {
        const { automaton } = ask(`/${command} ${text}`);
        same((word) => accepts(automaton, word), oracle);
        expect(new Set(automaton.moves.map(({ from, symbol }) => from + symbol.length + symbol)).size).toBe(
          automaton.moves.length,
        );
      }
      const reversed = ask(`/reverse ${text}`).automaton;
      same((word) => accepts(reversed, word.toReversed()), oracle);
      expect(ask(`/words ${text} length:5`).words.map((word) => word.join(''))).toEqual(sample(oracle));
      expect(ask(`/run ${text} word:aba`).accepted).toBe(oracle([...'aba']));
    }),
  );
});

test('no two states of a minimal DFA accept the same words', () => {
  fc.assert(
    fc.property(automata({ names: ['p', 'q', 'r'] }), (input) => {
      const { automaton } = ask(`/minimize ${printed('automaton', input)}`);
      const futures = automaton.states.map((start) =>
        JSON.stringify(sample((word) => accepts({ ...automaton, start }, word), 7)),
      );
      expect(new Set(futures).size).toBe(futures.length);
    }),
  );
});

test('each conversion of an expression keeps its language', () => {
  fc.assert(
    fc.property(regexes, (text) => {
      const oracle = (word) => matches(text, word);
      const [{ automaton }, simple, reversed] = [
        ask(`/nfa ${text}`),
        ask(`/regex ${text}`),
        ask(`/reverse ${text}`),
      ];
      same((word) => accepts(automaton, word), oracle);
      same((word) => matches(simple.regex, word), oracle);
      same((word) => matches(reversed.regex, word.toReversed()), oracle);
    }),
  );
});

test('a grammar that is not self-embedding keeps its language as an expression and an NFA', () => {
  fc.assert(
    fc.property(grammars({ longest: 3 }), (grammar) => {
      let regex;
      try {
        ({ regex } = ask(`/regex ${spelled(grammar)}`));
      } catch (error) {
        return void expect(error.message).toContain('self-embedding');
      }
      const { automaton } = ask(`/nfa ${spelled(grammar)}`);
      same(
        (word) => matches(regex, word),
        (word) => derives(grammar, word),
      );
      same(
        (word) => accepts(automaton, word),
        (word) => matches(regex, word),
      );
    }),
  );
});

test('the reverse of the adder reads the highest bit first', () => {
  const adder =
    "start c0; accept c0; c0 -'000','011','101'-> c0; c0 '110' c1; c1 -'010','100','111'-> c1; c1 '001' c0";
  const reversed = printed('automaton', ask(`/reverse ${adder}`).automaton);
  expect(ask(`/run ${reversed} word:001 100 110`).accepted).toBe(true);
  expect(ask(`/run ${adder} word:001 100 110`).accepted).toBe(false);
});

test('a random 17-state DFA gets its expression or a refusal that names the size', () => {
  const targets = fc.array(fc.nat(16), { minLength: 34, maxLength: 34 });
  for (const [seed, moves] of fc.sample(fc.noBias(targets), 4).entries()) {
    const text = `start q0; accept q1 q5 q${seed + 6}; ${moves.map((to, at) => `q${at >> 1} ${'ab'[at % 2]} q${to}`).join('; ')}`;
    try {
      expect(ask(`/regex ${text}`).regex).toMatch(/[ab∅]/);
    } catch (error) {
      expect(error.limit).toBe('expressionSymbols');
    }
  }
});

test('a DFA that would be too large is refused by the state limit', () => {
  expect(refusal('/dfa (a∪b)*a(a∪b)^20').message).toContain('5,000 states');
});
