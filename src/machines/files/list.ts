import type { Model } from '../../../core/machines/description.ts';
import { files as msx } from './msx.ts';
import { files as p2000t } from './p2000t.ts';
import { files as spectrum } from './spectrum.ts';
import type { FileSupport } from './support.ts';

/** The models that have files. Where a text could be for several, the first is chosen. */
export const FILE_SUPPORT: ReadonlyMap<Model, FileSupport> = new Map([
  ['p2000t', p2000t],
  ['msx', msx],
  ['spectrum', spectrum],
]);
