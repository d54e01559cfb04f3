import { ActionSupport, type Int, type Param } from 'gusset'

export class Signup extends ActionSupport {
  user: Param<string | null> = null
  password: Param<string | null> = null
  again: Param<string | null> = null
  from: Param<Int> = 0
  to: Param<Int> = 0

  override validate() {
    if (this.user === 'root') this.addFieldError('user', 'user is reserved')
  }
}
