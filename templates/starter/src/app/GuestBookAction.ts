import { ActionSupport, HttpPost, type Param } from 'gusset'
import type { GuestBook } from './GuestBook.js'

export class GuestBookAction extends ActionSupport {
  name: Param<string> = ''
  message: Param<string> = ''

  constructor(private readonly book: GuestBook) {
    super()
  }

  get entries() {
    return this.book.entries
  }

  show() {
    return 'success'
  }

  // Runs before sign(). With an error, the result is "input" and sign() does not run.
  validateSign() {
    if (!this.name.trim()) this.addFieldError('name', 'Enter your name.')
    if (this.message.length > 200) this.addFieldError('message', 'Use at most 200 characters.')
  }

  @HttpPost
  sign() {
    this.book.add({ name: this.name.trim(), message: this.message })
    return 'success'
  }
}
