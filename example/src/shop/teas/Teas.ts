import { HttpError, type Int, type Locale } from 'gusset'
import type { Database } from '../data/Database.js'

export interface Tea {
  readonly id: string
  readonly name: string
  readonly kind: string
  readonly note: string
  /** Of one tin, in yuan. */
  readonly price: Int
  readonly celsius: Int
  readonly minutes: Int
  /** Which drawing in art.svg shows it, and in what colour. */
  readonly vessel: string
  readonly hue: Int
}

const labelled = 'SELECT * FROM teas JOIN labels ON tea = id AND language = ?'

export class Teas {
  constructor(private readonly database: Database) {}

  get(id: string, { language }: Locale): Tea {
    const tea = this.database.first<Tea>(`${labelled} WHERE id = ?`, [language, id])
    if (!tea) throw new HttpError(404, 'No such tea')
    return tea
  }

  /** Looks in the labels of both languages. */
  search(query: string, { language }: Locale): Tea[] {
    const matches = "SELECT tea FROM labels WHERE instr(lower(concat_ws(' ', name, kind, note)), lower(?))"
    return this.database.all(`${labelled} WHERE id IN (${matches}) ORDER BY teas.rowid`, [language, query])
  }
}
