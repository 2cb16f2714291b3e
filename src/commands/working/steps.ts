import type { GrammarPrinter } from '../../notation/grammar/print.js';
import { type Block, lines, type Section, text } from '../../reply/document.js';
import { listOf, type Prose, prose, say } from '../../reply/prose.js';
import type { ChomskyStep } from '../../theory/grammar/chomsky.js';
import type { EpsilonStep } from '../../theory/grammar/epsilon-rules.js';
import type { LongBodiesStep } from '../../theory/grammar/long-bodies.js';
import type { Grammar } from '../../theory/grammar/model.js';
import type { StartStep } from '../../theory/grammar/new-start.js';
import { chains } from '../../theory/grammar/sets.js';
import { type Change, changesNothing } from '../../theory/grammar/step.js';
import type { UnitStep } from '../../theory/grammar/unit-rules.js';
import type { UselessStep } from '../../theory/grammar/useless.js';
import type { Given } from '../given.js';
import { growthTable, inOrderOf, printSet, searchTable } from './sets.js';
import { VOCABULARY, type Vocabulary } from './vocabulary.js';

/** How one step is told. `idle` is the whole of it when the step changes nothing. */
export interface Telling {
  title: Prose;
  idle: Prose;
  reasons: Block[];
}

export interface Voice extends Vocabulary {
  printer(...grammars: Grammar[]): GrammarPrinter;
  empty: string;
  /** Whether sets are shown round by round. */
  rounds: boolean;
}

export function voiceFor(given: Given, rounds = given.style === 'sudkamp'): Voice {
  return { ...VOCABULARY[given.style], printer: given.printer.bind(given), empty: given.emptySign, rounds };
}

export function asRead(grammar: Grammar, printer: GrammarPrinter): Section {
  return {
    heading: prose`The grammar as I read it · start ${grammar.start}`,
    blocks: [printer.grammar(grammar)],
  };
}

export function stepSections<Step extends Change>(
  steps: Step[],
  voice: Voice,
  tell: (step: Step, voice: Voice) => Telling,
): Section[] {
  return steps.map((step, index) => {
    const { title, idle, reasons } = tell(step, voice);
    const heading = steps.length === 1 ? title : prose`Step ${index + 1} of ${steps.length} · ${title}`;
    if (changesNothing(step)) return { heading, remark: idle, blocks: [] };
    return { heading, blocks: [...reasons, voice.printer(step.before, step.grammar).changes(step)] };
  });
}

export function stepResults(steps: { name: string; grammar: Grammar }[]): object[] {
  return steps.map(({ name, grammar }) => ({ name, grammar }));
}

export function tellChomskyStep(step: ChomskyStep, voice: Voice): Telling {
  switch (step.name) {
    case 'start':
      return tellStart(step);
    case 'epsilon':
      return tellEpsilon(step, voice);
    case 'unit':
      return tellUnit(step, voice);
    case 'useless':
      return tellUseless(step, voice);
    case 'long':
      return tellLong(step);
    case 'terminals':
      return {
        title: prose`Give terminals their own variables`,
        idle: prose`none needs one`,
        reasons: [
          text(
            prose`A terminal that may not stand where it does is replaced by a new variable that derives only it.`,
          ),
        ],
      };
  }
}

function tellStart({ before, grammar, recursive }: StartStep): Telling {
  const why = recursive
    ? prose`${before.start} stands on a right side, and the start may not.`
    : prose`The start may never stand on a right side.`;
  return {
    title: prose`Add a new start`,
    idle: prose`not needed: ${before.start} is on no right side`,
    reasons: [text(prose`${why} So ${grammar.start} starts instead.`)],
  };
}

function nullableTable({ nullable, before }: EpsilonStep): Block[] {
  return [
    text(
      prose`Round 0 takes each variable with an empty right side. A later round adds each variable with a right side wholly in PREV.`,
    ),
    growthTable('NULL', nullable, before.variables),
  ];
}

function tellEpsilon(step: EpsilonStep, voice: Voice): Telling {
  const { nullable, before } = step;
  const names = inOrderOf(before.variables, nullable.members);
  const kept = nullable.members.has(before.start)
    ? prose` Only the start keeps ${voice.empty}, as the language has the empty word.`
    : [];
  return {
    title: say(`Remove ${voice.empty}-rules`),
    idle: names.length === 0 ? prose`there are none` : prose`only the start has one, and it may stay`,
    reasons: [
      ...(voice.rounds ? nullableTable(step) : []),
      text(
        prose`${say(voice.nullable)}: ${listOf(names)}. Each rule is also written without ${say(names.length === 1 ? 'it' : 'them')}, in every combination.${kept}`,
      ),
    ],
  };
}

const MOST_CHAIN_TABLES = 12;
const MOST_UNIT_RULES_FOLLOWED = 300;

function chainTables({ before, removed }: UnitStep, voice: Voice): Block[] {
  if (removed.length > MOST_UNIT_RULES_FOLLOWED) return [];
  const sets = [...chains(before)].filter(([, chain]) => voice.rounds || chain.members.size > 1);
  if (!voice.rounds || sets.length > MOST_CHAIN_TABLES) {
    const reached = ([name, { members }]: (typeof sets)[number]): string =>
      voice.rounds
        ? `CHAIN(${name}) = ${printSet(members)}`
        : `${name} reaches ${[...members].slice(1).join(', ')}`;
    return sets.length === 0 ? [] : [lines(sets.map(reached))];
  }
  return [
    text(
      prose`Each round follows the ${say(voice.unitRule)}s of NEW, the variables that the round before found.`,
    ),
    ...sets.map(([name, chain]) => searchTable(`CHAIN(${name})`, chain)),
  ];
}

function unitReason(voice: Voice): Block {
  return text(
    prose`A variable takes the other rules of each variable that it reaches by ${say(voice.unitRule)}s alone. Then the ${say(voice.unitRule)}s go.`,
  );
}

function tellUnit(step: UnitStep, voice: Voice): Telling {
  return {
    title: say(`Remove ${voice.unitRule}s`),
    idle: prose`there are none`,
    reasons: [unitReason(voice), ...chainTables(step, voice)],
  };
}

export function termBlocks({ before, generating }: UselessStep, rounds: boolean): Block[] {
  const failing = before.variables.filter((name) => !generating.members.has(name));
  const verdict =
    failing.length === 0
      ? prose`Every variable derives a word.`
      : prose`No word comes from ${listOf(failing, 'or')}. Each rule that holds such a variable goes.`;
  const method = prose`Round 0 takes each variable with a right side of terminals only. A later round also allows the variables in PREV.`;
  return [
    ...(rounds ? [text(method), growthTable('TERM', generating, before.variables)] : []),
    text(verdict),
  ];
}

export function reachBlocks({ afterTerm, reachable }: UselessStep, rounds: boolean): Block[] {
  const { start, variables } = afterTerm.grammar;
  const failing = variables.filter((name) => !reachable.members.has(name));
  const verdict =
    failing.length === 0
      ? prose`${start} reaches every variable that is left.`
      : prose`${start} never reaches ${listOf(failing, 'or')}, so those rules go.`;
  const method = prose`Each round adds the variables in the rules of NEW, which the round before found.`;
  return [...(rounds ? [text(method), searchTable('REACH', reachable)] : []), text(verdict)];
}

function tellUseless(step: UselessStep, { rounds }: Voice): Telling {
  return {
    title: prose`Remove useless symbols`,
    idle: prose`there are none`,
    reasons: [...termBlocks(step, rounds), ...reachBlocks(step, rounds)],
  };
}

function tellLong({ method }: LongBodiesStep): Telling {
  const reason =
    method === 'tails'
      ? prose`A long right side keeps its first symbol, and a new variable stands for the rest. Equal rests share one.`
      : prose`A new variable stands for the leftmost pair of a long right side, again and again. Equal pairs share one.`;
  return {
    title: prose`Split long right sides`,
    idle: prose`none has more than two symbols`,
    reasons: [text(reason)],
  };
}
