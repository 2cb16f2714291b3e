import { type Prose, prose } from '../../reply/prose.js';

export function membershipTitle(member: boolean, word: string): Prose {
  return member ? prose`Yes · ${word} is in the language` : prose`No · ${word} is not in the language`;
}
