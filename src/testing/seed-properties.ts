import { configureGlobal } from 'fast-check';

// A property test that fails must fail again on the next run.
configureGlobal({ seed: 20_261, numRuns: 200 });
