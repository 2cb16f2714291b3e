import { execSync } from 'node:child_process';
import { chmodSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';

// Standard output stays clean because `npm pack` runs this and prints its result there.
const run = (command) => execSync(command, { stdio: ['ignore', 'pipe', 'inherit'] });

// Ohm has no imports, so each grammar is bundled together with the one that it inherits from.
function bundleGrammars() {
  const read = (name) => readFileSync(`grammars/${name}`, 'utf8');
  mkdirSync('grammars/generated');
  for (const name of readdirSync('grammars')) {
    if (name.endsWith('.ohm') && name !== 'lexical.ohm') {
      writeFileSync(`grammars/generated/${name}`, read('lexical.ohm') + read(name));
    }
  }
  run('ohm generateBundles --withTypes --esm "grammars/generated/*.ohm"');
}

try {
  for (const folder of ['dist', 'grammars/generated']) rmSync(folder, { recursive: true, force: true });
  bundleGrammars();
  run('tsc');
  chmodSync('dist/cli.js', 0o755);
} catch (error) {
  console.error(String(error.stdout ?? error));
  process.exitCode = 1;
}
