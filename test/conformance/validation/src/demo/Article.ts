import type { Param } from 'gusset'
import { BaseForm } from './BaseForm.js'

export class Article extends BaseForm {
  title: Param<string | null> = null
  reviewer: Param<string | null> = null

  save() {
    return 'success'
  }
}
