import type { ActionConfig, NamespaceConfig } from '../config/model.js'
import { emptyWildcard, unreachableAction } from '../diagnostics/catalogue/link.js'
import { describePosition } from '../diagnostics/diagnostic.js'
import type { Build } from './build.js'
import type { MapperSettings } from './mapper-settings.js'
import { looseForm, type NamePattern, parseNamePattern } from './name-pattern.js'
import type { Groups } from './substitute.js'
import { classNameOf, linkTarget, refusingTarget, type Target } from './targets.js'
import { type Expansion, expandWildcard } from './wildcards.js'

export interface LinkedPattern extends NamePattern {
  readonly action: ActionConfig
  readonly decidedBy: readonly number[]
  /** By the texts of the deciding groups, joined by spaces. Those that became plain names are not here. */
  readonly variants: ReadonlyMap<string, Target>
  /** For any other match. */
  readonly target: Target | undefined
}

/** The names that one namespace answers to. */
export class LinkedNamespace {
  readonly actions = new Map<string, Target>()
  readonly patterns: LinkedPattern[] = []
  /** Set if the namespace itself has wildcards. */
  readonly pattern: NamePattern | undefined
  readonly #indexesByPrefix = new Map<string, number[]>()

  constructor(
    private readonly build: Build,
    settings: MapperSettings,
    readonly config: NamespaceConfig,
  ) {
    const position = config.actions[0]?.position ?? build.config.entry
    this.pattern = parseNamePattern({ text: config.path, position }, settings.matcher, build.report)
    const parsed = config.actions.map((action) => {
      const name = { text: action.name.replace(/^\//, ''), position: action.position }
      const hasSlashes = settings.slashesInNames && !settings.fullNamespace
      if (name.text.includes('/') && !hasSlashes && settings.mapper === 'default') {
        build.report(unreachableAction(action.position, action.name))
      }
      return { action, name: name.text, pattern: parseNamePattern(name, settings.matcher, build.report) }
    })
    for (const { action, name, pattern } of parsed) {
      if (!pattern) this.actions.set(name, this.#link(action, name))
    }
    for (const { action, name, pattern } of parsed) if (pattern) this.#addWildcard(action, name, pattern)
  }

  /** By its name, else by the first pattern that matches, else the default action. */
  find(name: string): Target | undefined {
    const fallback = this.config.defaultAction?.text
    return this.findNamed(name) ?? (fallback === undefined ? undefined : this.findNamed(fallback))
  }

  findNamed(name: string): Target | undefined {
    const pattern = this.actions.has(name) ? undefined : this.#firstMatch(name)
    if (!pattern) return this.actions.get(name)
    return pattern.variants.get(variantKey(pattern.decidedBy, pattern.regex.exec(name) ?? [])) ?? pattern.target
  }

  #firstMatch(name: string): LinkedPattern | undefined {
    const candidates: number[] = []
    for (let length = 0; length <= name.length; length++) {
      candidates.push(...(this.#indexesByPrefix.get(name.slice(0, length)) ?? []))
    }
    const first = candidates.sort((a, b) => a - b).find((index) => this.patterns[index]?.regex.test(name))
    return first === undefined ? undefined : this.patterns[first]
  }

  #link(
    action: ActionConfig,
    name: string,
    match?: { pattern: NamePattern; groups: Groups },
    isImplied = false,
  ): Target {
    const folder = this.pattern ? template(this.pattern, [], 'namespace') : this.config.path
    const place = {
      namespace: this.config.path,
      name,
      isPattern: match?.groups.includes(undefined) ?? false,
      path: `${folder.replace(/\/$/, '')}/${match?.groups[0] ?? (match ? template(match.pattern, match.groups) : name)}`,
      isImplied,
      declaration: action,
    }
    return linkTarget(this.build, place, match?.groups)
  }

  #addWildcard(action: ActionConfig, name: string, pattern: NamePattern): void {
    const expansion = expandWildcard(this.build, action, pattern)
    const { decidedBy, picksClass, variants } = expansion
    const hasClass = picksClass || this.build.wiring.classOf(classNameOf(action))?.isAbstract === false
    let target: Target | undefined
    if (decidedBy.length === 0 || !hasClass) {
      target = this.#link(action, name, { pattern, groups: pattern.texts.map(() => undefined) })
    } else {
      if (variants.length === 0) this.build.report(emptyWildcard(action.position, action.name))
      const reason = `No class and method fit this name for the action "${name}" at ${describePosition(action.position)}.`
      if (picksClass || action.allowedMethods.any) target = refusingTarget(500, reason)
    }
    const shared = new Map<string, Target>()
    for (const form of [pattern, pattern.variables ? undefined : looseForm(name)]) {
      if (!form) continue
      const open = decidedBy.length === 0 ? new Map() : this.#addVariants(action, name, form, expansion, shared)
      const prefix = form.texts[0] ?? ''
      const indexes = this.#indexesByPrefix.get(prefix) ?? []
      this.#indexesByPrefix.set(prefix, indexes)
      indexes.push(this.patterns.push({ ...form, action, decidedBy, variants: open, target }) - 1)
    }
  }

  /** A variant that fixes every group becomes a plain name. Gives the others. */
  #addVariants(
    action: ActionConfig,
    patternName: string,
    form: NamePattern,
    { decidedBy, variants }: Expansion,
    shared: Map<string, Target>,
  ): Map<string, Target> {
    const open = new Map<string, Target>()
    for (const { groups, isImplied } of variants) {
      // The loose form lacks the last group, which is then empty.
      if (groups.slice(form.texts.length).some(Boolean)) continue
      if (form.variables || groups.includes(undefined, 1)) {
        const key = variantKey(decidedBy, groups)
        const target = shared.get(key) ?? this.#link(action, patternName, { pattern: form, groups }, isImplied)
        shared.set(key, target)
        open.set(key, target)
        continue
      }
      const name = form.texts.reduce((start, text, index) => start + groups[index] + text)
      const splitsAlike = variantKey(decidedBy, form.regex.exec(name) ?? ['', '\0']) === variantKey(decidedBy, groups)
      if (!splitsAlike || this.actions.has(name) || this.#firstMatch(name)) continue
      this.actions.set(name, this.#link(action, name, { pattern: form, groups: [name, ...groups.slice(1)] }, isImplied))
    }
    return open
  }
}

function variantKey(decidedBy: readonly number[], groups: Groups): string {
  return decidedBy.map((group) => groups[group] ?? '').join(' ')
}

function template({ texts, variables }: NamePattern, groups: Groups, prefix = ''): string {
  return texts.reduce(
    (start, text, index) => start + (groups[index] ?? `{${variables?.[index - 1] ?? prefix + index}}`) + text,
  )
}
