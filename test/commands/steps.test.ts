import { expect, test } from 'vitest';
import { ask, rulesOf } from '../support/ask.js';
import { G1, G2, G3, G4 } from '../support/exercises.js';

/** The rows of a set's table, without the round's number. */
function rounds({ reply }, name) {
  const { rows } = reply.working
    .flatMap(({ blocks }) => blocks)
    .find((block) => block.name === `${name} table`);
  return rows.slice(1).map((row) => row.slice(1).join(' '));
}

test('/epsilon builds NULL by round, under a start that is not recursive', () => {
  const answer = ask(`/lambda style:sudkamp ${G1}`);
  expect(rounds(answer, 'NULL')).toEqual([
    '{B,C} –',
    '{S,B,C} {B,C}',
    "{S',S,B,C} {S,B,C}",
    "{S',S,B,C} {S',S,B,C}",
  ]);
  expect(rulesOf(answer.grammar)).toEqual(
    rulesOf("S' -> S | λ; S -> aS | bS | B | a | b; B -> bb | C; C -> cC | c"),
  );
  expect(rounds(ask(`/nullable ${G4}`), 'NULL')).toEqual(['{A} –', '{S,A} {A}', '{S,A} {S,A}']);
});

test('/epsilon writes every combination once', () => {
  const { grammar } = ask('/epsilon B -> aCDAD; C -> c | ε; D -> d | ε; A -> x | ε');
  expect(grammar.rules.filter(({ head }) => head === 'B')).toHaveLength(14);
});

test('/unit follows each chain to its end', () => {
  const answer = ask(`/chain ${G2}`);
  expect(answer.chains).toEqual({ S: [...'SACB'], A: [...'ACB'], B: ['B'], C: [...'CB'] });
  expect(rounds(answer, 'CHAIN(A)')).toEqual([
    '{A} ∅ –',
    '{A,C} {A} {A}',
    '{A,C,B} {A,C} {C}',
    '{A,C,B} {A,C,B} {B}',
  ]);
  expect(rulesOf(answer.grammar)).toEqual(
    rulesOf('S -> AS | aA | bB | cC | b; A -> aA | bB | cC | b; B -> bB | b; C -> cC | bB | b'),
  );
  expect(rulesOf(ask('/unit S -> A | B | def; A -> aA | a | C; B -> bB | b; C -> cC | c').grammar)).toEqual(
    rulesOf("S -> 'd''e''f' | aA | a | bB | b | cC | c; A -> aA | a | cC | c; B -> bB | b; C -> cC | c"),
  );
});

test('/useless finds TERM, then REACH', () => {
  const answer = ask(`/useless ${G3}`);
  expect(rounds(answer, 'TERM')).toEqual(['{A,D} –', '{S,A,D} {A,D}', '{S,A,D} {S,A,D}']);
  expect(rounds(answer, 'REACH')).toEqual(['{S} ∅ –', '{S,A} {S} {S}', '{S,A} {S,A} {A}']);
  expect(rulesOf(answer.grammar)).toEqual(rulesOf('S -> AA; A -> aA | a'));
  expect(ask(`/useless ${G4}`).grammar.variables).toEqual(['S', 'A']);

  const sixth = ask('/useless S -> ABC | AC; A -> aA | a; B -> BB; C -> cC | def');
  expect(rounds(sixth, 'TERM').slice(0, 2)).toEqual(['{A,C} –', '{S,A,C} {A,C}']);
  expect(rulesOf(sixth.grammar)).toEqual(rulesOf('S -> AC; A -> aA | a; C -> cC | def'));
});

test('a variable that never finishes is named', () => {
  const seventh = 'S -> AB; A -> aA; B -> bB | b';
  expect(ask(`/words ${seventh}`)).toMatchObject({
    words: [],
    text: expect.stringContaining('A never finishes'),
  });
  expect(ask(`/words ${seventh}; A -> Bb`).words[0]).toEqual([...'bbb']);
});

test('/words counts each length, and stops at its limit', () => {
  expect(ask('/words S -> aSbS | bSaS | ε length:6')).toMatchObject({
    counts: [1, 0, 2, 0, 6, 0, 20],
    complete: true,
  });
  const { words, complete } = ask('/words length:30 S -> aS | bS | ε');
  expect([words.length, complete]).toEqual([10_000, false]);
});

test('/leftrec gives the textbook grammar of expressions', () => {
  expect(rulesOf(ask('/leftrec E -> E+T | T; T -> a').grammar)).toEqual(
    rulesOf("E -> TE'; E' -> +TE' | ε; T -> a"),
  );
  expect(rulesOf(ask('/leftrec style:sudkamp A -> Aa | b').grammar)).toEqual(
    rulesOf('A -> bZ | b; Z -> aZ | a'),
  );
  expect(ask('/leftrec S -> ASb | c; A -> a | ε').text).toContain('Behind nullable variables: S → ASb');
});

test('/derive goes leftmost unless asked otherwise', () => {
  const forms = (order) =>
    ask(`/derive S -> AB; A -> a; B -> b word:ab ${order}`).derivation.map((form) =>
      form.flatMap(Object.values).join(''),
    );
  expect(forms('')).toEqual(['S', 'AB', 'aB', 'ab']);
  expect(forms('order:rightmost')).toEqual(['S', 'AB', 'Ab', 'ab']);
});
