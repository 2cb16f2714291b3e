import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { runProgram } from '../support/bot.js';

test('one request exits 0 when answered, even with "no", and 2 on bad input', async () => {
  expect(await runProgram(['/cyk S -> a word:b'])).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/^No/),
  });
  expect(await runProgram(['/cnf S a'])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('no arrow'),
  });
  expect(await runProgram(['--jsn', '/cnf S -> a'])).toMatchObject({ code: 2 });
});

test('run() resolves to what --json prints, and lets the process exit', async () => {
  for (const message of ['/cnf S -> aS | B', '/cnf S a']) {
    const script = `import { run } from 'sentential'; console.log(JSON.stringify(await run(${JSON.stringify(message)})))`;
    const printed = execFileSync(process.execPath, ['--input-type=module', '-e', script], {
      encoding: 'utf8',
    });
    expect(JSON.parse(printed)).toEqual(JSON.parse((await runProgram(['--json', message])).stdout));
  }
});

test('with no tokens the chat opens, and takes a pasted grammar as one message', async () => {
  const { code, stdout } = await runProgram([], {
    input: '/cnf S -> AB\nA -> a\nB -> b\n/cyk S -> a word:a\n',
  });
  expect(code).toBe(0);
  expect(stdout).toMatch(/terminal chat.*Already in Chomsky normal form · 3 rules.*Yes · a is in/s);
});

test('a half-made Slack set-up gets one line that says what to fix', async () => {
  const { code, stderr } = await runProgram([], { env: { SLACK_BOT_TOKEN: 'xoxb-1' } });
  expect(code).toBe(2);
  expect(stderr).toMatch(/^SLACK_APP_TOKEN is missing[^\n]*\n$/);
});

test('the chat offers its actions by number, and remembers the input', async () => {
  const { stdout } = await runProgram(['chat'], {
    input: '/cnf S -> aSb | ε\n1\naabb\n/words length:2\n/derive last word:ab\n',
  });
  expect(stdout).toMatch(/\[1\] Test a word.*derivation of aabb.*2 words up to length 2.*derivation of ab /s);
});

test('a solving command makes no database', async () => {
  expect(readdirSync((await runProgram(['/cnf S -> a'])).cwd)).toEqual([]);
});

test('one player is quizzed in the terminal, with no waiting', async () => {
  const { stdout } = await runProgram(['chat'], {
    input: '/quiz start sets questions:2\n1\n2\n/quiz scores\n',
  });
  expect(stdout).toMatch(
    /Question 1 of 2.*answer to question 1.*Question 2 of 2.*The round is over.*Your right answers/s,
  );
});
