import type { Chord, TypingPace } from '../../../chips/key-matrix.ts';
import { checkLine } from '../basic/text/check-line.ts';
import { assignedNames, tokenise } from '../basic/text/tokenise.ts';
import { TOKEN } from '../basic/text/tokens.ts';
import { ENTER, isLetter, QUOTE } from '../characters.ts';
import { ROM } from '../firmware/addresses.ts';
import { Ram } from '../firmware/ram.ts';
import type { Machine } from '../../machine.ts';
import { BANK_SIZE } from '../paging.ts';
import { FLAG, SYS } from '../system-variables.ts';
import type { Keyboard } from './keyboard.ts';
import { BREAK, BREAK_KEYS, chordOf, chordsOf, EDIT_KEY, keyOf, mainCode, typedCode } from './layout.ts';

export const ROM_PACE: TypingPace = { lead: 0, hold: 2, gap: 2, repeatGap: 6 };

export interface RomTypistState {
  /** The text of the line so far, and the codes that were pressed for it. */
  line: number[];
  pressed: number[];
  /** ENTER was pressed last, so what the editor still holds has been refused. */
  entered: boolean;
  quoted: boolean;
  quietFrames: number;
  /** The 128 starts in a menu. */
  atMenu: boolean;
  /** In this frame: how often FLAGS was read, and whether BASIC did any work. */
  polls: number;
  worked: boolean;
  hadNewKey: boolean;
  waitingFrames: number;
  emptyLooks: number;
}

/** Sinclair's editor makes keywords of letter keys by adding this at this place. */
const KEYWORD_OFFSET = { address: 0x0365, value: 0xa5 };
const POLLS_WHEN_WAITING = 200;
const FRAMES_TO_RELEASE = 4;
const FRAMES_UNTIL_IDLE = 3;
const LOOKS_UNTIL_IDLE = 7 * 1000;
/** BASIC reads this row after each statement, to see if BREAK is down. */
const BREAK_ROW = 0x7f;
/** What looks at the keys this early in a frame is the interrupt, not a program. */
const INTERRUPT_TSTATES = 3000;
/** A ROM that touches one of these is interpreting or printing. */
const SIGNS_OF_WORK: readonly number[] = [SYS.CH_ADD, SYS.S_POSN, SYS.SPOSNL, SYS.P_POSN];
const SEMICOLON = 0x3b;

/**
 * Types for a ROM that is not ours, by pressing keys. It knows nothing of that ROM but how it uses the system
 * variables: one that waits for a key reads FLAGS over and over and does nothing else.
 */
export class RomTypist {
  state: RomTypistState;
  private readonly ram: Ram;

  constructor(
    private readonly machine: Machine,
    private readonly keyboard: Keyboard,
    private readonly hasMenu: boolean,
  ) {
    this.ram = new Ram(machine.memory);
    const counts = { quietFrames: 0, polls: 0, waitingFrames: 0, emptyLooks: 0 };
    this.state = {
      line: [],
      pressed: [],
      entered: false,
      quoted: false,
      atMenu: hasMenu,
      worked: false,
      hadNewKey: false,
      ...counts,
    };
  }

  get inEditor(): boolean {
    return this.ram.word(this.ram.word(SYS.ERR_SP)) === ROM.editorError;
  }

  /** The user presses keys as well, so the line is no longer known. */
  forgetLine(): void {
    Object.assign(this.state, { line: [], pressed: [], entered: false, atMenu: false });
  }

  noteAccess(address: number): void {
    if (address === SYS.FLAGS) this.state.polls++;
    else if (SIGNS_OF_WORK.includes(address)) this.state.worked = true;
    else if (address === SYS.LAST_K && !this.inInterrupt && !this.tookKey) this.look();
  }

  notePortRead(port: number): void {
    const { state, keyboard } = this;
    if (this.machine.cpu.pc >= BANK_SIZE) return this.look();
    if (this.inInterrupt) return;
    if (port >> 8 !== BREAK_ROW || keyboard.text[0] === BREAK) this.look();
    if (port >> 8 === BREAK_ROW) return;
    state.emptyLooks = keyboard.isQuiet ? state.emptyLooks + 1 : 0;
  }

  /** A ROM that has just cleared the flag reads LAST_K for the old key, not for another. */
  private get tookKey(): boolean {
    return this.state.hadNewKey && !this.ram.is(FLAG.newKey);
  }

  private get inInterrupt(): boolean {
    return this.machine.tstates - this.machine.frameStart < INTERRUPT_TSTATES;
  }

  private look(): void {
    if (!this.inEditor && this.state.quietFrames >= FRAMES_TO_RELEASE) this.keyboard.look();
  }

  /** Once a frame. Tells whether the machine is idle. */
  tick(): boolean {
    const { state, keyboard, machine } = this;
    const pausing = machine.cpu.halted && machine.cpu.pc < BANK_SIZE && !state.worked;
    const polling = state.polls >= POLLS_WHEN_WAITING && !state.worked && !this.ram.is(FLAG.newKey);
    const waiting = polling || (pausing && machine.cpu.bc === 0);
    state.quietFrames = keyboard.matrix.isTyping ? 0 : state.quietFrames + 1;
    state.waitingFrames = waiting && keyboard.isQuiet && this.isLineDone() ? state.waitingFrames + 1 : 0;
    state.polls = 0;
    state.worked = false;
    state.hadNewKey = this.ram.is(FLAG.newKey);
    if (polling) state.emptyLooks = 0;
    if (polling && !keyboard.matrix.isTyping) this.typeNext();
    else if (pausing && state.quietFrames > FRAMES_TO_RELEASE + FRAMES_UNTIL_IDLE) this.look();
    return (
      state.waitingFrames >= FRAMES_UNTIL_IDLE || (keyboard.isQuiet && state.emptyLooks >= LOOKS_UNTIL_IDLE)
    );
  }

  private get isSinclairs(): boolean {
    return this.ram.peek(KEYWORD_OFFSET.address) === KEYWORD_OFFSET.value;
  }

  private get takesKeywords(): boolean {
    return this.inEditor && this.isSinclairs;
  }

  private isLineDone(): boolean {
    return this.state.line.length === 0 || String(this.wantedCodes()) === String(this.state.pressed);
  }

  private typeNext(): void {
    const { state, keyboard } = this;
    if (keyboard.text === '' && this.isLineDone()) return;
    if (state.atMenu) {
      state.atMenu = !this.press([chordOf(EDIT_KEY.down)!, chordOf(ENTER)!]);
    } else if (this.takesKeywords && state.entered && this.holdsText()) {
      this.press(chordsOf(EDIT_KEY.delete));
    } else if (this.takesKeywords) {
      this.typeInLine();
    } else {
      this.typeCharacter();
    }
  }

  /** For an editor that makes its own tokens, or a program. Such editors know GOTO, and not all know GO TO. */
  private typeCharacter(): void {
    const { state, keyboard } = this;
    this.forgetLine();
    if (!state.quoted && !this.ram.is(FLAG.input))
      keyboard.text = keyboard.text.replace(/^GO (?=TO|SUB)/, 'GO');
    const character = keyboard.text.slice(0, 1);
    const code = typedCode(character);
    const chords = code === undefined ? [] : this.chordsOfCharacter(code);
    if (!this.press(character === BREAK ? [BREAK_KEYS] : chords)) return;
    keyboard.text = keyboard.text.slice(1);
    if (code === QUOTE || code === ENTER) state.quoted = code === QUOTE && !state.quoted;
  }

  /** A 16K ROM that takes keywords letter by letter, as OpenSE does, needs no extended mode for [ and its kind. */
  private chordsOfCharacter(code: number): Chord[] {
    const chords = chordsOf(code);
    return chords.length === 2 && !this.hasMenu && !this.isSinclairs ? chords.slice(1) : chords;
  }

  private holdsText(): boolean {
    const { ram } = this;
    if (ram.is(FLAG.input) && !ram.is(FLAG.inputNumber)) return false;
    return ram.word(SYS.K_CUR) > ram.word(ram.is(FLAG.input) ? SYS.WORKSP : SYS.E_LINE);
  }

  private wantedCodes(): number[] {
    const { line } = this.state;
    if (this.ram.is(FLAG.input) && !this.ram.is(FLAG.inputNumber)) return line;
    if (line.at(-1) !== ENTER || this.ram.is(FLAG.input)) return tokenise(line).codes;
    const names = assignedNames(line.map((code) => String.fromCharCode(code)).join(''));
    return [...checkLine(line.slice(0, -1), [undefined, names]).tokenised.codes, ENTER];
  }

  /** Letters that turn out to be a keyword are deleted again, so text may come a character at a time. */
  private typeInLine(): void {
    const { state, keyboard } = this;
    state.entered = false;
    if (state.line.at(-1) !== ENTER) {
      for (const character of keyboard.takeLine()) {
        const code = typedCode(character);
        if (code === EDIT_KEY.delete) state.line.pop();
        else if (code !== undefined) state.line.push(code);
      }
    }
    const wanted = this.wantedCodes();
    const next = wanted[state.pressed.length];
    if (state.pressed.some((code, index) => code !== wanted[index])) {
      if (this.press(chordsOf(EDIT_KEY.delete))) state.pressed.pop();
    } else if (next !== undefined && this.press(this.chordsInMode(next))) {
      state.pressed.push(next);
      if (next === ENTER) Object.assign(state, { line: [], pressed: [], entered: true });
    }
  }

  /** Where the editor is in the wrong mode, a code that changes the mode goes first and is deleted afterwards. */
  private chordsInMode(code: number): Chord[] {
    const wantsKeyword = code >= TOKEN.NEW;
    const chords = wantsKeyword ? [[keyOf(String.fromCharCode(0x61 + code - TOKEN.NEW))]] : chordsOf(code);
    const inKeywordMode = !this.ram.is(FLAG.letterMode);
    if (inKeywordMode ? !isLetter(code) : !wantsKeyword) return chords;
    const tidy = [EDIT_KEY.left, EDIT_KEY.delete, EDIT_KEY.right].flatMap(chordsOf);
    return [...chordsOf(wantsKeyword ? TOKEN.THEN : SEMICOLON), ...chords, ...tidy];
  }

  /** The ROM follows two keys in KSTATE, until each has been up for a while. False if it would miss this one. */
  private press(chords: readonly Chord[]): boolean {
    const { matrix } = this.keyboard;
    if (chords.length === 0) return true;
    const followed = [SYS.KSTATE, SYS.KSTATE + 4]
      .map((set) => this.ram.peek(set))
      .filter((code) => code > 0 && code < 0x80);
    if (followed.length === 2 || followed.includes(mainCode(chords[0].at(-1)!))) return false;
    for (const chord of chords) matrix.queue(chord);
    matrix.tick();
    this.state.quietFrames = 0;
    return true;
  }

  snapshot(): RomTypistState {
    return copy(this.state);
  }

  restore(state: RomTypistState): void {
    this.state = copy(state);
  }
}

function copy(state: RomTypistState): RomTypistState {
  return { ...state, line: [...state.line], pressed: [...state.pressed] };
}
