import type { ClassFacts } from '../../classes/facts.js'
import { lineage } from '../../classes/inheritance.js'
import { type Build, perBuild } from '../../link/build.js'
import { hooksOf } from '../../link/hooks.js'
import type { Parser } from '../../project/files.js'

const errorMembers = /\b(addActionError|addFieldError|actionErrors|fieldErrors|hasErrors)\b/
const bareThis = /\bthis\b(?!\s*\.)/

const anyCodeAddsErrors = perBuild((build) => build.classes.mentions(errorMembers))

/** Whether a module touches errors, or hands its object to code that might. */
const touchesErrors: Parser<boolean> = (bytes, path) => {
  const source = Buffer.from(bytes).toString()
  return /\.d\.[cm]?ts$/.test(path) || errorMembers.test(source) || bareThis.test(source)
}

/** A constructor, a setter or `prepare()` can add an error as well as a validator can. This errs towards yes. */
export function mayAddErrorsItself(build: Build, facts: ClassFacts): boolean {
  if (!anyCodeAddsErrors(build)) return false
  if (hooksOf(build, 'ActionEventListener', 'prepare').length > 0) return true
  // The members lead to the modules of mixins, which are no base class by name.
  const declarations = [
    ...lineage(facts).filter(({ shape }) => shape.origin !== 'gusset'),
    ...[...facts.shape.methods.values(), ...facts.shape.properties.values()].filter(
      ({ origin }) => origin !== 'gusset',
    ),
  ]
  const paths = new Set(declarations.map(({ position }) => position.file))
  return [...paths].some((path) => build.files.parse(path, touchesErrors, build.report) ?? true)
}
