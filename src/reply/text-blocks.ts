import type { RuleLine, RulesBlock, Table, TreeNode } from './document.js';
import { fill, PHONE_COLUMNS, pad, widest, widthOf } from './width.js';

const WIDEST_ALIGNED_HEAD = 14;

/** Rules wrap at a bar, and a body too long for a line ends in a backslash. Both read back. */
export function ruleLines({ lines, separator }: RulesBlock): string[] {
  const headWidth = widest(
    lines.map(({ head }) => head.text).filter((head) => widthOf(head) <= WIDEST_ALIGNED_HEAD),
  );
  return lines.flatMap((line) => wrapRule(line, separator, headWidth));
}

function wrapRule({ head, bodies, mark }: RuleLine, separator: string, headWidth: number): string[] {
  const margin = mark ? `${mark} ` : '';
  const indent = margin + ' '.repeat(Math.max(1, headWidth) + 1);
  const lines: string[] = [];
  for (const [index, body] of bodies.entries()) {
    const symbols = body.map((token) => token.text);
    const extended = `${lines.at(-1)} | ${symbols.join(separator)}`;
    if (index > 0 && widthOf(extended) <= PHONE_COLUMNS) {
      lines[lines.length - 1] = extended;
      continue;
    }
    const lead = index === 0 ? `${margin}${pad(head.text, headWidth)} → ` : `${indent}| `;
    for (const line of fill(symbols, separator, lead, `${indent}  `, `${separator}\\`)) lines.push(line);
  }
  return lines;
}

export function tableLines({ rows, labels }: Table): string[] {
  const widths: number[] = [];
  for (const row of rows) {
    for (const [column, cell] of row.entries()) widths[column] = Math.max(widths[column] ?? 0, widthOf(cell));
  }
  const lines = rows.map((row) =>
    row
      .map((cell, column) => pad(cell, widths[column] ?? 0))
      .join('  ')
      .trimEnd(),
  );
  lines.splice(labels === 'first' ? 1 : -1, 0, '─'.repeat(widest(lines)));
  return lines;
}

export function treeLines(root: TreeNode): string[] {
  const lines: string[] = [];
  const pending = [{ node: root, lead: '', indent: '' }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { node, lead, indent } = next;
    lines.push(lead + node.token.text);
    for (const [fromEnd, child] of node.children.toReversed().entries()) {
      const [branch, stem] = fromEnd === 0 ? ['└─', '  '] : ['├─', '│ '];
      pending.push({ node: child, lead: indent + branch, indent: indent + stem });
    }
  }
  return lines;
}
