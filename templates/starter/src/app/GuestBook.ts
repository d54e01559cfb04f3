export interface Entry {
  readonly name: string
  readonly message: string
}

export class GuestBook {
  readonly entries: Entry[] = []

  add(entry: Entry) {
    this.entries.unshift(entry)
  }
}
