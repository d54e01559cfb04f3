#!/usr/bin/env node
import { setFlagsFromString } from 'node:v8'

// A build runs thousands of functions for a moment each. With inlining, V8 optimises most of them too late to matter.
setFlagsFromString('--no-turbo-inlining')

const { main } = await import('../dist/generator/cli/main.js')
process.exitCode = await main(process.argv.slice(2))
