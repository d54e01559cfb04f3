import { randomSecret } from './cookie.js'
import type { Sessions } from './definition.js'
import { decode } from './stored-form/decode.js'
import { encode } from './stored-form/encode.js'

/** Puts values in a session from outside a request, and gives its id: a new one, unless `id` names a live session. */
export async function seedSession({ store, settings }: Sessions, values: object, id?: string): Promise<string> {
  const entries = new Map(Object.entries(values).map(([key, value]) => [key, encode(value, key, settings.classes)]))
  if (id !== undefined && (await store.update(id, entries, settings))) return id
  const newId = randomSecret()
  await store.create(newId, entries, settings)
  return newId
}

/** A copy of what a session holds, if it is live. */
export async function readSession(
  { store, settings }: Sessions,
  id: string,
): Promise<Map<string, unknown> | undefined> {
  const entries = await store.load(id, settings)
  return entries && new Map(Array.from(entries, ([key, text]) => [key, decode(text, settings.classes)]))
}
