/** CYK as a textbook states it, for a grammar in Chomsky normal form and a word that is not empty. */
export function plainCyk({ start, rules }, word) {
  const pairs = rules.filter(({ body }) => body.length === 2);
  const table = word.map((symbol) => [
    new Set(rules.filter(({ body }) => body[0]?.terminal === symbol).map(({ head }) => head)),
  ]);
  for (let span = 1; span < word.length; span++) {
    for (let first = 0; first + span < word.length; first++) {
      const cell = new Set();
      for (let split = 0; split < span; split++) {
        const [left, right] = [table[first][split], table[first + split + 1][span - split - 1]];
        for (const { head, body } of pairs)
          if (left.has(body[0].variable) && right.has(body[1].variable)) cell.add(head);
      }
      table[first][span] = cell;
    }
  }
  return table[0][word.length - 1].has(start);
}

/** Applies every rule to every known word until nothing new of at most this length appears. */
export function plainWords({ start, variables, rules }, longest) {
  const known = new Map(variables.map((name) => [name, new Set()]));
  for (let grew = true; grew; ) {
    grew = false;
    for (const { head, body } of rules) {
      let words = new Set(['']);
      for (const { variable, terminal } of body) {
        const longer = new Set();
        for (const word of words) {
          for (const ending of variable ? known.get(variable) : [terminal])
            if (word.length + ending.length <= longest) longer.add(word + ending);
        }
        words = longer;
      }
      for (const word of words) grew = known.get(head).size < known.get(head).add(word).size || grew;
    }
  }
  return known.get(start);
}
