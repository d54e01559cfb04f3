import { Probe } from './Probe.js'

export class CatAction extends Probe {
  execute() {
    this.called = 'cat'
    return 'success'
  }
}
