import { cnf } from './cnf.js';
import type { Command } from './command.js';
import { cyk } from './cyk.js';
import { grammar } from './grammar.js';
import { helpCommand } from './help.js';

export const COMMANDS: readonly Command[] = [cnf, cyk, grammar, helpCommand(() => COMMANDS)];

export { UMBRELLA } from './help.js';

export function findCommand(name: string): Command | undefined {
  return COMMANDS.find((command) => command.name === name || command.aliases?.includes(name));
}
