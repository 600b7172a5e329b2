/** What is drawn over and beside the screen, in its own pixels. */
import { range } from 'd3';
import { html, svg, type SVGTemplateResult, type TemplateResult } from 'lit';
import type { Picture } from '../../../core/chips/picture.ts';
import { hex } from '../../../core/hex.ts';
import type { ScreenField, ScreenLayout } from '../../../core/machines/description.ts';
import type { Box } from '../screen/paint.ts';
import type { Group, Place } from './places.ts';

/** The side of the block that shares its colours. */
export const BLOCK = 8;
const RULER = 5;
const RULER_PITCH = 7;

export const TONES: Readonly<Record<Group['id'], string>> = {
  third: 'tone-stack',
  line: 'tone-bank',
  row: 'tone-video',
  column: 'tone-program',
  pixel: 'tone-rom',
  fixed: 'tone-absent',
};

export const blockStart = (coordinate: number): number => coordinate - (coordinate % BLOCK);

const outlined = (path: string): SVGTemplateResult =>
  svg`<path class="halo" d=${path}></path><path class="mark" d=${path}></path>`;

/** The values that a field can take from here, side by side. Coarser fields lie further from the screen. */
function ruler(layout: ScreenLayout, field: ScreenField, place: Place): SVGTemplateResult[] {
  const { axis, inAxis, bits } = field;
  const step = 2 ** inAxis;
  const first = place[axis] - (place[axis] % (step * 2 ** bits));
  const end = Math.min(first + step * 2 ** bits, axis === 'x' ? layout.width : layout.height);
  const finer = layout.fields.filter((other) => other.axis === axis && other.inAxis < inAxis).length;
  const across = -RULER_PITCH * (finer + 1);
  const length = step > 1 ? step - 1 : step;
  return range(first, end, step).map((at) => {
    const chosen = place[axis] >= at && place[axis] < at + step ? 'chosen' : '';
    const [x, y, width, height] = axis === 'x' ? [at, across, length, RULER] : [across, at, RULER, length];
    return svg`<rect class="ruler ${TONES[field.id]} ${chosen}" x=${x} y=${y} width=${width} height=${height}></rect>`;
  });
}

/** Lines lead from the rulers to the block of the place. */
export function screenMarks(layout: ScreenLayout, place: Place): TemplateResult {
  const [left, top] = [blockStart(place.x), blockStart(place.y)];
  const leads = `M0,${place.y + 0.5}H${left}M${left + BLOCK / 2},0V${top}`;
  return html`<svg viewBox="0 0 ${layout.width} ${layout.height}" aria-hidden="true">
    ${layout.fields.map((field) => ruler(layout, field, place))}
    <g class="leads">${outlined(leads)}</g>
    ${outlined(`M${left},${top}h${BLOCK}v${BLOCK}h${-BLOCK}z`)}
  </svg>`;
}

/** The block of the place, with a frame around its byte and its pixel. */
export function magnifier({ pixels, palette, width }: Picture, screen: Box, place: Place): TemplateResult {
  const corner = (screen.y + blockStart(place.y)) * width + screen.x + blockStart(place.x);
  const dots = range(BLOCK * BLOCK).map((dot) => {
    const [x, y] = [dot % BLOCK, Math.floor(dot / BLOCK)];
    const colour = `#${hex(palette[pixels[corner + y * width + x]], 6)}`;
    return svg`<rect x=${x} y=${y} width="1" height="1" fill=${colour}></rect>`;
  });
  const [x, y] = [place.x % BLOCK, place.y % BLOCK];
  return html`<svg class="magnifier" viewBox="0 0 ${BLOCK} ${BLOCK}" aria-hidden="true">
    <g shape-rendering="crispEdges">${dots}</g>
    <path class="ruler chosen ${TONES.line}" d="M-1.4,${y}l1,0.5l-1,0.5z"></path>
    ${outlined(`M0,${y}h${BLOCK}v1H0zM${x},${y}v1m1,0v-1`)}
  </svg>`;
}
