import type { Fail } from './errors.ts';
import type { Token } from './lexer.ts';
import type { Directive } from './vocabulary.ts';

interface OpenCondition {
  readonly opener: Token;
  isActive: boolean;
  /** No later branch may be taken. */
  isSettled: boolean;
  hasElse: boolean;
}

const OPENERS: readonly (Directive | undefined)[] = ['IF', 'IFDEF', 'IFNDEF'];

export function isConditional(directive: Directive | undefined): directive is Directive {
  return [...OPENERS, 'ELSEIF', 'ELSE', 'ENDIF'].includes(directive);
}

/** The IFs that are open in the source, or in one expansion of a macro. */
export class Conditions {
  private readonly open: OpenCondition[] = [];

  constructor(private readonly fail: Fail) {}

  get isActive(): boolean {
    return this.open.at(-1)?.isActive ?? true;
  }

  /** While the outcome of `test` is unknown, no branch is taken. */
  follow(directive: Directive, token: Token, test: () => boolean | undefined): void {
    if (OPENERS.includes(directive)) {
      this.open.push({ opener: token, isActive: false, isSettled: !this.isActive, hasElse: false });
    }
    const condition = this.open.at(-1);
    if (!condition) return this.fail('unopenedBlock', [token], { opener: 'IF' });
    if (directive === 'ENDIF') return void this.open.pop();
    if (condition.hasElse) this.fail('secondElse', [token]);
    condition.hasElse = directive === 'ELSE';
    const outcome = !condition.isSettled && (directive === 'ELSE' || test());
    condition.isActive = outcome === true;
    condition.isSettled ||= outcome !== false;
  }

  close(): void {
    for (const { opener } of this.open) this.fail('unclosedBlock', [opener], { closer: 'ENDIF' });
  }
}
