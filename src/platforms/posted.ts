/** The name of the entry in a message's menu, on both platforms. */
export const CONVERT_TO_CNF = 'Convert to CNF';

export const holdsRules = (text: string): boolean => /->|→|=>|:=/.test(text);

/** The request for a grammar that somebody has posted: its first code block with an arrow, or else all of it. */
export function convertPosted(posted: string): string {
  const fenced = posted.split('```').find((part, index) => index % 2 === 1 && holdsRules(part));
  const bare = posted
    .replace(/<@[!&]?\w+>/g, '')
    .replace(/^\s*\/[a-z]+\s/i, '')
    .replace(/\sword:\S*\s*$/, '');
  return `/cnf ${fenced === undefined ? bare.trim() : `\`\`\`${fenced}\`\`\``}`;
}
