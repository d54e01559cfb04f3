import type { FrontEnd } from '../tree.js'
import { readJsp } from './unit.js'

const pageExtensions = ['.jsp', '.jspx']
const partExtensions = ['.jspf', '.inc', '.tag', '.tagx', '.tagf']

export const jsp: FrontEnd = {
  extensions: [...pageExtensions, ...partExtensions],
  pageExtensions,
  partExtensions,
  read: readJsp,
}
