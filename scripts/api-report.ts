// Prints the public API: every export of every entry point, the types that they rest on, and the command line.
import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'

const PACKAGES = join(import.meta.dirname, '../packages')
const COMMANDS = ['snapshot', 'check', 'diff', 'openapi', 'import', 'verify', 'compile']

const entries = ['contracts', 'client', 'server-adapter', 'mock', 'openapi', 'tools'].flatMap((folder) => {
  const { name, exports } = JSON.parse(readFileSync(join(PACKAGES, folder, 'package.json'), 'utf8'))
  return Object.entries<{ import?: { types: string } }>(exports).flatMap(([path, target]) =>
    target.import && !path.startsWith('./internal')
      ? { name: name + path.slice(1), file: join(PACKAGES, folder, target.import.types) }
      : [],
  )
})

const program = ts.createProgram(
  entries.map(({ file }) => file),
  { module: ts.ModuleKind.NodeNext, skipLibCheck: true, types: [] },
)
const checker = program.getTypeChecker()
const printer = ts.createPrinter({ removeComments: true })

const resolve = (symbol: ts.Symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol)
const isInternal = (node: ts.Node) => ts.getJSDocTags(node).some(({ tagName }) => tagName.text === 'internal')
const exportsOf = (file: string) =>
  checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file) as ts.SourceFile) as ts.Symbol)
    .map(resolve)

const exported = new Set(entries.flatMap(({ file }) => exportsOf(file)))
const supporting = new Set<ts.Symbol>()

function noteReferences(node: ts.Node): void {
  if (isInternal(node)) return
  const found = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node) : undefined
  const symbol = found && resolve(found)
  const [declaration] = symbol?.declarations ?? []
  const isOurs =
    declaration &&
    ts.isSourceFile(declaration.parent ?? declaration) &&
    !declaration.getSourceFile().fileName.includes('node_modules')
  if (symbol && isOurs && !exported.has(symbol)) supporting.add(symbol)
  node.forEachChild(noteReferences)
}

function print(symbols: Iterable<ts.Symbol>): string {
  const texts: string[] = []
  for (const { name, declarations = [] } of symbols)
    texts.push(
      `${name}\0${declarations
        .map((node) => {
          noteReferences(node)
          const shown = ts.isInterfaceDeclaration(node)
            ? ts.factory.updateInterfaceDeclaration(
                node,
                undefined,
                node.name,
                node.typeParameters,
                node.heritageClauses,
                node.members.filter((member) => !isInternal(member)),
              )
            : node
          return printer
            .printNode(ts.EmitHint.Unspecified, shown, node.getSourceFile())
            .replace(/^(export |declare )+/, '')
        })
        .join('\n')}`,
    )
  return texts
    .sort()
    .map((text) => text.split('\0')[1])
    .join('\n')
}

const section = (title: string, body: string) => `## ${title}\n\n\`\`\`text\n${body.trimEnd()}\n\`\`\`\n`
const help = (...args: string[]) =>
  execFileSync(process.execPath, [join(PACKAGES, 'cli/bin.js'), ...args, '--help'], { encoding: 'utf8' })

const sections = entries.map(({ name, file }) => section(name, print(exportsOf(file))))
sections.push(section('Types that these use, which are not exported', print(supporting)))
sections.push(section('routelock', [help(), ...COMMANDS.map((command) => help(command))].join('\n')))
process.stdout.write(
  `# API report\n\nWritten by \`pnpm api-report\`. A test fails if it is out of date, so no export changes by accident.\n\n${sections.join('\n')}`,
)
