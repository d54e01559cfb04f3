import type { Spread } from './statistics.js'

export interface Settings {
  readonly rounds: number
  /** Of load, for each contestant in each round. */
  readonly seconds: number
}

export interface Target {
  readonly subject: string
  readonly wanted: string
  readonly measured: string
  readonly holds: boolean
}

export interface Table {
  readonly title: string
  /** The first is the heading. */
  readonly rows: readonly (readonly string[])[]
}

/** One panel of the chart: microseconds for each contestant. */
export interface Panel {
  readonly title: string
  readonly bars: readonly { readonly name: string; readonly time: Spread }[]
}

export interface Findings {
  readonly targets: readonly Target[]
  readonly tables: readonly Table[]
  readonly panel?: Panel
}

export type Workload = (settings: Settings) => Promise<Findings>
