import { type Code, code, declaration, lines } from '../../templates/code.js'

/** An interface in routes.ts. Its name is offered before its members are made, because they may lead back to it. */
export function routesInterface(wanted: string, offer: (name: Code) => void, makeMembers: () => Code[]): Code {
  const name = declaration(
    { file: 'routes.ts', name: wanted, typeOnly: true },
    (self) => code`
      interface ${self} {
        ${lines(members)}
      }
    `,
  )
  offer(name)
  const members: Code[] = makeMembers()
  return name
}
