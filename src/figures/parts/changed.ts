const drawnFrom = new WeakMap<Element, string>();

/**
 * A filter for a d3 selection that keeps the elements whose `look` differs from last time. Setting an attribute or a
 * text makes the browser lay the drawing out again, also when the value stays the same.
 */
export function changedIn<Datum>(look: (datum: Datum) => unknown): (this: Element, datum: Datum) => boolean {
  return function (datum) {
    const before = drawnFrom.get(this);
    drawnFrom.set(this, JSON.stringify(look(datum)));
    return drawnFrom.get(this) !== before;
  };
}
