import { prose } from '../../reply/prose.js';
import type { Grammar } from '../../theory/grammar/model.js';
import type { Notes } from '../source.js';
import { jflapGrammar } from './grammar.js';
import { badFile, readXml, structure, textAt } from './xml.js';

export function readJflap(text: string, notes: Notes): Grammar {
  const root = readXml(text);
  const type = textAt(root, 'type');
  if (type === 'grammar' || structure(root, 'grammar')) return jflapGrammar(root, notes);
  throw badFile(prose`This JFLAP file holds no grammar.`);
}
