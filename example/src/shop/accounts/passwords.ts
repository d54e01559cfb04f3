import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto'

const cost = { N: 2 ** 14, r: 8, p: 5 }

function derive(password: string, salt: string): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    scrypt(password, salt, 32, cost, (error, key) => (error ? reject(error) : resolve(key)))
  })
}

export async function hashPassword(password: string): Promise<string> {
  const salt = randomBytes(16).toString('hex')
  return `${salt}:${(await derive(password, salt)).toString('hex')}`
}

/** Takes as long without a stored hash, so the time does not tell which accounts exist. */
export async function isPassword(password: string, stored = ''): Promise<boolean> {
  const [salt = '', hash] = stored.split(':')
  const key = await derive(password, salt)
  return hash !== undefined && timingSafeEqual(key, Buffer.from(hash, 'hex'))
}
