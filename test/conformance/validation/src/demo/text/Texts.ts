import type { Int, Param } from 'gusset'
import { BaseTexts } from './BaseTexts.js'

export class Texts extends BaseTexts {
  key: Param<string | null> = null
  args: Param<string[]> = []
  user = 'Ann'
  amount: Param<Int> = 0
  text: string | null = null

  override execute() {
    this.text = this.getText(this.key ?? '', this.args)
    return 'success'
  }

  list() {
    this.text = this.getText(this.key ?? '', [this.amount])
    return 'success'
  }

  index() {
    this.text = this.getText(this.key ?? '', 'my default')
    return 'success'
  }
}
