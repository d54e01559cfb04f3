import { code } from '../../../templates/code.js'
import type { TypeFact } from '../../classes/facts.js'
import { arrayType, booleanType, intType, orUndefined, stringType, unknownType } from '../../classes/types.js'
import { membership } from '../compile/comparison.js'
import { itemAt, keyed } from '../compile/members.js'
import { coerce, toText } from '../conversions.js'
import { iterationOf } from '../iteration.js'
import type { Value } from '../scope.js'
import { absent, argumentList, runtimeCall } from '../values.js'
import { type JavaMethod, type JavaMethods, provided } from './method.js'

const asArray = (self: Value): Value => {
  const { items, element } = iterationOf(self)
  return { code: items, type: arrayType(element) }
}

const itself: JavaMethod = { takes: '', compile: asArray }

const size: JavaMethod = {
  takes: '',
  compile(self) {
    if (self.type.kind === 'array') return { code: code`${self.code}.length`, type: intType }
    const hasSize = self.type.kind === 'set' || self.type.kind === 'map'
    return hasSize ? { code: code`${self.code}.size`, type: intType } : runtimeCall('sizeOf', intType, self)
  },
}

const isEmpty = provided('hasNoItems', '', booleanType)

const end = (index: number): JavaMethod => ({
  takes: '',
  compile(self) {
    const { items, element } = iterationOf(self)
    return { code: code`${items}.at(${index})`, type: orUndefined(element) }
  },
})

export const collectionMethods: JavaMethods = {
  size,
  length: size,
  isEmpty,
  get: { takes: 'n', compile: (self, [index = absent], compilation) => itemAt(self, index, compilation) },
  getFirst: end(0),
  getLast: end(-1),
  contains: { takes: 'v', compile: (self, [item = absent], compilation) => membership(item, self, compilation) },
  containsAll: provided('containsAll', 'v', booleanType),
  indexOf: provided('indexIn', 'v', intType),
  subList: {
    takes: 'nn',
    compile(self, args) {
      const { code: items, type } = asArray(self)
      return { code: code`${items}.slice(${argumentList(args)})`, type }
    },
  },
  iterator: itself,
  toArray: itself,
}

const keyType = ({ type }: Value): TypeFact => (type.kind === 'map' ? type.key : stringType)
const valueType = ({ type }: Value): TypeFact =>
  type.kind === 'map' || type.kind === 'record' ? type.value : unknownType

export const mapMethods: JavaMethods = {
  size,
  isEmpty,
  get: { takes: 'v', compile: (self, [key = absent], compilation) => keyed(self, key, compilation) },
  containsKey: {
    takes: 'v',
    compile: (self, [key = absent], { scope }) =>
      runtimeCall(
        'hasEntry',
        booleanType,
        self,
        self.type.kind === 'map' ? coerce(key, self.type.key, scope) : toText(key, scope),
      ),
  },
  containsValue: { takes: 'v', compile: (self, [value]) => runtimeCall('isAmong', booleanType, value, self) },
  keySet: { takes: '', compile: (self) => runtimeCall('keysOf', arrayType(keyType(self)), self) },
  values: { takes: '', compile: (self) => runtimeCall('valuesOf', arrayType(valueType(self)), self) },
  entrySet: itself,
}

/** For a value of unknown type, the methods that more than one of Java's classes have. */
export const openMethods: JavaMethods = {
  size,
  length: size,
  isEmpty,
  get: provided('entryOf', 'v', unknownType),
  contains: provided('containsPart', 'v', booleanType),
  containsAll: provided('containsAll', 'v', booleanType),
  indexOf: provided('indexIn', 'vN', intType),
  containsKey: provided('hasEntry', 'v', booleanType),
  containsValue: mapMethods.containsValue as JavaMethod,
  subList: collectionMethods.subList as JavaMethod,
  keySet: { takes: '', compile: (self) => runtimeCall('propertyOf', unknownType, self, 'keySet') },
  values: { takes: '', compile: (self) => runtimeCall('propertyOf', unknownType, self, 'values') },
  name: provided('textOf', '', stringType),
  entrySet: itself,
  iterator: itself,
  toArray: itself,
}
