import { createRequire } from 'node:module';

const loaders: (() => unknown)[] = [];

/** Building an Ohm grammar takes longer than most requests do, so each is built when it is first needed. */
export function parserFor<Bundle, Parser>(name: string, build: (bundle: Bundle) => Parser): () => Parser {
  let parser: Parser | undefined;
  const load = (): Parser => {
    parser ??= build(createRequire(import.meta.url)(`../../grammars/generated/${name}.ohm-bundle.js`));
    return parser;
  };
  loaders.push(load);
  return load;
}

export function loadEveryParser(): void {
  for (const load of loaders) load();
}
