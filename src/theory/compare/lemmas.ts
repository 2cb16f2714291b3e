import type { Budget } from '../budget.js';
import { at, getOrAdd, range, unique, uniqueBy } from '../collections.js';
import { BinaryForm } from '../grammar/binary-form.js';
import { Chart } from '../grammar/chart.js';
import { type Grammar, type Rule, type Sym, variable } from '../grammar/model.js';
import { Random } from '../random.js';
import { Probes } from './probes.js';

/** "Every word of `body` is a word of `head`", where the head is a variable of the outer grammar. */
interface Lemma {
  head: number;
  body: number[];
}

export interface Effort {
  /** Whether lemmas may have several symbols. With one, they only match variables up. */
  pairs: boolean;
  /** How many times in a row a proof may replace a variable by each of its bodies. */
  depth: number;
}

const MOST_TRANSLATIONS = 9;
const TEST_SLACKS = [0, 1, 2, 3, 4, 5, 6, 8];

/**
 * Proves that one language lies within another. It guesses every lemma that a few test words allow, and then drops
 * those that do not follow from the rest, until all that remain do.
 *
 * The remaining lemmas hold by induction on a word's length, and then on the length of its rest: what follows the part
 * under a lemma's first symbol, or all of it under a lemma of one symbol. A proof uses lemmas only on shorter words, or
 * on the same word with a shorter rest. For that, neither grammar may have an empty or unit rule, `outer`'s bodies
 * have at most two symbols, and no variable is in both.
 */
export function provesInclusion(
  inner: Grammar,
  outer: Grammar,
  { pairs, depth }: Effort,
  budget: Budget,
): boolean {
  if (inner.rules.length === 0) return true;
  const both: Grammar = {
    start: outer.start,
    terminals: unique([...outer.terminals, ...inner.terminals]),
    variables: [...outer.variables, ...inner.variables],
    rules: [...outer.rules, ...inner.rules],
  };
  // These three forms number the terminals and variables alike.
  const [whole, plain] = [new BinaryForm(both), new BinaryForm({ ...both, rules: outer.rules })];
  const symbols = range(plain.size);
  const heads = outer.variables.map((name) => plain.idOf(variable(name)));
  const goal = plain.idOf(variable(inner.start));
  const bodies: number[][][] = symbols.map(() => []);
  for (const { head, body } of both.rules)
    at(bodies, plain.idOf(variable(head))).push(body.map((symbol) => plain.idOf(symbol)));

  const probes = new Probes(whole, new Random(1), budget);
  const tests = symbols.map((symbol) =>
    uniqueBy(
      TEST_SLACKS.map((slack) => probes.shortWord(symbol, slack) ?? []),
      String,
    ).filter(({ length }) => length > 0),
  );
  const parsePlain = parser(plain, budget);
  const guess = (body: number[]): Lemma[] => {
    const choices = body.map((symbol) => at(tests, symbol));
    let fitting = choices.every(({ length }) => length > 0) ? heads : [];
    for (let index = 0; index < TEST_SLACKS.length && fitting.length > 0; index++) {
      const chart = parsePlain(
        choices.flatMap((words, position) => at(words, (index >> (position % 2)) % words.length)),
      );
      fitting = fitting.filter((head) => chart.derives(head, 0, chart.length));
    }
    const derived = pairs && fitting.length > 0 ? parsePlain(body) : undefined;
    return fitting
      .filter((head) => head !== body[0] || body.length > 1)
      .filter((head) => !derived?.derives(head, 0, body.length))
      .map((head) => ({ head, body }));
  };
  const singles = symbols
    .filter((symbol) => (pairs ? !plain.isTerminal(symbol) : symbol >= goal))
    .flatMap((symbol) => guess([symbol]));
  const reachesGoal = (lemmas: Lemma[]): boolean =>
    lemmas.some(({ head, body }) => head === plain.start && body.length === 1 && body[0] === goal);
  if (!reachesGoal(singles)) return false;

  // A long rule of the inner grammar, in the outer one's variables, is often the very lemma that is needed.
  const images = (symbol: number): number[] =>
    symbol < goal ? [symbol] : singles.filter(({ body }) => body[0] === symbol).map(({ head }) => head);
  const translated = (body: number[]): number[][] =>
    body.reduce<number[][]>(
      (starts, symbol) =>
        starts
          .flatMap((start) => images(symbol).map((image) => [...start, image]))
          .slice(0, MOST_TRANSLATIONS),
      [[]],
    );
  const longer = (): number[][] => [
    ...symbols.flatMap((left) => symbols.map((right) => [left, right])),
    ...uniqueBy(
      bodies
        .slice(goal)
        .flat()
        .filter(({ length }) => length > 2)
        .flatMap(translated),
      String,
    ),
  ];
  let lemmas = pairs ? [...singles, ...longer().flatMap(guess)] : singles;
  while (reachesGoal(lemmas)) {
    const asRule = ({ head, body }: Lemma): Rule => ({
      head: at(both.variables, head - both.terminals.length),
      body: body.map((id) => plain.symbols[id] as Sym),
    });
    const extended = new BinaryForm({ ...both, rules: [...outer.rules, ...lemmas.map(asRule)] });
    budget.spend(200 * extended.grammar.rules.length);
    const parse = parser(extended, budget);

    /** `cut` is where the lemma's rest begins. A lemma at the top must divide the form further right. */
    const follows = (head: number, form: number[], cut: number, steps: number): boolean => {
      const own = at(bodies, head);
      if (form.length === 1 && own.some(([only, more]) => only === form[0] && more === undefined))
        return true;
      const chart = parse(form);
      const pieces = at(extended.piecesOf, head);
      budget.spend(pieces.length * form.length);
      for (const [
        index,
        {
          body: [left, right],
        },
      ] of pieces.entries()) {
        if (left === undefined || right === undefined) continue;
        for (let middle = index < own.length ? 1 : cut + 1; middle < form.length; middle++) {
          if (chart.derives(left, 0, middle) && chart.derives(right, middle, form.length)) return true;
        }
      }
      return (
        steps > 0 &&
        form.some(
          (symbol, position) =>
            !plain.isTerminal(symbol) &&
            at(bodies, symbol).every((body) =>
              follows(
                head,
                form.toSpliced(position, 1, ...body),
                position < cut ? cut + body.length - 1 : cut,
                steps - 1,
              ),
            ),
        )
      );
    };
    const kept = lemmas.filter(({ head, body }) => follows(head, body, Math.min(1, body.length - 1), depth));
    if (kept.length === lemmas.length) return true;
    lemmas = kept;
  }
  return false;
}

function parser(form: BinaryForm, budget: Budget): (symbols: number[]) => Chart {
  const charts = new Map<string, Chart>();
  return (symbols) => {
    budget.spend(30);
    return getOrAdd(charts, String.fromCharCode(...symbols), () => new Chart(form, symbols, budget));
  };
}
