/** The arrow keys walk over the buttons of a grid or a wrapped row, of which only one is a tab stop. */
export function rove(event: KeyboardEvent): void {
  const container = event.currentTarget as HTMLElement;
  const buttons = [...container.querySelectorAll<HTMLElement>('[tabindex]')];
  const index = buttons.indexOf(event.target as HTMLElement);
  if (index < 0) return;
  const moves: Record<string, () => HTMLElement | undefined> = {
    ArrowLeft: () => buttons[index - 1],
    ArrowRight: () => buttons[index + 1],
    ArrowUp: () => nearestInNextRow(buttons[index], buttons.slice(0, index).reverse()),
    ArrowDown: () => nearestInNextRow(buttons[index], buttons.slice(index + 1)),
    Home: () => buttons[0],
    End: () => buttons.at(-1),
  };
  if (!(event.key in moves)) return;
  event.preventDefault();
  moves[event.key]()?.focus();
}

function nearestInNextRow(from: HTMLElement, others: HTMLElement[]): HTMLElement | undefined {
  const origin = from.getBoundingClientRect();
  const placed = others.map((button) => ({ button, box: button.getBoundingClientRect() }));
  const top = placed.find(({ box }) => Math.abs(box.top - origin.top) > origin.height / 2)?.box.top;
  const distance = (box: DOMRect): number => Math.abs(box.left - origin.left);
  const row = placed.filter(({ box }) => box.top === top);
  return row.sort((one, other) => distance(one.box) - distance(other.box))[0]?.button;
}
