import type { Plugin } from 'vite';

/** A cell watches every step of its machine, so the CPU's fast loop would be 7 kB that a page hardly runs. */
export const oneCpu: Plugin = {
  name: 'one-cpu',
  load: {
    filter: { id: /core\/z80\/generated\/fast\.ts$/ },
    handler: () => `export { runStepwise as runFast } from '../run-stepwise.ts';`,
  },
};
