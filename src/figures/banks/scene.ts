import type { Banking } from '../../../core/machines/description.ts';
import type { Moment } from '../../notebook/moment.ts';
import type { BanksLayout } from './layout.ts';
import type { BankWindow } from './model.ts';
import type { ThumbnailStyle } from './thumbnail.ts';

/** All that one picture is drawn from. */
export interface Scene {
  readonly moment: Moment;
  readonly banking: Banking;
  readonly windows: readonly BankWindow[];
  readonly latest: BankWindow | undefined;
  readonly layout: BanksLayout;
  readonly thumbnail: ThumbnailStyle;
}
