/** The part of the runtime that we use; the package has no types. */
declare module '@observablehq/runtime' {
  export interface Observer<T> {
    fulfilled?(value: T): void;
    rejected?(error: Error): void;
  }
  export interface Variable {
    define(
      name: string | null,
      inputs: readonly string[],
      definition: (...values: never[]) => unknown,
    ): Variable;
  }
  export interface Module {
    variable<T>(observer?: Observer<T>): Variable;
  }
  export class Runtime {
    constructor(builtins: object, global: (name: string) => unknown);
    module(): Module;
    dispose(): void;
  }
}
