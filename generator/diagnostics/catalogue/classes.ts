import { error, warning } from '../diagnostic.js'

export const typescriptSyntax = error(
  'typescript_syntax',
  'A module that a route reaches is not valid TypeScript.',
  (cause: string) => ({ message: `This is not valid TypeScript: ${cause}`, fix: 'Correct the syntax.' }),
)

export const invalidTsconfig = error('invalid_tsconfig', 'tsconfig.json cannot be read.', (cause: string) => ({
  message: `The TypeScript settings cannot be read: ${cause}`,
  fix: 'Correct tsconfig.json, and install any package that it extends.',
}))

export const markNotConstant = error(
  'mark_not_constant',
  "An argument of one of Gusset's decorators is not a constant.",
  (mark: string) => ({
    message: `@${mark} is read at build time, when this value is not known.`,
    fix: 'Use a literal, or a constant that holds one.',
  }),
)

export const hiddenMember = warning(
  'hidden_member',
  'A Param, a decorated member or a lifecycle method is private or protected.',
  (className: string, member: string, effect: string) => ({
    message: `${className}.${member} is not public, so ${effect}.`,
    fix: 'Make it public: generated code is ordinary TypeScript, and reaches nothing else.',
  }),
)
