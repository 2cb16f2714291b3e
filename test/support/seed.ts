import fc from 'fast-check';

// A fixed seed keeps CI repeatable. SEED and RUNS widen the search on a developer's machine.
fc.configureGlobal({
  seed: Number(process.env.SEED ?? 1959),
  includeErrorInReport: true,
  numRuns: Number(process.env.RUNS ?? 150),
});
