import type { Interface } from 'node:readline';

/** Pasted lines arrive together. A person needs longer than this to type the next one. */
const PASTE_MILLISECONDS = 25;

const insideFence = (text: string): boolean => text.split('```').length % 2 === 0;

/** A command alone, an open fence, or a last line that ends in a bar or a backslash waits for more. */
function isUnfinished(lines: string[], needsInput: (command: string) => boolean): boolean {
  const last = lines.at(-1)?.trim() ?? '';
  const text = lines.join('\n').trim();
  return last !== '' && (insideFence(text) || /[|\\]$/.test(last) || needsInput(lines[0]?.trim() ?? ''));
}

/** Joins lines into messages. A line that starts with a command always starts a new message. */
export function readMessages(
  terminal: Interface,
  needsInput: (command: string) => boolean,
  emit: (message: string) => void,
): void {
  let lines: string[] = [];
  let timer: NodeJS.Timeout | undefined;
  const flush = (): void => {
    clearTimeout(timer);
    if (lines.length > 0) emit(lines.join('\n').trim());
    lines = [];
  };
  const settle = (): void => {
    // A paste may end without a line break, and its last line then waits for Enter.
    if (terminal.line === '' && !isUnfinished(lines, needsInput)) flush();
    else if (terminal.terminal) {
      terminal.setPrompt('… ');
      terminal.prompt(true);
    }
  };

  terminal.on('line', (line) => {
    const alone = /^\s*(?:\d+|exit|quit|help)\s*$/i.test(line) && !isUnfinished(lines, needsInput);
    if (alone || /^\s*\/[a-z]/i.test(line) || lines.every((earlier) => earlier.trim() === '')) flush();
    lines.push(line);
    clearTimeout(timer);
    if (alone) flush();
    else timer = setTimeout(settle, PASTE_MILLISECONDS);
  });
  terminal.on('close', flush);
}
