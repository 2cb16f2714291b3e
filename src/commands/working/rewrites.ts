import { text } from '../../reply/document.js';
import { listOf, type Prose, prose } from '../../reply/prose.js';
import type { ChomskyStep } from '../../theory/grammar/chomsky.js';
import type { RewriteStep } from '../../theory/grammar/rewriter.js';
import { type Telling, tellChomskyStep, type Voice } from './steps.js';

const told = (title: Prose, reason: Prose): Telling => ({
  title,
  idle: prose`nothing changes`,
  reasons: [text(reason)],
});

export function tellRewrite(step: ChomskyStep | RewriteStep, voice: Voice): Telling {
  switch (step.name) {
    case 'substitute':
      return told(
        prose`Substitute into ${step.head}`,
        prose`Where a right side of ${step.head} begins with ${listOf(step.leading, 'or')}, each right side of that variable takes its place.`,
      );
    case 'direct':
      return told(prose`Remove the direct left recursion of ${step.head}`, directReason(step, voice));
    case 'left-recursion':
      return told(
        prose`Remove left recursion`,
        prose`Each variable in turn has the earlier ones substituted at its front, and then loses its direct left recursion.`,
      );
    case 'substitute-all':
      return told(
        prose`Substitute leading variables`,
        prose`A leading variable is replaced by its right sides, once those all begin with terminals.`,
      );
    case 'left-corner':
      return told(
        prose`Remove left recursion by left corners`,
        prose`The textbook's substitutions would pass the rule limit. So each variable now begins with a terminal, and a new variable stands for the rest of it after each possible first part.`,
      );
    default:
      return tellChomskyStep(step, voice);
  }
}

function directReason(
  { head, helper, keepsEmpty }: RewriteStep & { name: 'direct' },
  { empty }: Voice,
): Prose {
  if (helper === undefined) return prose`These rules add no word, so they go.`;
  const [own, helping] = keepsEmpty
    ? [`β ${helper}`, `α ${helper} | ${empty}`]
    : [`β ${helper} | β`, `α ${helper} | α`];
  return prose`${`${head} → ${head} α | β`} derives a ${'β'} and then any number of ${'α'}. So does ${`${head} → ${own}`} with ${`${helper} → ${helping}`}.`;
}
