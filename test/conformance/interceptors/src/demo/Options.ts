import { ActionSupport, type Param } from 'gusset'

export class Options extends ActionSupport {
  news: Param<boolean> = true
  terms: Param<boolean | null> = null
  text: Param<string | null> = 'unset'
  tags: Param<string[] | null> = ['old']
}
