import { ActionSupport } from 'gusset'

export class BaseTexts extends ActionSupport {}
