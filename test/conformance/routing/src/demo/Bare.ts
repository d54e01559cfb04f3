export class Bare {
  called: string | null = null

  execute() {
    this.called = 'bare'
    return 'success'
  }
}
