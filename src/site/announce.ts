/** A text that gives way to another within this time is never spoken. */
const CALM_MS = 600;

const latest = new WeakMap<object, { spoken?: string; timer?: number }>();

/** The page's one live region. It has to be there before its text changes. */
function region(): HTMLElement {
  const found = document.querySelector<HTMLElement>('#announcements');
  if (found) return found;
  const made = Object.assign(document.createElement('div'), { id: 'announcements', ariaLive: 'polite' });
  return document.body.appendChild(made);
}

/** Has a screen reader say `text` once it has stood for a moment, unless that is what `speaker` said last. */
export function announce(speaker: object, text: string): void {
  const place = region();
  const state = latest.get(speaker) ?? {};
  latest.set(speaker, state);
  clearTimeout(state.timer);
  if (text === state.spoken || text.trim() === '') return;
  state.timer = window.setTimeout(() => {
    state.spoken = text;
    const line = place.appendChild(Object.assign(document.createElement('p'), { textContent: text }));
    setTimeout(() => line.remove(), 10 * CALM_MS);
  }, CALM_MS);
}
