export const G1 = 'S -> aS | bS | B; B -> bb | C | λ; C -> cC | λ';
export const G2 = 'S -> AS | A; A -> aA | bB | C; B -> bB | b; C -> cC | B';
export const G3 = 'S -> AA | CD | bB; A -> aA | a; B -> bB | bC; C -> cB; D -> dD | d';
export const G4 = 'S -> A | ABa | AbA; A -> Aa | λ; B -> Bb | BC; C -> CB | CA | bB';
export const G4_IN_CNF = "S -> AA' | a | A T1 | B'A | AB' | b | λ; A -> AA' | a; T1 -> B'A; A' -> a; B' -> b";
