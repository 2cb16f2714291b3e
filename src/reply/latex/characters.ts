import type { Token } from '../document.js';

const pairs = (list: string): [string, string][] =>
  list.split(' ').map((entry) => [entry.slice(0, 1), entry.slice(1)]);

const MATH = new Map(
  pairs(
    'αalpha βbeta γgamma δdelta εvarepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu νnu ξxi πpi ρrho σsigma τtau ' +
      'υupsilon φphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΠPi ΣSigma ΦPhi ΨPsi ΩOmega →rightarrow ←leftarrow ' +
      '⇒Rightarrow ∅emptyset ∪cup ∩cap ∈in ∉notin ×times ·cdot ∘circ ÷div ¬neg ∧wedge ∨vee ≤leq ≥geq ≠neq ≡equiv ' +
      '⊢vdash ⊔sqcup ⊥bot √surd ⟨langle ⟩rangle …ldots ⋮vdots −mathord{-} ′mathord{}^\\prime ⁺mathord{}^+',
  ),
);
const IN_TEXT = new Map(pairs("–-- —--- ‘` ’' “`` ”''"));
const ACCENTED = /[À-ÏÑ-ÖØ-Ýß-ïñ-öø-ýÿ]/;

/** Whatever pdfLaTeX has no glyph for is given by its code point, so the file always compiles. */
function other(character: string): string {
  const math = MATH.get(character);
  if (math) return `\\ensuremath{\\${math}}`;
  if (ACCENTED.test(character)) return character;
  return (
    IN_TEXT.get(character) ?? `{[U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}]}`
  );
}

/** Typewriter type has every ASCII sign at its own code, so no sign of a user's is ever active. */
export function code(text: string): string {
  const escaped = text.replace(/[^A-Za-z\d(),.+*=/;:]/gu, (character) => {
    if (/\s/.test(character)) return '\\ ';
    if (character === "'") return '{\\char13}';
    return /[!-~]/.test(character) ? `{\\char${character.charCodeAt(0)}}` : other(character);
  });
  return `\\texttt{${escaped}}`;
}

export function words(text: string): string {
  return text.replace(/[^A-Za-z\d (),.+*=/;:?!'-]/gu, (character) =>
    /[ -~]/.test(character) ? code(character) : other(character),
  );
}

/** For math mode. */
export function symbol({ text, role }: Token): string {
  const [, letter, subscript, primes] =
    (role === 'variable' && /^([A-Za-z])_?((?<=_)\w+|\d[A-Za-z\d]*|)('*)$/.exec(text)) || [];
  if (letter && !subscript?.includes('_')) return `${letter}${subscript ? `_{${subscript}}` : ''}${primes}`;
  return role === 'variable' ? `\\textit{${words(text)}}` : code(text);
}
