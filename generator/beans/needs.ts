import { type Code, code } from '../../templates/code.js'
import { fingerprint } from '../../templates/fingerprint.js'
import type { TypeFact } from '../classes/facts.js'
import type { Diagnostic, Located, Position } from '../diagnostics/diagnostic.js'
import type { Build } from '../link/build.js'
import { type Definition, labelOf } from './definition.js'

/** A place in generated code, which knows how to reach things from there. */
export interface Site {
  /** The application's long-lived objects. */
  beans(): Code
  instanceOf(definition: Definition): Code
  /** A value that has to be worked out at start, wherever it is used. */
  setting(name: string, value: Code, type: Code): Code
}

/** An expression, once it is known where it will stand. */
export type Supply = (site: Site) => Code

/** A parameter or a property that is to get a value. */
export interface Slot {
  readonly name: string
  readonly type: TypeFact
  /** "the parameter accounts of LoginAction" */
  readonly label: string
  readonly position: Position
}

export interface Dependency {
  readonly target: Definition
  /** That of the slot that gets it. */
  readonly type: TypeFact
  /** A line of a diagnostic's trail. */
  readonly step: Located
  /** It is set after construction, so a singleton can wait for it. */
  readonly isProperty: boolean
}

/** Gathers what one bean depends on, and what is wrong with it, while its values are worked out. */
export class Needs {
  readonly dependencies: Dependency[] = []
  readonly problems: Diagnostic[] = []
  /** The types of the slots that get the logger or the context. */
  readonly builtInTypes: TypeFact[] = []
  /** Where it asks for the context of a request. */
  context: Position | undefined
  isConstructed = false

  constructor(
    readonly build: Build,
    readonly owner: Definition,
  ) {}

  bean(target: Definition, slot: Slot, position = slot.position): Supply {
    const step = { text: `"${labelOf(target)}", for ${slot.label}`, position }
    this.dependencies.push({ target, step, type: slot.type, isProperty: this.isConstructed })
    return (site) => site.instanceOf(target)
  }

  /** A bean with a problem is never made, so what this gives is never used. */
  fail(problem: Diagnostic): Supply {
    this.problems.push(problem)
    return () => code`undefined`
  }
}

/** In brackets, unless `.name` can follow it as it stands. */
export const operand = (value: Code): Code =>
  /^await | \?\? | as /.test(fingerprint(value)) ? code`(${value})` : value
