import { readGrammar } from '../dist/notation/grammar/read.js';
import { Notes, sourceOf } from '../dist/notation/source.js';
import { compare } from '../dist/theory/compare/equivalence.js';
import { STYLE_NAMES, toChomsky } from '../dist/theory/grammar/chomsky.js';
import { toGreibach } from '../dist/theory/grammar/greibach.js';
import { removeLeftRecursion } from '../dist/theory/grammar/left-recursion.js';
import { makeGrammar } from '../dist/theory/grammar/model.js';
import { Random } from '../dist/theory/random.js';
import { LANGUAGES } from './languages.js';
import { plainCyk } from './plain.js';

const MUTANTS_OF_EACH = 4;
const random = new Random(2015);
const read = (text) => readGrammar(sourceOf(text), new Notes()).grammar;
const languages = Object.entries(LANGUAGES).map(([name, texts]) => ({ name, grammars: texts.map(read) }));

/** One slip: a rule dropped, or a symbol dropped, added, changed or swapped. */
function mutant({ start, rules, variables, terminals }) {
  const index = random.below(rules.length);
  const { head, body } = rules[index];
  const at = random.below(body.length + 1);
  const symbol = random.pick([
    ...variables.map((variable) => ({ variable })),
    ...terminals.map((terminal) => ({ terminal })),
  ]);
  const slips = [
    undefined,
    body.toSpliced(at, 1),
    body.toSpliced(at, 0, symbol),
    body.toSpliced(at, 1, symbol),
    body.toSpliced(at, 2, ...body.slice(at, at + 2).reverse()),
  ];
  const slip = slips[random.below(slips.length)];
  if (JSON.stringify(slip) === JSON.stringify(body)) return mutant({ start, rules, variables, terminals });
  return makeGrammar(start, slip ? rules.with(index, { head, body: slip }) : rules.toSpliced(index, 1));
}

/** A slip that shows only in long words: it is made in a copy of the grammar that is reached several rules deep. */
function deepMutant(grammar) {
  const depth = random.between(3, 7);
  const level = ({ rules }, at) =>
    rules.map(({ head, body }) => ({
      head: `${head}.${at}`,
      body: body.map((symbol) =>
        symbol.variable ? { variable: `${symbol.variable}.${Math.min(at + 1, depth + 1)}` } : symbol,
      ),
    }));
  const levels = Array.from({ length: depth + 2 }, (_, at) =>
    level(at === depth ? mutant(grammar) : grammar, at),
  );
  return makeGrammar(`${grammar.start}.0`, levels.flat());
}

const each = (make) =>
  languages.flatMap(({ name, grammars }) =>
    grammars.flatMap((grammar) => make(grammar).map((other) => [name, grammar, other])),
  );
const several = (make) => each((grammar) => Array.from({ length: MUTANTS_OF_EACH }, () => make(grammar)));
const SETS = {
  Mutants: several(mutant),
  'Deep mutants': several(deepMutant),
  'Our four /cnf styles': each((grammar) => STYLE_NAMES.map((style) => toChomsky(grammar, style).grammar)),
  'Our /gnf and /leftrec': each((grammar) =>
    [toGreibach, removeLeftRecursion].map((convert) => convert(grammar, 'sipser').grammar),
  ),
  'Rewritten, labelled equal': languages.flatMap(({ name, grammars }) =>
    grammars.flatMap((grammar, at) => grammars.slice(at + 1).map((other) => [name, grammar, other])),
  ),
};

console.log(
  `${languages.length} languages\n\n| Pairs | Count | Refuted | Proved | Open | Slowest |\n|---|---|---|---|---|---|`,
);
const open = [];

/** A second, far longer look at a pair left open: words of random derivations, tried with a plain CYK. */
function differsAfterAll(grammars) {
  const forms = grammars.map((grammar) => toChomsky(grammar, 'compact').grammar);
  return forms.some(({ start, rules }, side) => {
    for (let tries = 0; tries < 20_000; tries++) {
      const [word, pending] = [[], [{ variable: start }]];
      while (pending.length > 0 && word.length + pending.length <= 30) {
        const { variable, terminal } = pending.pop();
        if (terminal) word.push(terminal);
        else pending.push(...random.pick(rules.filter(({ head }) => head === variable)).body.toReversed());
      }
      if (pending.length === 0 && word.length > 8 && !plainCyk(forms[1 - side], word)) return true;
    }
    return false;
  });
}

for (const [title, pairs] of Object.entries(SETS)) {
  const tally = { different: 0, equal: 0, unproved: 0 };
  let slowest = 0;
  for (const [name, ...grammars] of pairs) {
    const started = performance.now();
    const { verdict } = compare(...grammars.map((grammar) => ({ kind: 'grammar', grammar })));
    slowest = Math.max(slowest, performance.now() - started);
    tally[verdict]++;
    if (verdict === 'unproved')
      open.push(
        `${title}: ${name}${title.endsWith('utants') && differsAfterAll(grammars) ? ' (MISSED: they differ)' : ''}`,
      );
  }
  const shares = Object.values(tally).map(
    (count) => `${count} (${((100 * count) / pairs.length).toFixed(1)}%)`,
  );
  console.log(`| ${[title, pairs.length, ...shares, `${(slowest / 1000).toFixed(1)} s`].join(' | ')} |`);
}
console.log(`\nLeft open:\n${open.join('\n')}`);
