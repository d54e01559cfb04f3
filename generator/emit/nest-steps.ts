import { array, type Code, code, comment, isEmpty, lines, nothing } from '../../templates/code.js'
import { type Build, perBuild } from '../link/build.js'
import type { Rest, Step } from '../link/chain.js'
import { Memo } from '../memory/memo.js'
import type { GeneratedFunction } from './declarations.js'

export interface NamedStep extends Step {
  readonly name: string
}

interface Home {
  readonly build: Build
  readonly file: string
  /** The chain's, from which the names of its inner functions are made. */
  readonly name: string
  readonly parameters: readonly Code[]
}

const hasCode = ({ before, around }: Step): boolean =>
  around !== undefined || (before !== undefined && !isEmpty(before))

/** Straight-line statements for the steps and the action, split into functions only where a step asks for one. */
export function nestSteps(outerSteps: readonly NamedStep[], action: Code, home: Home): Code {
  const steps = withWrappers(outerSteps)

  const restAfter = (index: number): Rest => {
    const declare = (): GeneratedFunction =>
      home.build.declare.function(
        { file: home.file, name: `${home.name} inside ${steps[index]?.name}` },
        { parameters: home.parameters, returns: code`string`, body: from(index + 1) },
      )
    return {
      statements: () => from(index + 1),
      function: declare,
      call: () => declare().call(code`context`, code`action`),
    }
  }

  function from(start: number): Code {
    const statements: (Code | undefined)[] = []
    let waiting: NamedStep[] = []
    for (const [offset, step] of steps.slice(start).entries()) {
      if (step.headers) waiting.push(step)
      if (!hasCode(step)) continue
      statements.push(presetHeaders(waiting, home), comment(step.name), step.before)
      waiting = []
      if (step.around) return lines([...statements, step.around(restAfter(start + offset))])
    }
    return lines([...statements, presetHeaders(waiting, home), action])
  }
  return from(0)
}

function withWrappers(steps: readonly NamedStep[]): readonly NamedStep[] {
  if (!steps.some((step) => step.wrapsInnerSteps)) return steps
  const wrappers: NamedStep[] = []
  const around = (name: string): NamedStep[] =>
    wrappers.map((wrapper) => ({ ...wrapper.wrapsInnerSteps?.(name), name: wrapper.name }))
  const wrapped = steps.flatMap((step) => {
    const outside = hasCode(step) ? around(step.name) : []
    if (step.wrapsInnerSteps) wrappers.push(step)
    return [...outside, step]
  })
  return [...wrapped, ...around('action')]
}

const presets = perBuild(({ memory }) => new Memo<string, Code>(memory))

function presetHeaders(steps: readonly NamedStep[], { build }: Home): Code | undefined {
  if (steps.length === 0) return undefined
  const lists = steps.map(({ name, headers }) => [name, headers] as const)
  return presets(build).get(JSON.stringify(lists), () => {
    const entries = lists.flatMap(([, headers = {}]) => Object.entries(headers))
    const headers = new Map(entries.map(([name, value]) => [name.toLowerCase(), value]))
    if (headers.size === 0) return nothing
    const pairs = [...headers].map(([name, value]) => code`${name}, ${value}`)
    const name = `${lists.map(([name]) => name).join(' ')} headers`
    return code`context.response.presetHeaders(${build.declare.constant({ file: 'headers.ts', name }, array(pairs, 'tall'))})`
  })
}
