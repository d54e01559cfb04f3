import { ActionSupport, type Param } from 'gusset'

declare module 'gusset' {
  interface SessionData {
    items: string[]
  }
}

export class Cart extends ActionSupport {
  item: Param<string> = ''

  get items(): string[] {
    return this.context.session.get('items') ?? []
  }

  add(): string {
    this.context.session.set('items', [...this.items, this.item])
    return 'success'
  }

  signIn(): string {
    this.context.session.regenerate()
    return 'success'
  }

  signOut(): string {
    this.context.session.invalidate()
    return 'success'
  }
}
