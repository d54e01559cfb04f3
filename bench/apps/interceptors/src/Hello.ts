export class Hello {
  layers = 0

  execute(): 'success' {
    return 'success'
  }
}
