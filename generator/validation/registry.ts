import { parseXml } from '../config/xml.js'
import { incompleteValidatorDefinition } from '../diagnostics/catalogue/validation.js'
import type { Located } from '../diagnostics/diagnostic.js'
import { perBuild } from '../link/build.js'
import { attribute } from './rules.js'
import type { Validator } from './validator.js'
import { bundledValidators } from './validators/index.js'
import { ownValidator } from './validators/own.js'

const javaPackage = /^(?:com\.opensymphony\.xwork2?|org\.apache\.struts2)\.validator\.validators\./

/** The bundled validators, then those of `*-validators.xml`, then those of `validators.xml`. The last of a name wins. */
export const validatorsByName = perBuild((build): ReadonlyMap<string, Validator> => {
  const validators = new Map<string, Validator>(bundledValidators.map((validator) => [validator.name, validator]))
  const resources = build.files.resources()
  const names = resources.where((name) => /^[^/]+-validators\.xml$/.test(name)).map(([name]) => name)
  for (const path of [...names, 'validators.xml'].flatMap((name) => resources.get(name) ?? [])) {
    for (const element of build.files.parse(path, parseXml, build.report)?.root.children ?? []) {
      const [name, className] = [attribute(element, 'name'), attribute(element, 'class')]
      if (element.name === 'validator' && name && className) validators.set(name.text, validatorOf(className))
      else build.report(incompleteValidatorDefinition(element.position))
    }
  }
  return validators
})

function validatorOf(className: Located): Validator {
  const simpleName = javaPackage.test(className.text) ? className.text.replace(javaPackage, '') : undefined
  return bundledValidators.find(({ javaClass }) => javaClass === simpleName) ?? ownValidator(className)
}
