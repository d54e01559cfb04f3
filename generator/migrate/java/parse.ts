import { type CstNode, parse } from 'java-parser'
import {
  type JavaClass,
  type JavaField,
  type JavaFile,
  type JavaMethod,
  type JavaParameter,
  packageOf,
  qualify,
} from './model.js'
import { all, first, Syntax } from './syntax.js'
import { compact, readType, withoutBodies } from './tokens.js'

/** The declarations of one file, with bodies and expressions left as text. It throws if the file is not Java. */
export function parseJava(source: string, path: string, name: string): JavaFile {
  const unit = first(parse(withoutBodies(source)), 'ordinaryCompilationUnit')
  const syntax = new Syntax(source)
  const file: JavaFile = {
    path,
    name,
    package: packageOf(name),
    imports: all(unit, 'importDeclaration').map((one) =>
      compact(syntax.text(one)).replace(/^import (static )?|;/g, ''),
    ),
    annotations: all(unit, 'packageDeclaration', 'packageModifier', 'annotation').map((one) => syntax.annotation(one)),
    classes: [],
  }
  for (const declaration of all(unit, 'typeDeclaration')) readClass(syntax, declaration, file, undefined)
  return file
}

const forms = [
  ['class', 'classDeclaration', 'normalClassDeclaration'],
  ['class', 'classDeclaration', 'recordDeclaration'],
  ['enum', 'classDeclaration', 'enumDeclaration'],
  ['interface', 'interfaceDeclaration', 'normalInterfaceDeclaration'],
] as const

/** Adds the class that a node declares, if it declares one, to its file. */
function readClass(syntax: Syntax, holder: CstNode, file: JavaFile, outer: JavaClass | undefined): void {
  const [kind, rule = '', form = ''] = forms.find(([, ...path]) => first(holder, ...path)) ?? []
  const declaration = first(holder, rule)
  const node = first(declaration, form)
  if (!kind || !declaration) return
  const name = syntax.text(first(node, 'typeIdentifier'))
  const [superclass] = all(node, 'classExtends', 'classType').map((type) => readType(syntax.text(type)))
  const owner: JavaClass = {
    ...syntax.declared(declaration, kind === 'interface' ? 'interfaceModifier' : 'classModifier', name),
    kind,
    qualifiedName: qualify(outer?.qualifiedName ?? file.package, name),
    file,
    outer,
    typeParameters: typeParametersOf(syntax, node),
    superclass,
    interfaces: ['classImplements', 'interfaceExtends']
      .flatMap((clause) => all(node, clause, 'interfaceTypeList', 'interfaceType'))
      .map((type) => readType(syntax.text(type))),
    enumConstants: all(node, 'enumBody', 'enumConstantList', 'enumConstant', 'Identifier').map((one) =>
      syntax.text(one),
    ),
    fields: [],
    methods: [],
    constructors: [],
    blocks: [],
  }
  file.classes.push(owner)
  for (const component of all(node, 'recordHeader', 'recordComponentList', 'recordComponent')) {
    const declared = syntax.declared(
      component,
      'recordComponentModifier',
      syntax.text(first(component, 'Identifier')),
      ['public', 'final'],
    )
    owner.fields.push({
      ...declared,
      owner,
      type: readType(syntax.text(first(component, 'unannType'))),
      initializer: undefined,
    })
  }
  const entries = [
    ...all(node, 'classBody', 'classBodyDeclaration'),
    ...all(node, 'enumBody', 'enumBodyDeclarations', 'classBodyDeclaration'),
    ...all(node, 'recordBody', 'recordBodyDeclaration', 'classBodyDeclaration'),
    ...all(node, 'interfaceBody', 'interfaceMemberDeclaration'),
  ]
  for (const entry of entries) readMember(syntax, first(entry, 'classMemberDeclaration') ?? entry, owner)
}

function readMember(syntax: Syntax, member: CstNode, owner: JavaClass): void {
  const { fields, methods, constructors, blocks } = owner
  for (const node of all(member, 'fieldDeclaration')) fields.push(...readFields(syntax, node, owner, 'fieldModifier'))
  for (const node of all(member, 'constantDeclaration'))
    fields.push(...readFields(syntax, node, owner, 'constantModifier'))
  for (const node of all(member, 'methodDeclaration')) methods.push(readMethod(syntax, node, owner, 'methodModifier'))
  for (const node of all(member, 'interfaceMethodDeclaration'))
    methods.push(readMethod(syntax, node, owner, 'interfaceMethodModifier'))
  for (const node of all(member, 'constructorDeclaration'))
    constructors.push(readMethod(syntax, node, owner, 'constructorModifier'))
  for (const node of [...all(member, 'instanceInitializer'), ...all(member, 'staticInitializer')])
    blocks.push(syntax.text(node))
  readClass(syntax, member, owner.file, owner)
}

function readFields(syntax: Syntax, node: CstNode, owner: JavaClass, rule: string): JavaField[] {
  const implied = owner.kind === 'interface' ? ['public', 'static', 'final'] : []
  return all(node, 'variableDeclaratorList', 'variableDeclarator').map((declarator) => {
    const { name, type } = readVariable(syntax, first(node, 'unannType'), first(declarator, 'variableDeclaratorId'))
    const initializer = syntax.text(first(declarator, 'variableInitializer')) || undefined
    return { ...syntax.declared(node, rule, name, implied), owner, type, initializer }
  })
}

function readMethod(syntax: Syntax, node: CstNode, owner: JavaClass, rule: string): JavaMethod {
  const header = first(node, 'methodHeader') ?? first(node, 'constructorDeclarator')
  const declarator = first(header, 'methodDeclarator') ?? header
  const name = syntax.text(first(declarator, 'Identifier')) || owner.name
  const body = first(node, 'methodBody', 'block') ?? first(node, 'constructorBody')
  return {
    ...syntax.declared(node, rule, name, owner.kind === 'interface' ? ['public'] : []),
    owner,
    typeParameters: typeParametersOf(syntax, header),
    parameters: all(declarator, 'formalParameterList', 'formalParameter').map((one) => readParameter(syntax, one)),
    returns: readType(syntax.text(first(header, 'result')) || 'void'),
    body: body && syntax.text(body).slice(1, -1),
  }
}

function readParameter(syntax: Syntax, node: CstNode): JavaParameter {
  const regular = first(node, 'variableParaRegularParameter')
  if (regular) return readVariable(syntax, first(regular, 'unannType'), first(regular, 'variableDeclaratorId'))
  const rest = first(node, 'variableArityParameter')
  return { name: syntax.text(first(rest, 'Identifier')), type: readType(`${syntax.text(first(rest, 'unannType'))}[]`) }
}

/** The brackets of an array may follow the name. */
function readVariable(syntax: Syntax, type: CstNode | undefined, id: CstNode | undefined): JavaParameter {
  return {
    name: syntax.text(first(id, 'Identifier') ?? id),
    type: readType(syntax.text(type) + syntax.text(first(id, 'dims'))),
  }
}

function typeParametersOf(syntax: Syntax, node: CstNode | undefined): string[] {
  return all(node, 'typeParameters', 'typeParameterList', 'typeParameter', 'typeIdentifier').map((one) =>
    syntax.text(one),
  )
}
