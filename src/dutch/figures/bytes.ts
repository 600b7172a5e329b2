import type { Field } from '../../../core/basic/system.ts';
import { hex } from '../../../core/hex.ts';
import { inHex } from './common.ts';

const ROLES: Readonly<Record<Field['role'], string>> = {
  link: 'volgende regel',
  lineNumber: 'regelnummer',
  length: 'lengte',
  token: '',
  text: '',
  number: 'getal',
  end: 'einde',
  type: 'soort',
  name: 'naam',
  dimension: 'afmeting',
  pointer: 'wijst naar',
  value: '',
  limit: 'tot',
  step: 'stap',
  statement: 'opdracht',
};
const LONGEST_CAPTION = 60;

export const BYTES = {
  ownProgram: 'Jouw programma als bytes',
  noProgram: 'Er staat nog geen programma in het geheugen.',
  data: 'gegevens',
  from: (address: number) => `Bytes vanaf ${inHex(address)}`,
  cut: (most: number) => `Je ziet de eerste ${most} bytes.`,
  line: (number: number) => `regel ${number}`,
  basicField({ role, text, target }: Field): string {
    if (text !== '' && text.trim() === '') return text.length === 1 ? 'spatie' : 'spaties';
    const shown = target === undefined ? text.trim() : hex(target, 4);
    const short = shown.length > LONGEST_CAPTION ? `${shown.slice(0, LONGEST_CAPTION)}…` : shown;
    return `${ROLES[role]} ${short}`.trim();
  },
};
