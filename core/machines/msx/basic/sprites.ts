import type { Operation } from '../../../basic/microsoft/dialect.ts';
import { fail } from '../../../basic/microsoft/errors.ts';
import type { Interpreter } from '../../../basic/microsoft/interpreter.ts';
import { codesOf, textOf } from '../../../basic/microsoft/text/lexicon.ts';
import type { Translator } from '../../../basic/microsoft/translate/translator.ts';
import { SPRITE_COUNT } from '../../../chips/tms9918-layout.ts';
import { HIGHEST_COLOUR, type Point } from '../bios/pixels.ts';
import { spriteAttributeAddress, spritePatternAddress, spritePatternSize } from '../bios/screen-modes.ts';
import { MODE, screenMode } from '../bios/text-screen.ts';
import { readVram, readVramBytes, writeVram, writeVramBytes } from '../bios/vram.ts';
import { firstPoint } from './drawing.ts';
import { indexUpTo, msxOf, optionalArguments, withByte } from './operations.ts';

/** The four bytes of a sprite. */
const [Y, X, PATTERN, COLOUR] = [0, 1, 2, 3];
/** In the colour byte: the sprite stands this much further left. */
const EARLY_CLOCK = { bit: 0x80, shift: 32 };

const needSprites: Operation = (basic) => screenMode(basic) === MODE.text40 && fail('illegalCall');

/** From the dollar sign of SPRITE$. */
export function setSpritePattern(t: Translator): void {
  t.emit(needSprites);
  t.expect('$');
  indexUpTo(t, 0xff);
  t.expect('=');
  t.string();
  t.emit((basic) => {
    const msx = msxOf(basic);
    const size = spritePatternSize(msx);
    const bytes = codesOf(basic.popText().slice(0, size).padEnd(size, '\0'));
    writeVramBytes(msx, spritePatternAddress(msx, basic.popByte()), bytes);
  });
}

export function spritePattern(t: Translator): void {
  t.expect('$');
  indexUpTo(t, 0xff);
  t.emit((basic) => {
    const msx = msxOf(basic);
    basic.pushText(
      textOf(readVramBytes(msx, spritePatternAddress(msx, basic.popByte()), spritePatternSize(msx))),
    );
  });
}

/** Of the sprite whose address lies on the value stack. Only the bits of `mask` change. */
function setAttribute(basic: Interpreter, offset: number, value: number, mask = 0xff): void {
  const address = basic.top<number>() + offset;
  const kept = readVram(msxOf(basic), address) & ~mask;
  writeVram(msxOf(basic), address, kept | (value & mask));
}

function place(t: Translator): void {
  firstPoint(t);
  t.emit((basic) => {
    const { x, y } = basic.take<Point>();
    setAttribute(basic, Y, y);
    setAttribute(basic, X, x < 0 ? x + EARLY_CLOCK.shift : x);
    setAttribute(basic, COLOUR, x < 0 ? EARLY_CLOCK.bit : 0, 0xf0);
  });
}

/** From behind PUT SPRITE. */
export function putSprite(t: Translator): void {
  t.emit(needSprites);
  withByte(SPRITE_COUNT - 1, (basic, sprite) => basic.keep(spriteAttributeAddress(msxOf(basic), sprite)))(t);
  t.expect(',');
  optionalArguments(
    t,
    place,
    withByte(HIGHEST_COLOUR, (basic, colour) => setAttribute(basic, COLOUR, colour, 0x7f)),
    withByte(0xff, (basic, pattern) => {
      const first = (pattern * spritePatternSize(msxOf(basic))) / 8;
      setAttribute(basic, PATTERN, first <= 0xff ? first : fail('illegalCall'));
    }),
  );
}
