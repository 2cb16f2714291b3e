import { type Message, readMessage } from '../notation/message.js';
import { Notes, usageError } from '../notation/source.js';
import { closest, didYouMean } from '../notation/suggest.js';
import type { Reply } from '../reply/document.js';
import { prose } from '../reply/prose.js';
import { enforce } from '../theory/limits.js';
import { splitArguments } from './arguments.js';
import type { Command } from './command.js';
import { withFiles } from './files.js';
import { formatted } from './formats.js';
import { Given } from './given.js';
import { COMMANDS, findCommand, UMBRELLA } from './list.js';
import type { Request } from './request.js';

export interface Answered {
  command: string;
  result: object;
  reply: Reply;
  private: boolean;
}

const OPTION_NAMES = COMMANDS.flatMap(({ options }) => options.map(({ name }) => name));

/** Throws InputError or LimitError where the fault is in the request. */
export function answer({ message: typed, options = {}, files = [], context = {} }: Request): Answered {
  for (const text of [typed, ...Object.values(options)]) enforce('inputBytes', Buffer.byteLength(text));
  const message = readMessage(typed);
  const command = commandOf(message);
  const notes = new Notes();
  const args = withFiles(command, splitArguments(command, message, options, OPTION_NAMES), files, notes);
  const solved = command.solve(new Given(command, args, context, notes));
  const {
    result,
    title,
    answer: blocks,
    working,
  } = formatted(solved, command.name, args.options.get('format')?.text, notes);
  return {
    command: command.name,
    result,
    private: command.private === true && args.options.get('share')?.text !== 'yes',
    reply: { title, answer: blocks, working, notes: notes.all },
  };
}

function commandOf({ name, slashed, rest }: Message): Command {
  const command = findCommand(name === '' && rest.text.trim() === '' ? 'help' : name);
  if (command) return command;
  if ((!slashed || name.length < 2) && /->|→|::=/.test(rest.text)) {
    const grammar = rest.whole.trim();
    const example = `/cnf ${grammar.length < 200 && !slashed ? grammar : 'S -> aSb | ε'}`;
    throw usageError(prose`Say what to do with this: put a command before it.`, example);
  }
  const suggestion = closest(name, ['help', ...COMMANDS.map((known) => known.name)]);
  const unknown =
    name === '' ? prose`A request starts with a command.` : prose`There is no command ${`/${name}`}.`;
  throw usageError(
    prose`${unknown}${didYouMean(suggestion && `/${suggestion}`)} ${`/${UMBRELLA} help`} lists them all.`,
  );
}
