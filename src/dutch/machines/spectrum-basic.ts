import type { BasicWording } from '../machine-wording.ts';
import { FUNCTIONS } from './spectrum-functions.ts';
import { REPORTS } from './spectrum-reports.ts';
import { STATEMENTS } from './spectrum-statements.ts';

export const basicWording: BasicWording = { keywords: { ...STATEMENTS, ...FUNCTIONS }, errors: REPORTS };
