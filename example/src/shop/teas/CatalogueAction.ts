import { ActionSupport, type Int, type Param } from 'gusset'
import type { Tea, Teas } from './Teas.js'

const pageSize = 6

export class CatalogueAction extends ActionSupport {
  query: Param<string> = ''
  page: Param<Int> = 1

  count: Int = 0
  pages: Int = 1
  shelf: Tea[] = []

  constructor(private readonly teas: Teas) {
    super()
  }

  override execute(): string {
    const found = this.teas.search(this.query.trim(), this.locale)
    this.count = found.length
    this.pages = Math.ceil(found.length / pageSize)
    this.page = Math.max(1, Math.min(this.page, this.pages))
    this.shelf = found.slice((this.page - 1) * pageSize, this.page * pageSize)
    return 'success'
  }
}
