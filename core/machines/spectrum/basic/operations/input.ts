import { ENTER } from '../../characters.ts';
import { ROM } from '../../firmware/addresses.ts';
import { inputAddress, openStream, STREAM } from '../../firmware/channels.ts';
import { edit, lineCodes, lineStart, replaceLine, showLine, startAfresh } from '../../firmware/editor.ts';
import { report } from '../../firmware/reports.ts';
import { clearWorkspace, reserveWorkspace } from '../../firmware/room.ts';
import type { Runtime } from '../../firmware/runtime.ts';
import { allowScrolls, clearLowerScreen, FIRST_PLACE, moveTo, positionAt } from '../../firmware/screen.ts';
import { FLAG, SYS } from '../../system-variables.ts';
import { skipBlanksAt } from '../program.ts';
import { listingFault } from '../text/check-line.ts';
import type { Type } from '../text/expression.ts';
import { tokenise } from '../text/tokenise.ts';
import { TOKEN } from '../text/tokens.ts';
import { evaluateAt } from './nesting.ts';

/** An answer is an expression of some type, or a line that is taken as it is. */
type Answer = Type | 'line';

function stops(zx: Runtime): boolean {
  return zx.peek(skipBlanksAt(zx, lineStart(zx))) === TOKEN.STOP;
}

/** An answer that is no expression stays in the editor, with the fault marked. */
function isAcceptable(zx: Runtime, type: Type): boolean {
  const typed = lineCodes(zx);
  const tokenised = tokenise(typed);
  const cursor = zx.word(SYS.K_CUR);
  if (!replaceLine(zx, tokenised.codes)) report('outOfMemory');
  if (type === 'string') zx.setWord(SYS.K_CUR, cursor);
  const { fault } = zx.translations.at(lineStart(zx), `typed ${type}`);
  if (!fault || stops(zx)) return true;
  zx.setWord(SYS.X_PTR, lineStart(zx) + fault.at);
  zx.state.refused = listingFault(fault, tokenised, typed);
  return false;
}

function useAnswer(zx: Runtime, answer: Answer): void {
  const address = lineStart(zx);
  const { length } = lineCodes(zx);
  if (answer !== 'line' && stops(zx)) report('stopInInput');
  zx.poke(SYS.FLAGX, 0);
  if (answer === 'line') zx.stack.pushText({ address, length });
  else evaluateAt(zx, address, `typed ${answer}`, answer);
}

export const INPUT = {
  startInput(zx: Runtime): void {
    openStream(zx, STREAM.input);
    clearLowerScreen(zx);
    zx.poke(SYS.TV_FLAG, FLAG.lowerScreen[1]);
  },

  /** Leaves the answer on the calculator stack. */
  ask(zx: Runtime, answer: Answer): void {
    clearWorkspace(zx);
    zx.poke(reserveWorkspace(zx, 1), ENTER);
    zx.set(FLAG.input, true);
    zx.set(FLAG.inputNumber, answer === 'number');
    zx.set(FLAG.inputLine, answer === 'line');
    zx.poke(SYS.X_PTR + 1, 0);
    startAfresh(zx);
    if (inputAddress(zx) === ROM.keyInput) zx.start([['editAnswer', answer]]);
    else zx.start([['waitKey'], ['addToAnswer', answer]]);
  },

  editAnswer(zx: Runtime, answer: Answer): void {
    if (!edit(zx)) return;
    if (answer !== 'line' && !isAcceptable(zx, answer)) return zx.repeatAt(ROM.editing);
    // First as it stood before ENTER: a cursor at the end of a row makes the lower screen grow.
    showLine(zx, true);
    showLine(zx, false);
    moveTo(zx, positionAt(zx, SYS.ECHO_E));
    useAnswer(zx, answer);
  },

  /** For a channel other than the keyboard. A has the next code. */
  addToAnswer(zx: Runtime, answer: Answer): void {
    const codes = lineCodes(zx);
    if (zx.cpu.a === ENTER) return useAnswer(zx, answer);
    codes.splice(codes.length - (answer === 'string' ? 1 : 0), 0, zx.cpu.a);
    if (!replaceLine(zx, codes)) report('outOfMemory');
    zx.start([['waitKey'], ['addToAnswer', answer]]);
  },

  endInput(zx: Runtime): void {
    const position = positionAt(zx, SYS.S_POSN);
    const lowerRows = zx.peek(SYS.DF_SZ);
    zx.set(FLAG.lowerScreen, false);
    moveTo(zx, lowerRows < position.line ? position : { line: lowerRows, place: FIRST_PLACE });
    allowScrolls(zx);
    clearLowerScreen(zx);
  },
};
