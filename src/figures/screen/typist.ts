import { plainText } from '../../../core/basic/listing-text.ts';
import type { Machine } from '../../../core/machines/machine.ts';
import { KeyHand } from './key-hand.ts';

const MOST_PASTED = 50_000;

/** Takes the PC's or the phone's keyboard to a machine: by character at a prompt, as held keys in a running program. */
export class Typist {
  readonly hand: KeyHand;

  constructor(
    private readonly machine: () => Machine | undefined,
    private readonly change: (action: (machine: Machine) => void) => void,
    private readonly report: (message: string) => void,
  ) {
    this.hand = new KeyHand(change);
  }

  /** Tab and the browser's shortcuts are left alone, so the focus is never trapped. */
  keyDown(event: KeyboardEvent): void {
    const machine = this.machine();
    const keyboard = machine?.description.keyboard;
    const isShortcut =
      (event.ctrlKey || event.metaKey || event.altKey) && !event.getModifierState('AltGraph');
    if (!machine || !keyboard || isShortcut || event.key === 'Tab' || event.isComposing) return;
    const character = event.key === 'Enter' ? '\n' : event.key;
    const isCharacter = character.length === 1;
    const keys = keyboard.namedKeys[event.key] ?? (isCharacter ? keyboard.keysFor(character) : undefined);
    const isPrompted = (machine.basic?.status().activity ?? 'prompt') !== 'running' && machine.cpu.iff1 === 1;
    if (isCharacter && (isPrompted || !keys)) this.type(character);
    else if (keys) this.hand.press(event.code, keys);
    else return;
    event.preventDefault();
  }

  /** Text from a phone's keyboard, a dead key or the clipboard. */
  type(text: string): void {
    const keyboard = this.machine()?.description.keyboard;
    const plain = plainText(text).replace(/\r\n?/g, '\n').replaceAll('\t', ' ');
    const unknown = [...plain].find((character) => character !== '\n' && !keyboard?.keysFor(character));
    if (plain.length > MOST_PASTED) this.report(`Je kunt hoogstens ${MOST_PASTED} tekens tegelijk plakken.`);
    else if (unknown) this.report(`Deze machine heeft geen toets voor ‘${unknown}’. Er is niets getypt.`);
    else {
      this.report('');
      this.change((machine) => machine.type(plain));
    }
  }

  tap(name: string): void {
    this.hand.press(name, this.machine()?.description.keyboard?.namedKeys[name] ?? []);
    this.hand.release(name);
  }
}
