import { ActionSupport, type Param } from 'gusset'

export class BaseForm extends ActionSupport {
  id: Param<string | null> = null
}
