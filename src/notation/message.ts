import type { Node } from 'ohm-js';
import bundle from '../../grammars/generated/message.ohm-bundle.js';
import { type Source, slice, sourceOf } from './source.js';

/** A `name:` that may open an option. Positions count from the start of the message. */
export interface OptionMark {
  name: string;
  sign: string;
  from: number;
  valueFrom: number;
}

export interface Message {
  name: string;
  slashed: boolean;
  /** All that follows the command's name. */
  rest: Source;
  marks: OptionMark[];
}

const semantics = bundle.Message.createSemantics()
  .addOperation<OptionMark[]>('marks', {
    part_spaced: (_blanks, option) => option.children.flatMap((child) => child.marks()),
    part_quoted: (_quotation) => [],
    part_other: (_characters) => [],
    option(this: Node, _dashes, name, sign) {
      const { startIdx, endIdx } = this.source;
      return [
        { name: name.sourceString.toLowerCase(), sign: sign.sourceString, from: startIdx, valueFrom: endIdx },
      ];
    },
  })
  .addOperation<Message>('message', {
    message(this: Node, _blanks, openers, _umbrellas, slashes, name, parts) {
      const typed = this.source.sourceString;
      const fence = openers.children.at(0)?.sourceString.trim();
      const closed = fence !== undefined && typed.trimEnd().endsWith(fence);
      const from = parts.children.at(0)?.source.startIdx ?? typed.length;
      return {
        name: name.children.at(0)?.sourceString.toLowerCase() ?? '',
        slashed: slashes.children.length > 0,
        rest: slice(sourceOf(typed), from, closed ? typed.lastIndexOf(fence) : undefined),
        marks: parts.children.flatMap((part) => part.marks()),
      };
    },
  });

/** Any text is a message; whether it names a command is for the caller to say. */
export function readMessage(typed: string): Message {
  // Each replacement keeps its length, so positions still point into what was typed.
  const plain = typed.replace(/[\p{Zs}\u200b\ufeff]/gu, ' ').replaceAll('：', ':');
  const message: Message = semantics(bundle.Message.match(plain, 'message')).message();
  const { offset, text } = message.rest;
  return { ...message, rest: slice(sourceOf(typed), offset, offset + text.length) };
}
