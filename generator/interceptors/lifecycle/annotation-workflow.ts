import { type Code, code, lines } from '../../../templates/code.js'
import type { ClassFacts, MethodFact } from '../../classes/facts.js'
import { markOption } from '../../classes/inheritance.js'
import { callHook } from '../../link/calls.js'
import type { Chain, Rest } from '../../link/chain.js'
import type { BuiltInInterceptor } from '../interceptor.js'

export const annotationWorkflow: BuiltInInterceptor = {
  id: 'annotationWorkflow',
  params: [],
  step(_config, chain) {
    const before = markedMethods(chain.route.class, 'Before')
    const beforeResult = markedMethods(chain.route.class, 'BeforeResult')
    const after = markedMethods(chain.route.class, 'After')
    if (before.length + beforeResult.length + after.length === 0) {
      return { skipped: 'no method is marked @Before, @BeforeResult or @After' }
    }
    return {
      before: lines(before.map((method) => callBefore(method, chain))),
      ...(beforeResult.length > 0 && { beforeResult: lines(beforeResult.map(callHook)) }),
      ...(after.length > 0 && { around: (rest: Rest) => callAfter(after, rest) }),
    }
  },
}

/** Highest priority first, and in the order of the source among equals. */
function markedMethods(facts: ClassFacts, name: string): MethodFact[] {
  return [...facts.shape.methods.values()]
    .flatMap((method) => {
      const mark = facts.marksOfMethod(method.name).find((candidate) => candidate.name === name)
      return mark ? [{ method, priority: Number(markOption(mark, 'priority') ?? 10) }] : []
    })
    .sort((a, b) => b.priority - a.priority)
    .map(({ method }) => method)
}

function callBefore(method: MethodFact, chain: Chain): Code {
  if (method.returns.kind === 'nothing') return callHook(method)
  return code`
    {
      const answer: unknown = ${callHook(method)}
      if (typeof answer === 'string') return ${chain.result(code`answer`)}
    }
  `
}

function callAfter(methods: readonly MethodFact[], rest: Rest): Code {
  return code`
    const finished = ${rest.call()}
    ${lines(methods.map(callHook))}
    return finished
  `
}
