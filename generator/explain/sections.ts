import type { Explanation } from './explanation.js'

export interface Row {
  readonly label: string
  readonly detail: string
  readonly place: string
  /** It leaves no code. */
  readonly isFaint?: boolean
}

const at = ({ file, line }: { file: string; line: number }): string => `${file}:${line}`
const pairs = (params: Readonly<Record<string, string>>): string =>
  Object.entries(params)
    .map(([name, text]) => `${name}=${text}`)
    .join(' ')
const words = (...parts: (string | false | null)[]): string => parts.filter(Boolean).join('  ')

/** An explanation as titled tables, for a terminal or a page. */
export function sectionsOf(explanation: Explanation): [title: string, rows: Row[]][] {
  const { mapping, class: owner, method, interceptors, parameters, validators, results, exceptions } = explanation
  const sections: [string, Row[]][] = [
    [
      'Mapping',
      [
        {
          label: 'action',
          detail: words(
            `"${mapping.name}" in "${mapping.namespace}", package ${mapping.package}`,
            pairs(mapping.params),
          ),
          place: at(mapping),
        },
        { label: 'class', detail: owner.name, place: at(owner) },
        {
          label: 'method',
          detail: words(`${method.name}()`, !method.isAsync && '(the whole chain is synchronous)'),
          place: at(method),
        },
      ],
    ],
    [
      'Interceptors',
      interceptors.map(({ name, params, stacks, skipped, ...place }) => ({
        label: name,
        detail: words(pairs(params), skipped && `no code: ${skipped}`),
        place: words(stacks.join(' > '), at(place)),
        isFaint: skipped !== null,
      })),
    ],
    ['Parameters', parameters.map(({ name, type, ...place }) => ({ label: name, detail: type, place: at(place) }))],
    [
      'Validators',
      validators.map(({ name, field, params, ...place }) => ({
        label: field ?? name,
        detail: words(field && name, pairs(params)),
        place: at(place),
      })),
    ],
    [
      'Results',
      results.map(({ name, type, target, params, global, ...place }) => ({
        label: name,
        detail: words(type, target, pairs(params), global && '(global)'),
        place: at(place),
      })),
    ],
    ['Exceptions', exceptions.map(({ name, result, ...place }) => ({ label: name, detail: result, place: at(place) }))],
  ]
  return sections.filter(([, rows]) => rows.length > 0)
}
