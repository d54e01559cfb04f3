import { Probe } from './Probe.js'

export class DogAction extends Probe {
  execute() {
    this.called = 'dog'
    return 'success'
  }
}
