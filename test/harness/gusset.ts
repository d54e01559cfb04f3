// The gusset command, run from source.
import { main } from '../../generator/cli/main.js'

process.exitCode = await main(process.argv.slice(2))
