import { codeOf } from '../../core/machines/p2000t/characters.ts';

export { characterOf } from '../../core/machines/p2000t/characters.ts';

/** The code for a typed character: without its accent, and with straight quotes. */
export function typedCode(character: string): number | undefined {
  const plain = character.replace(/[“”„]/, '"').replace(/[‘’]/, "'").replace('\u00a0', ' ');
  return codeOf(plain) ?? codeOf(plain.normalize('NFD')[0]);
}
