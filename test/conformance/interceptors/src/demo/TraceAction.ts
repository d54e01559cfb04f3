import { ActionSupport, type Session, type SessionAware } from 'gusset'

export class TraceAction extends ActionSupport implements SessionAware {
  trace: string | null = null
  private session!: Session

  withSession(session: Session): void {
    this.session = session
  }

  override execute(): string {
    this.trace = this.session.get('trace') ?? null
    this.session.delete('trace')
    return 'success'
  }
}
