import { MACHINES } from '../../machines/list.ts';
import type { LiveProgram, Playback } from '../../notebook/live/live-program.ts';
import { lineOfAddress, lineOfBasicNumber } from '../../notebook/live/source-lines.ts';
import type { Pointed } from '../../figures/figure.ts';
import type { Assistant, CodeActions, CodeState } from './code-state.ts';

const NO_MARKS = { next: undefined, last: undefined, failed: undefined, pointed: undefined };
const NOTHING: never[] = [];
const noPieces = (): never[] => NOTHING;

function codeMarks({ compiled, moment, player }: Playback, pointed?: Pointed): CodeState['marks'] {
  const lineOf = (address?: number): number | undefined =>
    address === undefined ? undefined : lineOfAddress(compiled, address);
  const isOver = player.session.ending !== undefined;
  return {
    next: isOver ? undefined : lineOf(moment.registers.pc),
    last: lineOf(moment.step?.pc),
    failed: undefined,
    pointed: pointed?.space === 'memory' ? lineOf(pointed.address) : undefined,
  };
}

function basicMarks({ compiled, moment, player }: Playback, pointed?: Pointed): CodeState['marks'] {
  const { basic } = moment.machine;
  const { session } = player;
  const pointedLine =
    pointed?.space === 'memory'
      ? basic?.lines().find(({ fields }) => {
          return fields.some(
            ({ address, length }) => pointed.address >= address && pointed.address < address + length,
          );
        })
      : undefined;
  return {
    next: lineOfBasicNumber(compiled, session.ending ? undefined : basic?.statement()?.line),
    last: lineOfBasicNumber(compiled, player.stepped ? session.lastStatement()?.line : undefined),
    failed: lineOfBasicNumber(compiled, basic?.status().error?.line),
    pointed: lineOfBasicNumber(compiled, pointedLine?.number),
  };
}

function scannerOf({ draft }: LiveProgram): CodeState['scan'] {
  return draft?.scan ?? noPieces;
}

export function codeStateOf(live: LiveProgram, pointed: Pointed | undefined): CodeState {
  const { cell, source, draft, playback, breakLines } = live;
  const follows = playback && !live.edited && !playback.moment.running;
  const marksOf = cell.language === 'z80' ? codeMarks : basicMarks;
  return {
    source,
    breakLines,
    language: cell.language,
    scan: scannerOf(live),
    slotValues: draft?.slotValues,
    assembled: draft?.lines ?? NOTHING,
    diagnostics: draft?.diagnostics ?? NOTHING,
    marks: follows ? marksOf(playback, pointed) : NO_MARKS,
  };
}

async function loadAssistant(live: LiveProgram): Promise<Assistant> {
  const kit = await MACHINES[live.cell.machine.model].load();
  if (live.cell.language === 'z80' || !kit.loadBasicWording) {
    return (await import('./z80-assistant.ts')).z80Assistant(live);
  }
  const [{ basicAssistant }, wording] = await Promise.all([
    import('./basic-assistant.ts'),
    kit.loadBasicWording(),
  ]);
  return basicAssistant(wording, (line) => scannerOf(live)(line));
}

export function codeActionsOf(live: LiveProgram, run: () => void): CodeActions {
  return {
    run,
    edit(source, breakLines) {
      live.edit(source);
      if (breakLines.size + live.breakLines.size > 0) live.setBreakpoints(breakLines);
    },
    toggleBreakpoint(line) {
      const lines = new Set(live.breakLines);
      if (!lines.delete(line)) lines.add(line);
      live.setBreakpoints(lines);
    },
    loadAssistant: () => loadAssistant(live),
  };
}
