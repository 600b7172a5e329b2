import { plainText } from '../../../core/basic/listing-text.ts';
import type { KeyboardDescription } from '../../../core/machines/description.ts';
import type { Machine } from '../../../core/machines/machine.ts';
import { SCREEN_MESSAGES as MESSAGES } from '../../dutch/screen.ts';
import type { Moment } from '../../notebook/moment.ts';
import { KeyHand } from './key-hand.ts';

const MOST_PASTED = 50_000;
/** More than a word at once is a paste, whichever way it came. */
const MOST_TAPPED = 20;
/** With more strokes than this waiting at the prompt, the keys have fallen behind the reader. */
const LONGEST_BACKLOG = 8;
/** A machine that waited for a key this many frames ago is still being typed into. */
const TYPING_FRAMES = 25;
const FRAME_MS = 20;
const NAMED_CHARACTERS: Readonly<Record<string, string>> = { Enter: '\n', Backspace: '\b' };
const LOOKALIKES: Readonly<Record<string, string>> = { '…': '...', '—': '-', '×': '*', '«': '"', '»': '"' };

type KeyEvent = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'altKey' | 'getModifierState'>;
type Standing = Pick<Moment, 'machine' | 'pace' | 'waiting'>;

function pressesFor(keyboard: KeyboardDescription, character: string): readonly (readonly number[])[] {
  const keys = character === '\b' ? keyboard.namedKeys.Backspace : keyboard.keysFor(character);
  return keys ? [keys] : (keyboard.pressesFor?.(character) ?? []);
}

/** The arrows move a joystick too, and the space bar and M are its buttons. */
function joystickKeyFor(
  key: number,
  { joystick, namedKeys, keysFor }: KeyboardDescription,
): number | undefined {
  if (!joystick) return undefined;
  const { ArrowUp, ArrowDown, ArrowLeft, ArrowRight } = namedKeys;
  const twins = [ArrowUp, ArrowDown, ArrowLeft, ArrowRight, keysFor(' '), keysFor('m')];
  const { up, down, left, right, buttons } = joystick;
  return [up, down, left, right, ...buttons][twins.findIndex((keys) => keys?.[0] === key)];
}

/** Takes a PC's, a phone's or a drawn keyboard to a machine. It goes by character, and presses the keys that give it. */
export class Typist {
  /** Shift keys that stay down for the next key. */
  latched: readonly number[] = [];
  /** Why the last text did not go in. */
  notice = '';

  private standing: Standing | undefined;
  private frame = 0;
  private framesSinceWaiting = Infinity;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private readonly hand = new KeyHand({
    set: (key, down) => this.setKey(key, down),
    type: (text) => this.change((machine) => machine.type(text)),
    prefersText: (backlog) => this.prefersText(backlog),
    takesOneKey: () => this.framesSinceWaiting < TYPING_FRAMES && !this.runsBasic,
  });

  constructor(
    private readonly change: (action: (machine: Machine) => void) => void,
    /** `latched` or `notice` may have changed. */
    private readonly onChange: () => void,
  ) {}

  /** Call with each new moment. */
  follow(standing: Standing): void {
    const frames = Math.max(0, standing.machine.frame - this.frame);
    this.standing = standing;
    this.frame = standing.machine.frame;
    this.framesSinceWaiting = standing.waiting ? 0 : this.framesSinceWaiting + frames;
    this.hand.advance(frames);
    this.keepTime();
  }

  /** Whether the key was for the machine. Tab and the browser's shortcuts are not, so the focus is never trapped. */
  keyDown(event: KeyEvent): boolean {
    const { keyboard } = this;
    const { key, ctrlKey, altKey, metaKey } = event;
    // Some browsers report AltGr as Ctrl and Alt.
    const isAltGr = event.getModifierState('AltGraph') || (ctrlKey && altKey && /^[^a-z\d]$/i.test(key));
    if (!keyboard || key === 'Tab' || ((ctrlKey || altKey || metaKey) && !isAltGr)) return false;
    const id = event.code || key;
    const named = keyboard.namedKeys[key];
    if (named) this.press(id, named, NAMED_CHARACTERS[key]);
    else if ([...key].length === 1) this.tap(key, id);
    else return false;
    return true;
  }

  keyUp({ code, key }: KeyEvent): void {
    this.release(code || key);
  }

  /** Text from a phone's keyboard or a dead key; `\b` deletes. With an `id`, a single key stays down. */
  tap(text: string, id?: string): void {
    const { keyboard } = this;
    if (text.length > MOST_TAPPED && !text.includes('\b')) return this.paste(text);
    const characters = [...this.typeable(text)];
    for (const character of characters) {
      const presses = keyboard ? pressesFor(keyboard, character) : [];
      if (id !== undefined && characters.length === 1 && presses.length === 1)
        return this.press(id, presses[0], character);
      if (presses.length > 1 && !this.isMending) this.hand.type(character);
      else for (const keys of presses) this.strike(keys, presses.length === 1 ? character : undefined);
    }
  }

  /** The machine takes the text at its own pace, so nothing is dropped. */
  paste(text: string): void {
    if (text.length > MOST_PASTED) return this.report(MESSAGES.tooLong(MOST_PASTED));
    this.hand.type(this.typeable(text.replace(/[\ufeff\u200b\u00ad]/g, '').split('\x1a')[0]));
    this.keepTime();
  }

  press(id: string, keys: readonly number[], character?: string): void {
    const { latched } = this;
    this.latched = [];
    this.hand.press(
      latched.length > 0 ? { id, keys: [...latched, ...keys.slice(-1)] } : { id, keys, character },
    );
    this.keepTime();
    this.onChange();
  }

  release(id: string): void {
    this.hand.release(id);
    this.keepTime();
  }

  releaseAll(): void {
    this.hand.releaseAll();
    this.keepTime();
  }

  toggleLatch(key: number): void {
    const { latched } = this;
    this.latched = latched.includes(key) ? latched.filter((other) => other !== key) : [...latched, key];
    this.onChange();
  }

  private get keyboard(): KeyboardDescription | undefined {
    return this.standing?.machine.description.keyboard;
  }

  private get runsBasic(): boolean {
    return this.standing?.machine.basic?.status().activity === 'running';
  }

  /** The editor has refused a line. Keys mend it, where text would replace it. */
  private get isMending(): boolean {
    return this.standing?.machine.basic?.status().refused !== undefined;
  }

  private strike(keys: readonly number[], character: string | undefined): void {
    this.press('tap', keys, character);
    this.release('tap');
  }

  private prefersText(backlog: number): boolean {
    if (!this.standing || this.runsBasic || this.isMending) return false;
    const { machine, pace, waiting } = this.standing;
    const isDeaf = machine.suspended !== undefined && machine.cpu.iff1 === 0;
    if (waiting && (pace !== 'flowing' || isDeaf)) return true;
    const isAtPrompt =
      machine.basic?.status().activity === 'prompt' && this.framesSinceWaiting < TYPING_FRAMES;
    return (isAtPrompt && backlog > LONGEST_BACKLOG) || machine.hasTextToType?.() === true;
  }

  /** The text in characters that the machine has keys for. Nothing, and a notice, if it lacks one. */
  private typeable(text: string): string {
    const { keyboard } = this;
    if (!keyboard) return '';
    const exists = (candidate: string): boolean =>
      [...candidate].every((character) => pressesFor(keyboard, character).length > 0);
    const characters = [...plainText(text.normalize()).replace(/\r\n?|[\u2028\u2029]/g, '\n')];
    const nearest = new Map<string, string | undefined>();
    for (const character of new Set(characters)) {
      const withoutAccent = character.normalize('NFD')[0];
      nearest.set(character, [character, LOOKALIKES[character] ?? withoutAccent].find(exists));
    }
    const unknown = characters.find((character) => nearest.get(character) === undefined);
    this.report(unknown ? MESSAGES.noKey(unknown) : '');
    return unknown ? '' : characters.map((character) => nearest.get(character)).join('');
  }

  private report(notice: string): void {
    this.notice = notice;
    this.onChange();
  }

  private setKey(key: number, down: boolean): void {
    const twin = this.keyboard && joystickKeyFor(key, this.keyboard);
    this.change((machine) => {
      machine.setKey(key, down);
      if (twin !== undefined) machine.setKey(twin, down);
    });
  }

  /** While the machine's own time stands still, the wall clock lets go of the keys. */
  private keepTime(): void {
    if (!this.hand.isBusy || this.standing?.pace === 'flowing' || this.timer !== undefined) return;
    this.timer = setTimeout(() => {
      this.timer = undefined;
      this.hand.advance(1);
      this.keepTime();
    }, FRAME_MS);
  }
}
