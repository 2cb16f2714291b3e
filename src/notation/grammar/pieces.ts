import type { Node } from 'ohm-js';
import bundle, { type ContextFreeActionDict } from '../../../grammars/generated/context-free.ohm-bundle.js';
import { LATEX_SYMBOLS } from '../spellings.js';

export type PieceKind =
  /** A letter or digit with its subscripts and primes, which nothing may split. */
  | 'letter'
  | 'mark'
  | 'quoted'
  | 'unclosed'
  | 'bracketed'
  | 'empty'
  | 'arrow'
  | 'weak-arrow'
  | 'bar'
  | 'gap'
  | 'break'
  | 'comment'
  | 'environment'
  | 'group'
  | 'command'
  | 'declaration';

export interface Declaration {
  /** `either` holds sets that are told apart by the left sides, and `tuple` names of which one may be the start. */
  role: 'variables' | 'terminals' | 'either' | 'start' | 'tuple';
  names: string[];
}

export interface Piece {
  kind: PieceKind;
  text: string;
  from: number;
  to: number;
  /** Whether a space comes before it. */
  spaced: boolean;
  escaped?: boolean;
  declarations?: Declaration[];
}

function piece(kind: PieceKind, node: Node, text = node.sourceString): Piece {
  return { kind, text, from: node.source.startIdx, to: node.source.endIdx, spaced: false };
}

const whole = (kind: PieceKind) =>
  function (this: Node): Piece[] {
    return [piece(kind, this)];
  };

/** `S_0`, `S_{0}` and `S₀` are one name, and so are `S'`, `S’` and `S′`. */
export function plainName(name: string): string {
  if (name.length === 1) return name;
  return name
    .replace(/\^\{?(?:\\prime|')\}?|[’′]/g, "'")
    .replaceAll('″', "''")
    .replace(/[₀-₉]/g, (digit) => digit.normalize('NFKC'))
    .replace(/[\\{}]/g, '')
    .replace(/_(?=\d)/g, '')
    .normalize('NFC');
}

/** Ohm checks an action's arity against its rule. These actions look only at the node as a whole. */
function ofArity<T>(arity: number, action: (this: Node) => T): (this: Node) => T {
  return Object.defineProperty(action, 'length', { value: arity });
}

function declare(node: Node, ...declarations: Declaration[]): Piece[] {
  return [{ ...piece('declaration', node), declarations }];
}

const declaring = (role: Declaration['role']) =>
  function (this: Node): Piece[] {
    return declare(this, { role, names: this.names() });
  };

const bracketedName = (node: Node): string => plainName(node.sourceString).replace(/ +/g, ' ');

const pieceActions: ContextFreeActionDict<Piece[]> = {
  _iter: (...children) => children.flatMap((child) => child.pieces()),
  _nonterminal: (...children) => children.flatMap((child) => child.pieces()),
  _terminal: () => [],
  word: (units) => units.children.map((unit) => piece('letter', unit, plainName(unit.sourceString))),
  gap: (spaces, comment) => [
    piece('gap', spaces),
    ...comment.children.map((child) => piece('comment', child)),
  ],
  lineBreak_plain: (newline, _spaces, comment) => [piece('break', newline), ...comment.pieces()],
  lineBreak: (node) => (node.ctorName === 'lineBreak_plain' ? node.pieces() : [piece('break', node)]),
  lineComment: ofArity(2, whole('comment')),
  arrow_strong: (arrow) => [piece('arrow', arrow)],
  arrow_weak: (arrow) => [piece('weak-arrow', arrow)],
  bar: (bar) => [piece('bar', bar)],
  quotation: (quotation) => [piece('quoted', quotation)],
  unclosed: (mark) => [piece('unclosed', mark)],
  empty: (empty) => [piece('empty', empty)],
  bracketed: (node) => [piece('bracketed', node, node.names()[0])],
  latex_begin: ofArity(6, whole('environment')),
  latex_end: ofArity(3, whole('environment')),
  latex_group: ofArity(3, whole('group')),
  latex_space: (space) => [piece('gap', space)],
  latex_command(this: Node, _backslash, _letters) {
    const name = this.sourceString.slice(1).toLowerCase();
    const symbol = Object.hasOwn(LATEX_SYMBOLS, name) ? LATEX_SYMBOLS[name] : undefined;
    if (symbol === undefined) return [piece('command', this)];
    return [{ ...piece(/\p{L}/u.test(symbol) ? 'letter' : 'mark', this, symbol), escaped: true }];
  },
  escaped(this: Node, _backslash, character) {
    return [{ ...piece('mark', this, character.sourceString), escaped: true }];
  },
  ignored: (node) => [piece('gap', node)],
  mark: (mark) => [piece('mark', mark)],
  variables: ofArity(1, declaring('variables')),
  terminals: ofArity(1, declaring('terminals')),
  start: ofArity(1, declaring('start')),
  heading: ofArity(7, function (this: Node) {
    return declare(this);
  }),
  tuple_sets(this: Node, _open, _gap, first, _comma, second, _commas, others, _gaps, _ahead) {
    const sets = [first, second].map((set): Declaration => ({ role: 'either', names: set.names() }));
    return declare(this, ...sets, { role: 'tuple', names: others.names() });
  },
  tuple_names: ofArity(10, function (this: Node) {
    return declare(this, { role: 'tuple', names: this.names().slice(2) });
  }),
};

const nameActions: ContextFreeActionDict<string[]> = {
  _iter: (...children) => children.flatMap((child) => child.names()),
  _nonterminal: (...children) => children.flatMap((child) => child.names()),
  _terminal: () => [],
  word: (units) => [plainName(units.sourceString)],
  start_after: (name, _is, _the, _start, _symbol) => [plainName(name.sourceString)],
  startName: (_name) => [],
  bracketedName: ofArity(3, function (this: Node) {
    return [bracketedName(this)];
  }),
  quotation: (quotation) => [quotation.sourceString.slice(1, -1)],
  itemSigns: (signs) => [signs.sourceString.replace(/^\\(?=.)/, '')],
};

const semantics = bundle.ContextFree.createSemantics()
  .addOperation('pieces', pieceActions)
  .addOperation('names', nameActions);
const semanticsWithoutPrimes = bundle.ContextFreeWithoutPrimes.extendSemantics(semantics);

/** The first pass. Any text is a list of pieces, so it cannot fail. */
export function readPieces(text: string, primes: boolean, rule: 'text' | 'plainText' = 'text'): Piece[] {
  if (primes) return semantics(bundle.ContextFree.match(text, rule)).pieces();
  return semanticsWithoutPrimes(bundle.ContextFreeWithoutPrimes.match(text, rule)).pieces();
}

/** The pieces that a stretch would be made of if it were nothing special. */
export function reread(text: string, from: number, to: number): Piece[] {
  return readPieces(text.slice(from, to), true, 'plainText').map((inner) => ({
    ...inner,
    from: inner.from + from,
    to: inner.to + from,
  }));
}

export const isMark = (candidate: Piece | undefined, signs: string): boolean =>
  (candidate?.kind === 'mark' || candidate?.kind === 'weak-arrow') && signs.includes(candidate.text);

export function textOf(pieces: Piece[]): string {
  return pieces.map(({ text, spaced }, index) => (spaced && index > 0 ? ` ${text}` : text)).join('');
}

/** Splits a list at the pieces that pass the test, which are dropped. */
export function splitAt(pieces: Piece[], test: (candidate: Piece, index: number) => boolean): Piece[][] {
  let current: Piece[] = [];
  const parts = [current];
  for (const [index, candidate] of pieces.entries()) {
    if (!test(candidate, index)) current.push(candidate);
    else {
      current = [];
      parts.push(current);
    }
  }
  return parts;
}

/** Groups letters that touch into words. Every other piece is a group by itself. */
export function wordsOf(pieces: Piece[]): Piece[][] {
  const groups: Piece[][] = [];
  for (const [index, current] of pieces.entries()) {
    const joins = current.kind === 'letter' && !current.spaced && pieces[index - 1]?.kind === 'letter';
    if (joins) groups.at(-1)?.push(current);
    else groups.push([current]);
  }
  return groups;
}
