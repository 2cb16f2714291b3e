import { cnf } from './cnf.js';
import type { Command } from './command.js';
import { cyk } from './cyk.js';
import { derive } from './derive.js';
import { epsilon } from './epsilon.js';
import { gnf } from './gnf.js';
import { grammar } from './grammar.js';
import { helpCommand } from './help.js';
import { leftrec } from './leftrec.js';
import { unit } from './unit.js';
import { useless } from './useless.js';
import { words } from './words.js';

export const COMMANDS: readonly Command[] = [
  cnf,
  cyk,
  grammar,
  epsilon,
  unit,
  useless,
  leftrec,
  gnf,
  derive,
  words,
  helpCommand(() => COMMANDS),
];

export { UMBRELLA } from './help.js';

export function findCommand(name: string): Command | undefined {
  return COMMANDS.find((command) => command.name === name || command.aliases?.includes(name));
}
