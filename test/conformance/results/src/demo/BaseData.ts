import { ActionSupport } from 'gusset'

export class BaseData extends ActionSupport {
  inherited = 'from base'
}
