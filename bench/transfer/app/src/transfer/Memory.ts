import { ActionSupport } from 'gusset'

/** The resident memory of the server, in bytes. */
export class Memory extends ActionSupport {
  now = process.memoryUsage.rss()
  peak = process.resourceUsage().maxRSS * 1024
}
