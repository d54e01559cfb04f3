import { array, code, member } from '../../../templates/code.js'
import { booleanType, doubleType, intType, objectType, stringType } from '../../classes/types.js'
import { arithmetic } from '../compile/arithmetic.js'
import { equality } from '../compile/comparison.js'
import { numberValue, textValue, truthValue } from '../conversions.js'
import type { Arithmetic } from '../tree.js'
import { longType } from '../types.js'
import { absent, bare, compound, runtimeCall } from '../values.js'
import { type JavaMethod, type JavaMethods, provided } from './method.js'

const text: JavaMethod = { takes: '', compile: (self, _, { scope }) => textValue(self, scope.build) }

export const objectMethods: JavaMethods = {
  toString: text,
  equals: {
    takes: 'v',
    compile: (self, [other = absent], compilation) => equality(self, other, undefined, compilation),
  },
  compareTo: {
    takes: 'v',
    compile: (self, [other]) =>
      runtimeCall(
        'compare',
        intType,
        self.type.kind === 'decimal' ? runtimeCall('decimalOperand', self.type, self) : self,
        other,
      ),
  },
  booleanValue: { takes: '', compile: truthValue },
  // Only the name: error pages print it.
  getClass: {
    takes: '',
    compile: (self, _, { position }) =>
      runtimeCall('classNameOf', objectType('Class', { name: stringType, simpleName: stringType }, position), self),
  },
}

export const enumMethods: JavaMethods = {
  name: text,
  ordinal: {
    takes: '',
    compile(self) {
      const members = self.type.kind === 'enum' ? self.type.members : []
      return runtimeCall('indexIn', intType, array(members.map((member) => member.code)), self)
    },
  },
}

const whole: JavaMethod = {
  takes: '',
  compile: (self) => ({ code: code`Math.trunc(${bare(numberValue(self))})`, type: longType }),
}
const fractional: JavaMethod = { takes: '', compile: (self) => ({ code: numberValue(self).code, type: doubleType }) }
const operation = (operator: Arithmetic): JavaMethod => ({
  takes: 'v',
  compile: (self, [other = absent], compilation) =>
    arithmetic(operator, self, other, { ...compilation, language: 'el' }),
})

export const numberMethods: JavaMethods = {
  intValue: whole,
  longValue: whole,
  shortValue: whole,
  doubleValue: fractional,
  floatValue: fractional,
  toPlainString: text,
  signum: { takes: '', compile: (self) => ({ code: code`Math.sign(${bare(numberValue(self))})`, type: intType }) },
  add: operation('+'),
  subtract: operation('-'),
  multiply: operation('*'),
}

const dateField = (getter: string, offset = 0): JavaMethod => ({
  takes: '',
  compile(self) {
    const date = self.type.kind === 'unknown' ? runtimeCall('dateOf', self.type, self) : self
    const field = code`${member(date.code, getter)}()`
    // `java.util.Date` counts years from 1900, and `LocalDate` does not.
    const shift = getter === 'getFullYear' && self.type.kind !== 'localDate' ? -1900 : offset
    return shift === 0 ? { code: field, type: longType } : compound(code`${field} + ${shift}`, longType)
  },
})

const isBefore = provided('isBefore', 'v', booleanType)
const isAfter: JavaMethod = {
  takes: 'v',
  compile: (self, [other]) => runtimeCall('isBefore', booleanType, other, self),
}

export const dateMethods: JavaMethods = {
  getTime: dateField('getTime'),
  getYear: dateField('getFullYear'),
  getMonth: dateField('getMonth'),
  getMonthValue: dateField('getMonth', 1),
  getDate: dateField('getDate'),
  getDayOfMonth: dateField('getDate'),
  getDay: dateField('getDay'),
  getHours: dateField('getHours'),
  getMinutes: dateField('getMinutes'),
  getSeconds: dateField('getSeconds'),
  before: isBefore,
  isBefore,
  after: isAfter,
  isAfter,
}
