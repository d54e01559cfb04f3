import type { ActionContext } from 'gusset'

declare module 'gusset' {
  interface SessionData {
    trace: string
  }
}

export function trace({ session }: ActionContext, word: string): void {
  session.set('trace', `${session.get('trace') ?? ''}${word} `)
}
