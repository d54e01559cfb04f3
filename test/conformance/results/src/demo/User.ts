import type { Role } from './Role.js'

export class User {
  constructor(
    public name: string | null,
    public secret: string | null,
    public role: Role | null,
  ) {}
}
