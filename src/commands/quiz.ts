import { usageError } from '../notation/source.js';
import { prose } from '../reply/prose.js';
import { type Command, exampleOf } from './command.js';
import { actionNames, intending, oneOf, type QuizIntent } from './intent.js';
import { DIFFICULTIES, TOPIC_GROUPS, TOPICS } from './topics.js';

const TOPIC_NAMES = [...TOPICS, ...Object.keys(TOPIC_GROUPS), 'course'];

export const quiz: Command = {
  name: 'quiz',
  summary: 'Quiz a study group, or practise by yourself',
  input: { name: 'action', description: 'start, stop, scores or practice', required: true },
  options: [
    { name: 'topic', description: 'What to ask about; a mixture if left out', choices: TOPIC_NAMES },
    { name: 'difficulty', description: 'Medium if left out', choices: DIFFICULTIES },
    { name: 'questions', description: 'How many; 5 if left out', range: [1, 20] },
    {
      name: 'seconds',
      description: 'For each question; 60 if left out, or 180 for a written answer',
      range: [5, 900],
    },
  ],
  subcommands: [
    { usage: 'start', summary: 'Start a round in a thread' },
    { usage: 'stop', summary: "End this channel's round" },
    { usage: 'scores', summary: "Show the week's scores, those in all, and your own by topic" },
    { usage: 'practice', summary: 'Get a private question, most likely on what you got wrong' },
  ],
  example: 'start topic:sets questions:3',
  allowedIn: 'marking',
  solve(given) {
    const [first = '', ...bare] = given.optionalInput.toLowerCase().split(/\s+/);
    const action = oneOf(
      first.replace('practise', 'practice'),
      actionNames(quiz),
      exampleOf(quiz),
    ) as QuizIntent['action'];
    const words = bare.map((word) => oneOf(word, [...TOPIC_NAMES, ...DIFFICULTIES], exampleOf(quiz)));
    const chosen = (name: string, choices: readonly string[]): string | undefined =>
      given.choice(name, choices) ?? words.find((word) => choices.includes(word));
    const topic = chosen('topic', TOPIC_NAMES);
    if (action === 'practice' && topic === 'course')
      throw usageError(
        prose`The course's own exercises come only in a round: ${'/quiz start topic:course'}.`,
      );
    const difficulty = chosen('difficulty', DIFFICULTIES);
    const level = difficulty === 'easy' ? 0 : difficulty === 'hard' ? 2 : 1;
    return intending({
      command: 'quiz',
      action,
      topic,
      level,
      questions: given.number('questions') ?? 5,
      seconds: given.number('seconds'),
    });
  },
};
