import { listOf, listWith, type Prose, prose } from '../../reply/prose.js';
import { type Automaton, alphabetOf, choiceIn } from '../../theory/regular/automaton.js';
import { minimize } from '../../theory/regular/minimize.js';
import type { Given } from '../given.js';

/** What keeps an automaton from being a DFA, or a minimal one. */
export function automatonFaults(given: Given, automaton: Automaton, minimal: boolean): Prose[] {
  const choice = choiceIn(automaton);
  if (choice) {
    return [
      choice.symbol === null
        ? prose`${choice.from} has an empty move, which a DFA may not.`
        : prose`${choice.from} has more than one move on ${choice.symbol}.`,
    ];
  }
  if (automaton.moves.length < automaton.states.length * alphabetOf(automaton).length) {
    given.notes.add(
      prose`Some moves are missing, and I read them as rejecting. Some books want a state to take them.`,
    );
  }
  if (!minimal) return [];
  const { unreachable, classes, trap } = minimize(automaton);
  const alike = classes
    .map((members) => members.filter((state) => state !== trap))
    .find(({ length }) => length > 1);
  return [
    ...(unreachable.length > 0 ? [prose`${listWith(unreachable, 'is', 'are')} never reached.`] : []),
    ...(alike ? [prose`It is not minimal: no word tells ${listOf(alike.slice(0, 2))} apart.`] : []),
  ];
}
