import { once } from 'node:events';
import { createInterface } from 'node:readline';
import type { Bot } from '../../bot/bot.js';
import { COMMANDS, findCommand } from '../../commands/list.js';
import { readMessages } from './messages.js';
import { print } from './print.js';

const GREETING = 'Try /cnf S -> (S) | SS | eps, or /help. Ctrl+D leaves.';

const needsInput = (line: string): boolean =>
  /^\/\w+$/.test(line) && findCommand(line.slice(1))?.input.required === true;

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
  const prompt = (): void => {
    terminal.setPrompt('> ');
    if (open && terminal.terminal) terminal.prompt();
  };
  const handle = async (message: string): Promise<void> => {
    if (/^\/?(?:exit|quit)$/i.test(message)) return terminal.close();
    if (message !== '') {
      print((await bot.ask({ platform: 'terminal', user: 'local' }, { message })).layout, stdout);
      stdout.write('\n');
    }
    prompt();
  };

  let queue = Promise.resolve();
  readMessages(terminal, needsInput, (message) => {
    queue = queue.then(() => handle(message));
  });
  console.log(GREETING);
  prompt();
  await once(terminal, 'close');
  open = false;
  await queue;
}
