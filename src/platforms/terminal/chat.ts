import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { LOCAL } from '../../bot/alone.js';
import type { Bot } from '../../bot/bot.js';
import { COMMANDS, findCommand } from '../../commands/list.js';
import { newId } from '../../store/requests.js';
import { Dialogue } from './dialogue.js';
import { readMessages } from './messages.js';

const GREETING = 'Try /cnf S -> (S) | SS | eps, or /help. Ctrl+D leaves.';

const needsInput = (line: string): boolean =>
  /^\/\w+$/.test(line) && findCommand(line.slice(1))?.input.long === true;

export async function chat(bot: Bot): Promise<void> {
  const { stdin, stdout } = process;
  const names = COMMANDS.map(({ name }) => `/${name} `);
  const terminal = createInterface({
    input: stdin,
    output: stdout,
    terminal: stdin.isTTY === true && stdout.isTTY === true,
    historySize: 500,
    completer: (line: string) => [names.filter((name) => line !== '' && name.startsWith(line)), line],
  });
  let open = true;
  const prompt = (label = '', value = ''): void => {
    terminal.setPrompt(`${label}> `);
    if (!open || !terminal.terminal) return;
    terminal.prompt(true);
    terminal.write(value);
  };
  // Each chat is a channel with one thread, so it has its own quiz, and a command with no input uses the one before.
  const id = newId();
  const dialogue = new Dialogue(bot, { ...LOCAL, channel: id, thread: id }, prompt);
  bot.rounds.connect(dialogue.outlet);

  let queue = Promise.resolve();
  readMessages(terminal, needsInput, (message) => {
    queue = queue.then(() =>
      /^\/?(?:exit|quit)$/i.test(message) ? terminal.close() : dialogue.hear(message),
    );
  });
  console.log(GREETING);
  prompt();
  await once(terminal, 'close');
  open = false;
  await queue;
  await bot.rounds.stop();
}
