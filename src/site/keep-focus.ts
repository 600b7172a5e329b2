const TAB_STOP =
  ':is(button, a[href], input, select, textarea, summary, [tabindex]):not([tabindex="-1"], :disabled)';

function refocus(path: readonly EventTarget[]): void {
  const [control] = path as Element[];
  const isGone = !control.isConnected || control.matches(':disabled, [hidden], [hidden] *');
  if (!isGone || document.activeElement !== document.body) return;
  for (const around of path) {
    if (!(around instanceof Element || around instanceof ShadowRoot) || !around.isConnected) continue;
    const stops = [...around.querySelectorAll<HTMLElement>(TAB_STOP)];
    const nearest = stops.findLast((stop) => stop.getClientRects().length > 0);
    if (nearest) return nearest.focus({ preventScroll: true });
  }
}

/** When a control disappears by its own key press and nobody takes the focus, it goes to a control next to it. */
export function keepFocus(): void {
  const watch = (event: Event): void => {
    const path = event.composedPath();
    requestAnimationFrame(() => requestAnimationFrame(() => refocus(path)));
  };
  addEventListener('click', (event) => event.detail === 0 && watch(event), { capture: true });
  addEventListener('keydown', (event) => event.key === 'Escape' && watch(event), { capture: true });
}
