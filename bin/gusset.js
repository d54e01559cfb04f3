#!/usr/bin/env node
import { setFlagsFromString } from 'node:v8'

// A build runs thousands of functions for a moment each. With inlining, V8 optimises most of them too late to matter.
setFlagsFromString('--no-turbo-inlining')

const { main } = await import('../dist/generator/cli/main.js')
const status = await main(process.argv.slice(2))

// Left to itself, Node would first take apart a heap that nobody needs any more.
await Promise.all([process.stdout, process.stderr].map((stream) => new Promise((flushed) => stream.write('', flushed))))
process.exit(status)
