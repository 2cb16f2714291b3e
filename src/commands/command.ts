import type { Reply } from '../reply/document.js';
import type { Subject } from '../theory/subject.js';
import type { Given } from './given.js';
import type { Intent } from './intent.js';

export interface Option {
  name: string;
  description: string;
  required?: boolean;
  choices?: readonly string[];
  /** Makes it a whole number within these bounds. */
  range?: readonly [number, number];
  /** It holds a grammar, a machine or a table: it may run over lines, or come from a file. */
  long?: boolean;
}

/** What registration, text parsing, help and the command reference are all made from. */
export interface Declaration {
  name: string;
  aliases?: readonly string[];
  summary: string;
  input: Option;
  options: readonly Option[];
  /** What follows the name in a request that can be pasted. */
  example: string;
  /** Its answer is for its author alone, unless `share:yes` is given. */
  private?: boolean;
  /** The strictest mode of a course in which it still answers. Without one, it gives solutions. */
  allowedIn?: 'marking' | 'off';
  forManagers?: boolean;
  subcommands?: readonly { usage: string; summary: string }[];
  /** The fields of its JSON result, for the command reference. */
  returns?: string;
}

/** A Reply without its notes, which are collected while the input is read, and the same answer as data. */
export interface Answer extends Omit<Reply, 'notes'> {
  result: object;
  /** The grammar, expression or machine that `format:jflap` exports. */
  subject?: Subject;
  intent?: Intent;
}

export interface Command extends Declaration {
  solve(given: Given): Answer;
}

export function exampleOf({ name, example }: Declaration): string {
  return `/${name} ${example}`.trim();
}

export function usageOf({ name, input, options }: Declaration): string {
  const shown = options.map((option) => (option.required ? `${option.name}:…` : `[${option.name}:…]`));
  return [`/${name}`, input.name, ...shown].join(' ');
}

export function isCalled({ name, aliases }: Declaration, typed: string): boolean {
  return name === typed || aliases?.includes(typed) === true;
}
