import { createProject, strutsXml } from '#test/project'
import { ClassReader } from '../../generator/classes/reader.js'
import { loadConfiguration } from '../../generator/config/load.js'
import { ProjectFiles } from '../../generator/project/files.js'

/** The configuration of these files, and each distinct diagnostic. */
export async function load(contents, { config = undefined, readsClasses = false } = {}) {
  const layout = { sourceRoots: ['src', 'config'], webRoot: 'webapp', out: 'dist', generated: 'generated', config }
  const files = new ProjectFiles({ ...layout, root: createProject(contents).dir })
  const reported = new Map()
  const configuration = await loadConfiguration({
    files,
    report: (diagnostic) => reported.set(JSON.stringify(diagnostic), diagnostic),
    classes: readsClasses ? async () => new ClassReader(files).read() : undefined,
  })
  const diagnostics = [...reported.values()]
  return {
    ...configuration,
    isLoaded: configuration !== undefined,
    diagnostics,
    problems: diagnostics.map(({ name }) => name),
    /** What is served at `/namespace/name`. */
    action: (path) =>
      configuration.namespaces
        .flatMap(({ actions }) => actions)
        .find(({ namespace, name }) => `${namespace}/${name}` === path),
  }
}

export const loadXml = (body, version?, others = {}) =>
  load({ 'config/struts.xml': strutsXml(body, version), ...others })

export const inPackage = (body, attributes = '') =>
  `<package name="p" extends="struts-default" ${attributes}>${body}</package>`

export const interceptorNames = (action) => action.interceptors.map(({ name }) => name)

export const paramsOf = ({ params }) => Object.fromEntries([...params].map(([name, { text }]) => [name, text]))

export const resultsOf = (action) =>
  Object.fromEntries(action.results.map(({ name, type, body }) => [name, `${type} ${body?.text}`]))
