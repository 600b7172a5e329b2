/** Between two reports of a quick hand, a point is visited every so many pixels. */
const STEP_PIXELS = 3;

/** Follows a pointer from where it went down. `visit` gets each point in the element, as fractions from 0 up to 1. */
export function followStroke(
  down: PointerEvent,
  visit: (across: number, down: number) => void,
  onEnd: () => void,
): void {
  if (down.button !== 0) return onEnd();
  const element = down.currentTarget as HTMLElement;
  const stroke = new AbortController();
  let last = down;
  const follow = (next: PointerEvent): void => {
    const box = element.getBoundingClientRect();
    const [width, height] = [next.clientX - last.clientX, next.clientY - last.clientY];
    const steps = Math.ceil(Math.hypot(width, height) / STEP_PIXELS) || 1;
    for (let step = 1; step <= steps; step++) {
      const x = (last.clientX + (width * step) / steps - box.left) / box.width;
      const y = (last.clientY + (height * step) / steps - box.top) / box.height;
      if (x >= 0 && x < 1 && y >= 0 && y < 1) visit(x, y);
    }
    last = next;
  };
  const end = (): void => {
    stroke.abort();
    onEnd();
  };
  element.setPointerCapture(down.pointerId);
  element.addEventListener('pointermove', follow, { signal: stroke.signal });
  for (const type of ['pointerup', 'pointercancel'])
    element.addEventListener(type, end, { signal: stroke.signal });
  follow(down);
}
