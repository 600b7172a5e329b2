import { state } from 'lit/decorators.js';
import { MeasuredFigure } from '../parts/measured-figure.ts';
import { numbersIn } from '../parts/numbers.ts';

/** A figure of one number that the reader changes. It starts anew when its first argument does. */
export abstract class ValueFigure extends MeasuredFigure {
  @state() protected value = 0;
  protected abstract readonly usualValue: number;
  private given: number | undefined;

  protected override willUpdate(): void {
    const [given = this.usualValue] = numbersIn(this.args);
    if (given !== this.given) this.value = given;
    this.given = given;
  }
}
