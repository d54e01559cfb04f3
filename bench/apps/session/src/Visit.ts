import type { ActionContext } from 'gusset'

declare module 'gusset' {
  interface SessionData {
    visitor: { name: string; roles: string[]; visits: number }
  }
}

export class Visit {
  visits = 0

  execute({ session }: ActionContext): 'success' {
    const visitor = session.get('visitor') ?? { name: 'Ann', roles: ['buyer'], visits: 0 }
    this.visits = ++visitor.visits
    session.set('visitor', visitor)
    return 'success'
  }
}
