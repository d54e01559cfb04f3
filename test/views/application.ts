import { assert, test } from '#test'
import { createProject, strutsXml } from '#test/project'

export const taglibs = [
  '<%@ taglib prefix="s" uri="/struts-tags" %>',
  '<%@ taglib prefix="c" uri="http://java.sun.com/jsp/jstl/core" %>',
  '<%@ taglib prefix="fmt" uri="http://java.sun.com/jsp/jstl/fmt" %>',
  '<%@ taglib prefix="fn" uri="http://java.sun.com/jsp/jstl/functions" %>',
  '<%@ taglib prefix="tiles" uri="http://tiles.apache.org/tags-tiles" %>',
  '<%@ taglib prefix="t" tagdir="/WEB-INF/tags" %>',
].join('')

const shelf = `
import { ActionSupport, type Int, type Param } from 'gusset'

export class Book {
  constructor(public title = '', public pages: Int = 0, public parts: Book[] = []) {}
}

export class Shelf extends ActionSupport {
  text: Param<string | undefined>
  count: Param<Int> = 2
  title = 'Shelf'
  anything: unknown = '<u>'
  words = ['b', 'c', 'a']
  books = [new Book('Emma', 30, [new Book('One', 1, [new Book('Intro')]), new Book('Two')]), new Book('Ulysses', 70)]
  when = new Date(Date.UTC(2021, 2, 4, 15, 6, 7))
  price = 1234.5
  backwards = { compare: (first: string, second: string) => second.localeCompare(first) }
  isVowel = { decide: (word: string) => word === 'a' }

  get broken(): string {
    throw new Error('No such luck')
  }
}
`

/** An application whose action `page-NAME` renders /WEB-INF/pages/NAME.jsp. JSPs are given without their taglibs. */
export function createApplication(pages: Record<string, string>, { files = {}, actions = '' } = {}) {
  const views = Object.entries(pages).map(([path, source]) => [
    path.startsWith('/') ? `webapp${path}` : `webapp/WEB-INF/pages/${path}.jsp`,
    taglibs + source,
  ])
  return createProject({
    'src/struts.xml': strutsXml(`
      <package name="p" namespace="/" extends="tiles-default">
        <action name="page-*" class="demo.Shelf">
          <result name="success, input">/WEB-INF/pages/{1}.jsp</result>
        </action>
        ${actions}
      </package>`),
    'src/demo/Shelf.ts': shelf,
    'src/demo/Book.ts': "export { Book } from './Shelf.js'",
    ...Object.fromEntries(views),
    ...files,
  })
}

/** A test for each row of name, JSP, expected page and query, all in one application that must pass tsc. */
export function testPages(rows: string[][], { pages = {}, ...options } = {}) {
  const project = createApplication(
    { ...Object.fromEntries(rows.map((row, index) => [index, row[1]])), ...pages },
    options,
  )
  const running = { project, server: undefined as unknown as Awaited<ReturnType<typeof project.serve>> }
  test.before(async () => {
    running.server = await project.serve({ TZ: 'UTC' })
  })
  test.after(() => running.server?.stop())
  for (const [index, [name, , expected, query = '']] of rows.entries()) {
    test(name, async () => assert.is((await running.server.get(`/page-${index}.action?${query}`)).text, expected))
  }
  test('the generated code passes tsc', async () => assert.is(await project.typecheck(), ''))
  return running
}
