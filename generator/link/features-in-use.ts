import { perBuildLedger } from './build.js'

/** The parts of the runtime that the code compiled so far needs in the bundle. */
export const featuresInUse = perBuildLedger<'locale' | 'sessions' | 'uploads'>()
