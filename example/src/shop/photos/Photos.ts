import { HttpError } from 'gusset'
import type { Database } from '../data/Database.js'

export interface Photo {
  readonly name: string
  readonly type: string
  readonly bytes: Uint8Array
}

/** Told by the first bytes, because the type that a client declares can be anything. */
export function imageType(bytes: Uint8Array): string | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 12))
  if (start.startsWith('\x89PNG')) return 'image/png'
  if (start.startsWith('\xff\xd8\xff')) return 'image/jpeg'
  if (start.startsWith('RIFF') && start.endsWith('WEBP')) return 'image/webp'
  return undefined
}

export class Photos {
  constructor(private readonly database: Database) {}

  add(tea: string, { name, type, bytes }: Photo): void {
    this.database.insert('INSERT INTO photos (tea, name, type, bytes) VALUES (?, ?, ?, ?)', [tea, name, type, bytes])
  }

  get(id: number): Photo {
    const photo = this.database.first<Photo>('SELECT name, type, bytes FROM photos WHERE id = ?', [id])
    if (!photo) throw new HttpError(404, 'No such photo')
    return photo
  }

  of(tea: string): { id: number; name: string }[] {
    return this.database.all('SELECT id, name FROM photos WHERE tea = ? ORDER BY id DESC', [tea])
  }
}
