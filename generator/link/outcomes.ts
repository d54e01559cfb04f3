import type { TypeFact } from '../classes/facts.js'

/** What a method's return type says of how it can end. */
export interface Outcomes {
  readonly codes: readonly string[]
  /** It may also give a code that the type does not spell out. */
  readonly isOpen: boolean
  /** Whether it may give a `Result`, and whether running that may take time. */
  readonly objects: 'none' | 'sync' | 'async'
}

export function outcomesOf(type: TypeFact): Outcomes {
  if (type.kind === 'union') {
    const options = type.options.map(outcomesOf)
    const objects = (['async', 'sync'] as const).find((kind) => options.some((option) => option.objects === kind))
    return {
      codes: options.flatMap(({ codes }) => codes),
      isOpen: options.some(({ isOpen }) => isOpen),
      objects: objects ?? 'none',
    }
  }
  if (type.kind === 'enum')
    return { codes: type.members.map(({ value }) => String(value)), isOpen: false, objects: 'none' }
  if (type.kind === 'object') {
    return {
      codes: [],
      isOpen: false,
      objects: type.shape.methods.get('execute')?.isAsync === false ? 'sync' : 'async',
    }
  }
  return { codes: [], isOpen: type.kind !== 'nothing', objects: type.kind === 'unknown' ? 'async' : 'none' }
}
