import { unique } from '../collections.js';
import { unlessTooLarge } from '../limits.js';
import {
  applySteps,
  type ChomskyStep,
  type Conversion,
  followedBy,
  makeProper,
  STYLES,
  type StyleName,
} from './chomsky.js';
import { leftCornerTransform } from './left-corner.js';
import { cornerGroups, paull } from './left-recursion.js';
import { freshNames, type Grammar } from './model.js';
import { leadingVariable, Rewriter, type RewriteStep } from './rewriter.js';

/** Without left recursion there is an order in which each variable begins only with finished ones. */
export function leadWithTerminals(grammar: Grammar): Conversion<RewriteStep> {
  const rewriter = new Rewriter(grammar);
  for (const head of cornerGroups(grammar).flat()) {
    rewriter.substitute(head, unique(rewriter.bodiesOf(head).flatMap((body) => leadingVariable(body) ?? [])));
  }
  return rewriter.finish('substitute-all');
}

export function toGreibach(input: Grammar, style: StyleName): Conversion<ChomskyStep | RewriteStep> {
  const { naming } = STYLES[style];
  const convert = (
    splitFirst: boolean,
    unwind: (proper: Grammar) => Conversion<RewriteStep>,
  ): Conversion<ChomskyStep | RewriteStep> => {
    const proper = makeProper(input, naming(freshNames(input)), splitFirst);
    const leading = followedBy(followedBy(proper, unwind), leadWithTerminals);
    return followedBy(leading, (grammar) =>
      applySteps(grammar, ['useless', 'laterTerminals'], naming(freshNames(input, grammar))),
    );
  };
  return (
    unlessTooLarge(() => convert(false, (proper) => paull(proper, freshNames(input, proper), false))) ??
    convert(true, leftCornerTransform)
  );
}
