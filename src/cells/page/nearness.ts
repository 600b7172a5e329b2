/** Until the reader stirs, the page does nothing for what she cannot see. */
const stirred = new Promise((resolve) => {
  for (const type of ['scroll', 'wheel', 'pointerdown', 'keydown'])
    addEventListener(type, resolve, { once: true, passive: true, capture: true });
});

/** Calls back once, well before the reader scrolls to `node`, so that it has its full height when she gets there. */
export function whenNear(node: Element, onNear: () => unknown): void {
  const onCrossing = (entries: IntersectionObserverEntry[]): void => {
    if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
    observer.disconnect();
    onNear();
  };
  const observer = new IntersectionObserver(onCrossing, { rootMargin: '150%' });
  void stirred.then(() => observer.observe(node));
}

/** Calls back whenever `node` comes into view or leaves it. */
export function watchView(node: Element, onChange: (inView: boolean) => void): void {
  const onCrossing = (entries: IntersectionObserverEntry[]): void =>
    onChange(entries[entries.length - 1].isIntersecting);
  new IntersectionObserver(onCrossing, { rootMargin: '100px' }).observe(node);
}
