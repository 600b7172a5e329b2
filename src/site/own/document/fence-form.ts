import { FIGURE } from '../../../notebook/format/choices.ts';
import { readFence } from '../../../notebook/format/fence.ts';
import { fenced, fenceParts } from './fences.ts';

/** A fenced cell as the fields in which the reader changes it. */
export interface FenceForm {
  readonly kind: string;
  readonly name: string;
  /** As they were written, with their arguments; undefined if the cell names none. */
  readonly figures: readonly string[] | undefined;
  /** The other settings and flags. */
  readonly settings: string;
  readonly body: string;
}

const SHOWN = /(?:^|\s)toon\s*=\s*(?:["“”„]([^"“”„]*)["“”„]|(\S*))/i;

export const figuresIn = (text: string): string[] => text.replaceAll('"', '').match(FIGURE) ?? [];
export const figureName = (written: string): string => written.split('(', 1)[0].toLowerCase();

export function formOf(text: string): FenceForm {
  const { info, body } = fenceParts(text);
  const { kind, name = '' } = readFence(info, body, 0, []);
  const shown = SHOWN.exec(info);
  const rest = info.replace(SHOWN, '').replace(name ? /^\S+\s+\S+/ : /^\S+/, '');
  const figures = shown ? figuresIn(shown[1] ?? shown[2]) : undefined;
  return { kind, name, figures, settings: rest.trim(), body };
}

export function textOfForm({ kind, name, figures, settings, body }: FenceForm): string {
  const shown = figures ? `toon="${figures.join(' ')}"` : '';
  const words = [kind, name.trim().replace(/\s+/g, '_'), settings.trim(), shown];
  return fenced({ info: words.filter(Boolean).join(' '), body });
}
