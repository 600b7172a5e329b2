import { hex } from '../../../core/hex.ts';
import { counted } from './common.ts';

export const STACK = {
  heading: 'Stapel',
  start: 'de weg terug uit je programma',
  saved: 'bewaarde waarde',
  free: 'vrij',
  popped: 'is eraf, maar staat er nog',
  grows: 'De stapel groeit naar lagere adressen.',
  more: (words: number) =>
    `Hieronder ${words === 1 ? 'ligt' : 'liggen'} nog ${counted(words, 'woord', 'woorden')}.`,
  returnsTo: (label: string | undefined, address: number) => `terug naar ${label ?? hex(address, 4)}`,
  pushedBy(kind: 'push' | 'call' | 'interrupt', pc: number, pair = ''): string {
    const names = { push: `PUSH ${pair.toUpperCase()}`.trim(), call: 'CALL', interrupt: 'interrupt' };
    return `${names[kind]} op ${hex(pc, 4)}`;
  },
};
