import { error, warning } from '../diagnostic.js'
import { suggestion } from '../suggest.js'

export const unbindableParam = error(
  'unbindable_param',
  'A Param has a type, or a place, that no request can set.',
  (owner: string, name: string, reason: string) => ({
    message: `A request cannot set ${owner}.${name}: ${reason}.`,
    fix: `Change the property, remove its Param, or name a converter for it in ${owner}-conversion.properties.`,
  }),
)

export const unknownConverter = warning(
  'unknown_converter',
  'A conversion file names a class that does not exist, or has no convertFromString method.',
  (name: string, known: Iterable<string>) => ({
    message: `"${name}" is not a class with a convertFromString method.`,
    fix: suggestion(name, known, 'Write the class so that it implements TypeConverter, or remove the line.'),
  }),
)

export const unsuitableConverter = error(
  'unsuitable_converter',
  'A converter gives a type that its property cannot hold.',
  (converter: string, property: string) => ({
    message: `What ${converter}.convertFromString() returns does not fit the property "${property}".`,
    fix: "Make it return the property's type, or that of its elements.",
  }),
)

export const unknownConvertedProperty = warning(
  'unknown_converted_property',
  'A conversion file names a property that its class does not have.',
  (owner: string, name: string, known: Iterable<string>) => ({
    message: `${owner} has no property "${name}".`,
    fix: suggestion(name, known, 'Remove the line.'),
  }),
)

export const invalidAliases = warning(
  'invalid_aliases',
  'The aliases of an action are not a map of constant names.',
  () => ({
    message: 'The aliases are not a map from constant names to constant names.',
    fix: "Write them as #{ 'from' : 'to', 'other' : 'user.name' }.",
  }),
)

export const unbindableTarget = warning(
  'unbindable_target',
  'An alias, or the root of the json interceptor, names something that a request cannot set.',
  (owner: string, path: string, known: Iterable<string>) => ({
    message: `A request cannot set "${path}" on ${owner}.`,
    fix: suggestion(path, known, 'Name a writable property that is a Param.'),
  }),
)

export const uploadsNotReceived = warning(
  'uploads_not_received',
  'An action takes files, but has no upload interceptor to give them to it.',
  (owner: string) => ({
    message: `${owner} takes uploaded files, but none of this action's interceptors hands them over.`,
    fix: 'Add the actionFileUpload interceptor ahead of params, or use defaultStack.',
  }),
)

export const unsuitableConstant = error(
  'unsuitable_request_setting',
  'A constant about reading requests has a value that Gusset cannot honour.',
  (name: string, value: string, expected: string) => ({
    message: `The constant ${name} is "${value}".`,
    fix: `Set it to ${expected}.`,
  }),
)

export const jsonRpcUnsupported = warning(
  'json_rpc_unsupported',
  'The JSON plugin is asked for SMD (JSON-RPC), which Gusset does not have.',
  () => ({
    message: 'enableSMD lets a request call methods by JSON-RPC, which Gusset does not do.',
    fix: 'Map each method as an action with a json result.',
  }),
)

export const missingStream = warning(
  'missing_stream',
  'The inputName of a stream result does not lead to anything that can be sent.',
  (name: string, known: Iterable<string>) => ({
    message: `"${name}" is not a stream, a buffer or a string of this action.`,
    fix: suggestion(name, known, 'Give the action such a property, or name one with the inputName param.'),
  }),
)
