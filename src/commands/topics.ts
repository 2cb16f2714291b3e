export const TOPICS = [
  'nullable',
  'chain',
  'term',
  'reach',
  'cyk',
  'member',
  'form',
  'mistake',
  'cnf',
  'grammar',
  'regex',
  'pump',
] as const;
export type Topic = (typeof TOPICS)[number];

export const TOPIC_GROUPS: Record<string, readonly Topic[]> = {
  sets: ['nullable', 'chain', 'term', 'reach'],
  regular: ['regex', 'pump'],
};

export const DIFFICULTIES = ['easy', 'medium', 'hard'] as const;

export const EXERCISE_TASKS = ['grammar', 'cnf', 'gnf', 'regex', 'dfa', 'minimize'] as const;
