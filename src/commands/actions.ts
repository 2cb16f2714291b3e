import { STYLE_NAMES, type StyleName } from '../theory/grammar/chomsky.js';
import type { Kind } from '../theory/subject.js';
import type { Arguments } from './arguments.js';
import type { Declaration } from './command.js';

export interface Field {
  name: string;
  label: string;
  value?: string | undefined;
  long?: boolean | undefined;
  optional?: boolean;
}

/** A button under an answer: another request on the same input. These are stored, so fields may only be added. */
export interface Action {
  label: string;
  /** Empty where the form holds a whole message. */
  command: string;
  options: Record<string, string>;
  /** Asked for first, in a form. The field `input` replaces the input, and the others are options. */
  fields?: Field[];
  step?: number;
  fileOnly?: boolean;
}

export const EDIT = 'Edit';
export const INPUT_FIELD = 'input';

/** The `/check` task that goes with a command. */
const CHECKED = ['cnf', 'epsilon', 'unit', 'useless', 'gnf', 'leftrec', 'regex', 'dfa', 'minimize', 'cyk'];

const capitalised = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

export function optionsOf({ options }: Arguments): Record<string, string> {
  return Object.fromEntries(
    [...options].filter(([name]) => name !== 'format').map(([name, { text }]) => [name, text]),
  );
}

/** What can be offered without giving any of the answer away. */
export function ownWorkActions(command: Declaration, args: Arguments): Action[] {
  const options = optionsOf(args);
  const typed = command.options.filter(({ name, choices, range }) => name in options && !choices && !range);
  const edit: Action = {
    label: EDIT,
    command: command.name,
    options: Object.fromEntries(
      Object.entries(options).filter(([name]) => typed.every((option) => option.name !== name)),
    ),
    fields: [
      { name: INPUT_FIELD, label: capitalised(command.input.name), long: true },
      ...typed.map(({ name, long }) => ({ name, label: capitalised(name), value: options[name], long })),
    ],
  };
  if (!CHECKED.includes(command.name)) return [edit];
  const { word, style } = options;
  const fields = [{ name: 'answer', label: 'Your answer', long: true }];
  return [
    {
      label: 'Check my answer',
      command: 'check',
      options: { task: command.name, ...(word && { word }), ...(style && { style }) },
      fields,
    },
    edit,
  ];
}

/** The natural next things, five at most. */
export function nextActions(
  command: Declaration,
  args: Arguments,
  kind: Kind | undefined,
  style: StyleName,
): Action[] {
  const own = ownWorkActions(command, args);
  if (command.private) return own;
  const options = optionsOf(args);
  const tester = command.options.some(({ name }) => name === 'word')
    ? command.name
    : kind === 'grammar'
      ? 'derive'
      : 'run';
  const kept = Object.fromEntries(
    Object.entries(tester === command.name ? options : {}).filter(([name]) => name !== 'word'),
  );
  const other =
    STYLE_NAMES[(STYLE_NAMES.indexOf(style) + 1) % (command.name === 'cnf' ? STYLE_NAMES.length : 2)] ??
    'sipser';
  return [
    {
      label: command.name === 'pump' ? 'Try another word' : 'Test a word',
      command: tester,
      options: kept,
      fields: [{ name: 'word', label: 'Word' }],
    },
    ...own.slice(0, -1),
    ...(command.options.some(({ name }) => name === 'style')
      ? [{ label: `Style: ${other}`, command: command.name, options: { ...options, style: other } }]
      : []),
    { label: 'LaTeX', command: command.name, options: { ...options, format: 'latex' }, fileOnly: true },
    ...own.slice(-1),
  ];
}
