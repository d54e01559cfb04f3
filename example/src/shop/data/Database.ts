import { Value } from 'gusset'
import sqlite, { type BindValues } from 'node-sqlite3-wasm'
import { hashPassword } from '../accounts/passwords.js'
import { schema, teas } from './seed.js'

/** One for the application. Gusset calls `init` before the first request, and `destroy` after the last. */
export class Database {
  /** Set SHOP_DATABASE to a file's path to keep orders and photos. */
  @Value('${shop.database::memory:}') file = ''
  #connection!: sqlite.Database

  async init(): Promise<void> {
    this.#connection = new sqlite.Database(this.file)
    if (this.first("SELECT 1 FROM sqlite_schema WHERE name = 'teas'")) return

    const password = await hashPassword('oolong')
    this.#connection.exec(`BEGIN; ${schema}; ${teas}`)
    this.insert("INSERT INTO accounts (name, password) VALUES ('demo', ?)", [password])
    this.#connection.exec('COMMIT')
  }

  destroy(): void {
    this.#connection.close()
  }

  all<Row>(sql: string, values?: BindValues): Row[] {
    return this.#connection.all(sql, values) as Row[]
  }

  first<Row>(sql: string, values?: BindValues): Row | undefined {
    return this.all<Row>(sql, values)[0]
  }

  /** Gives the id of the new row. */
  insert(sql: string, values: BindValues): number {
    return Number(this.#connection.run(sql, values).lastInsertRowid)
  }
}
