import { ActionSupport, type Int, type Param, type Session, type SessionAware } from 'gusset'

declare module 'gusset' {
  interface SessionData {
    placed: number
  }
}

export class Order extends ActionSupport implements SessionAware {
  name: Param<string | null> = null
  placed: Int = 0
  private session!: Session

  withSession(session: Session): void {
    this.session = session
  }

  override execute(): string {
    this.placed = (this.session.get('placed') ?? 0) + 1
    this.session.set('placed', this.placed)
    return 'success'
  }
}
