import type { Graph, Table, TreeNode, Trees } from '../document.js';
import { code, symbol } from './characters.js';

const fitted = (content: string[]): string => ['\\fitted{%', ...content, '}'].join('\n');
const tikz = (options: string, commands: string[]): string =>
  fitted([`\\begin{tikzpicture}[${options}]`, ...commands, '\\end{tikzpicture}']);

export function table({ rows, labels }: Table): string {
  const columns = Math.max(...rows.map((row) => row.length));
  const lines = rows.map((row) => `${row.map(code).join(' & ')} \\\\`);
  lines.splice(labels === 'first' ? 1 : -1, 0, '\\hline');
  return fitted([`\\begin{tabular}{l|${'l'.repeat(columns - 1)}}`, ...lines, '\\end{tabular}']);
}

/** Leaves stand side by side, and a parent above the middle of its children. */
export function trees({ roots }: Trees): string {
  const commands: string[] = [];
  let right = 0;
  const place = ({ token, children }: TreeNode, depth: number): { name: string; x: number } => {
    const below = children.map((child) => place(child, depth + 1));
    const width = below.length === 0 ? 0.5 + 0.2 * Math.min(token.text.length, 20) : 0;
    right += width;
    const x = below.length === 0 ? right - width / 2 : ((below[0]?.x ?? 0) + (below.at(-1)?.x ?? 0)) / 2;
    const name = `n${commands.length}`;
    commands.push(`\\node (${name}) at (${x.toFixed(2)},${-depth}) {$${symbol(token)}$};`);
    for (const child of below) commands.push(`\\draw (${name}) -- (${child.name});`);
    return { name, x };
  };
  for (const root of roots) {
    place(root, 0);
    right += 1;
  }
  return tikz('y=0.9cm', commands);
}

/** States stand on a circle, where no edge can pass through one. */
export function graph({ nodes, edges }: Graph): string {
  const radius = Math.max(1.6, 0.55 * nodes.length).toFixed(1);
  const angle = (index: number): number => Math.round(180 - (360 * index) / nodes.length);
  return tikz('>=stealth, auto', [
    ...nodes.flatMap(({ label, start, accepting }, index) => [
      `\\node[draw, circle${accepting ? ', double' : ''}] (n${index}) at (${angle(index)}:${radius}) {${code(label)}};`,
      ...(start ? [`\\draw[<-] (n${index}) -- ++(${angle(index) + 70}:1);`] : []),
    ]),
    ...edges.map(({ from, to, labels }) => {
      const path =
        from === to ? `loop, out=${angle(from) + 20}, in=${angle(from) - 20}, looseness=8` : 'bend left=15';
      return `\\draw[->] (n${from}) to[${path}] node[align=center] {${labels.map(code).join('\\\\')}} (n${to});`;
    }),
  ]);
}
