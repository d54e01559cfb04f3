import { ActionSupport, HttpPost, type Param } from 'gusset'
import type { Accounts } from './Accounts.js'

export class SignInAction extends ActionSupport {
  username: Param<string> = ''
  password: Param<string> = ''
  /** Not a `Param`, so no request can choose where the redirect leads. */
  destination = '/'

  constructor(private readonly accounts: Accounts) {
    super()
  }

  @HttpPost
  async signIn(): Promise<string> {
    const user = await this.accounts.verify(this.username.trim(), this.password)
    if (!user) {
      this.addActionError(this.getText('signIn.refused'))
      return 'input'
    }

    const { session } = this.context
    session.regenerate()
    session.set('user', user)
    this.destination = session.get('destination') ?? '/'
    session.delete('destination')
    return 'success'
  }

  @HttpPost
  signOut(): string {
    this.context.session.invalidate()
    return 'success'
  }
}
