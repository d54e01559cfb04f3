import { ActionSupport, type Int, type Param } from 'gusset'

export class Item extends ActionSupport {
  id: Param<Int> = 7
  name: Param<string> = 'Ann'
  missing: string | null = null
  tags = ['a', 'b']

  list() {
    this.name = 'listed'
    return 'success'
  }
}
