import type { Block, Graph, Reply, Section, Table, Trees } from './document.js';
import { type Prose, plainProse, prose } from './prose.js';
import { ruleLines, tableLines, treeLines } from './text-blocks.js';
import { PHONE_COLUMNS, widest, wrapLine } from './width.js';

export interface Attachment {
  name: string;
  bytes: Uint8Array;
  alt?: string;
}

export type Drawing = Table | Graph | Trees;

export type TextPart =
  { kind: 'prose'; prose: Prose; heading?: Prose } | { kind: 'code'; lines: string[]; diff?: boolean };

/** Something that reads better as a picture. `lines` is its text form; `picture` is set once it is drawn. */
export interface Figure {
  kind: 'figure';
  drawing: Drawing;
  lines: string[];
  picture?: Attachment;
}

export type Part = TextPart | Figure | { kind: 'file'; file: Attachment };

/** A Reply with its lines broken and its columns aligned, ready for a platform to pack into messages. */
export interface Layout {
  answer: Part[];
  working: Part[][];
}

export function layOut(reply: Reply): Layout {
  return {
    answer: [
      { kind: 'prose', heading: reply.title, prose: [] },
      ...reply.answer.map(layOutBlock),
      ...reply.notes.map((note): Part => ({ kind: 'prose', prose: prose`Note: ${note}` })),
    ],
    working: reply.working.map(layOutSection),
  };
}

function layOutSection({ heading, remark, blocks }: Section): Part[] {
  return [{ kind: 'prose', heading, prose: remark ? prose` · ${remark}` : [] }, ...blocks.map(layOutBlock)];
}

function layOutBlock(block: Block): Part {
  switch (block.kind) {
    case 'text':
      return { kind: 'prose', prose: block.prose };
    case 'lines':
      return { kind: 'code', lines: block.lines.flatMap((line) => wrapLine(line, block.continuation)) };
    case 'rules':
      return { kind: 'code', lines: ruleLines(block), diff: block.lines.some((line) => line.mark) };
    case 'file':
      return { kind: 'file', file: textFile(block.name, block.content) };
    case 'graph':
      return { kind: 'figure', drawing: block, lines: [] };
    case 'trees':
      return {
        kind: 'figure',
        drawing: block,
        lines: block.roots.flatMap((root) => ['', ...treeLines(root)]).slice(1),
      };
    case 'table': {
      const lines = tableLines(block);
      return widest(lines) > PHONE_COLUMNS
        ? { kind: 'figure', drawing: block, lines }
        : { kind: 'code', lines };
    }
  }
}

export function textFile(name: string, content: string): Attachment {
  return { name, bytes: new TextEncoder().encode(content) };
}

export function plainPart(part: Part): string {
  if (part.kind === 'file') return `File: ${part.file.name}`;
  return part.kind === 'prose' ? plainProse([...(part.heading ?? []), ...part.prose]) : part.lines.join('\n');
}

export function plainText(sections: Part[][], render: (part: Part) => string = plainPart): string {
  return sections.map((parts) => parts.map(render).filter(Boolean).join('\n')).join('\n\n');
}
