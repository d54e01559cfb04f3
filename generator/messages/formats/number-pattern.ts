import { array, object, runtimeType } from '../../../templates/code.js'
import { PatternFault } from '../message-format.js'
import type { PatternLanguage } from './patterns.js'

const affix = "((?:'[^']*'|[^'#0,.;])*)"
const subpattern = `${affix}([#0,]*)(?:\\.([#0]*))?(?:E(0+))?((?:'[^']*'|[^'#0;])*)`
const wholePattern = new RegExp(`^${subpattern}(?:;${subpattern})?$`)

const unquoted = (text: string): string => text.replace(/'([^']*)'/g, (_, inner: string) => inner || "'")
const zerosIn = (digits: string): number => digits.replaceAll(/[^0]/g, '').length

function powerOfTen(affixes: string): number | undefined {
  const marks = affixes.replace(/'[^']*'/g, '')
  return marks.includes('%') ? 2 : marks.includes('‰') ? 3 : undefined
}

/** `DecimalFormat` */
export const numberPatterns: PatternLanguage = {
  type: 'NumberStyle',
  telltale: /^[^\p{L}\d]*(?:#[#0,.]|0[.,]?0)[#0,.]*(?:E0+)?(?:[^\p{L}\d]|[;#0])*\p{L}{0,3}$|^[#0]%?$/u,
  compile(text, build) {
    const match = wholePattern.exec(text)
    const [, prefix = '', whole = '', fraction = '', exponent, suffix = '', negativePrefix, , , , negativeSuffix = ''] =
      match ?? []
    if (!match || !/[#0]/.test(whole + fraction)) throw new PatternFault('is not a number pattern such as #,##0.00')
    if (/0.*#/.test(whole) || /#.*0/.test(fraction) || whole.endsWith(',')) {
      throw new PatternFault('has a "#", a "0" or a comma out of place')
    }
    const groupingSize = whole.includes(',') ? whole.length - whole.lastIndexOf(',') - 1 : undefined
    const negative =
      negativePrefix === undefined || (negativePrefix === prefix && negativeSuffix === suffix)
        ? [`-${prefix}`, suffix]
        : [negativePrefix, negativeSuffix]
    const affixes = [prefix, suffix, ...negative]
    const style = object({
      groupingUsed: groupingSize !== undefined,
      groupingSize: groupingSize === 3 ? undefined : groupingSize,
      // Java reads `#.##` as `#0.##`, but leaves `#.00` without a digit before the point.
      minimumIntegerDigits: zerosIn(whole) || (zerosIn(fraction) > 0 || !whole ? 0 : 1),
      minimumFractionDigits: zerosIn(fraction),
      maximumFractionDigits: fraction.length,
      scale: powerOfTen(prefix + suffix),
      exponentDigits: exponent?.length,
      affixes: affixes.join('') === '-' ? undefined : array(affixes.map(unquoted)),
    })
    return build.declare.constant(
      { file: 'formats.ts', name: 'numberStyle', comment: text },
      style,
      runtimeType('NumberStyle'),
    )
  },
}
