import type { Model } from './description.ts';
import { Msx, type MsxOptions } from './msx/index.ts';
import { P2000T, type P2000TOptions } from './p2000t/index.ts';
import { Spectrum, type SpectrumOptions } from './spectrum/index.ts';
import { BareZ80, type BareZ80Options } from './z80/index.ts';

const FACTORIES = {
  z80: (options?: BareZ80Options) => new BareZ80(options),
  p2000t: (options?: P2000TOptions) => new P2000T(options),
  spectrum: (options?: SpectrumOptions) => new Spectrum(options),
  msx: (options?: MsxOptions) => new Msx(options),
} satisfies Partial<Record<Model, unknown>>;

type Factories = typeof FACTORIES;

/** A machine that is switched on and has not run yet. */
export function createMachine<M extends keyof Factories>(
  model: M,
  options?: Parameters<Factories[M]>[0],
): ReturnType<Factories[M]> {
  if (!Object.hasOwn(FACTORIES, model)) throw new Error(`There is no machine called ${model}`);
  const create = FACTORIES[model] as (options: unknown) => ReturnType<Factories[M]>;
  return create(options);
}
