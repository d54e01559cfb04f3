import { array, code, object, runtime, runtimeType } from '../../templates/code.js'
import type { Build } from '../link/build.js'
import type { Feature } from '../link/feature.js'
import { featuresInUse } from '../link/features-in-use.js'
import { sessionSettings } from './settings.js'
import { storedClasses } from './stored-classes.js'

/** Puts the session store in the bundle. Whoever emits `context.session` calls it. */
export function useSessions(build: Build): void {
  featuresInUse(build).add('sessions')
}

function needsSessions(build: Build): boolean {
  const { constants } = build.config
  if (constants.get('gusset.session.enabled')) return constants.flag('gusset.session.enabled')
  return (
    featuresInUse(build).has('sessions') || build.classes.mentions(/\b(?:session|Session|SessionData|SessionAware)\b/)
  )
}

export const sessionFeature: Feature = {
  define(build) {
    if (!needsSessions(build)) return {}
    const options = object({ ...sessionSettings(build), classes: array(storedClasses(build), 'tall') }, 'tall')
    const declared = build.declare.constant(
      { file: 'sessions.ts', name: 'sessionOptions' },
      options,
      runtimeType('SessionOptions'),
    )
    return { createSessions: code`(application) => ${runtime('startSessions')}(application, ${declared})` }
  },
}
