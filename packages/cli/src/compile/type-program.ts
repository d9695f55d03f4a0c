// The TypeScript compiler's view of a contracts module.
import { statSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import type ts from 'typescript'
import { typescript } from '../io/on-demand.ts'

/** Every contracts module has types from these, even if it does not import them itself. */
const LIBRARIES = ['@routelock/contracts', 'zod', 'zod/mini', 'zod/v4/core']

/** Parsing the libraries' declarations takes most of a second, so `--watch` does it once. */
const parsed = new Map<string, ts.SourceFile | undefined>()

/** A `tsconfig.json` with no `include` lists the declarations that a build has written too, and those are modules. */
function isAmbient(file: string): boolean {
  const text = /\.d\.[cm]?ts$/.test(file) && typescript().sys.readFile(file)
  return !!text && (!/^(import|export)\b/m.test(text) || /\bdeclare\s+(global|module)\b/.test(text))
}

/** The project's own options, as far as they decide what an import or a global name means. */
function configFor(module: string): { options: ts.CompilerOptions; ambient: string[] } {
  const { findConfigFile, getParsedCommandLineOfConfigFile, sys, ModuleKind, ModuleResolutionKind, ScriptTarget } =
    typescript()
  const file = findConfigFile(dirname(module), sys.fileExists)
  const host = { ...sys, onUnRecoverableConfigFileDiagnostic() {} }
  const own = file ? getParsedCommandLineOfConfigFile(file, {}, host) : undefined
  const options: ts.CompilerOptions = {
    types: ['node'],
    ...own?.options,
    target: ScriptTarget.ESNext,
    module: ModuleKind.Preserve,
    moduleResolution: ModuleResolutionKind.Bundler,
    strict: true,
    strictNullChecks: true,
    allowJs: true,
    resolveJsonModule: true,
    allowImportingTsExtensions: true,
    noEmit: true,
  }
  // Without the DOM's types, a `File` or a stream in a route would be `any`.
  delete options.lib
  return { options, ambient: own?.fileNames.filter(isAmbient) ?? [] }
}

export interface TypeProgram {
  program: ts.Program
  /** What the module exports. */
  exports: ts.Symbol[]
  /** The type at each of the paths that were asked for. */
  types: ts.Type[]
  /** Whether a file is the project's own, and not that of a package or of the compiler. */
  isOwn(file: ts.SourceFile): boolean
}

/** Loads a module and all that it imports. Each path is an export's name, followed by keys. */
export function typeProgram(module: string, paths: string[][]): TypeProgram {
  const { createCompilerHost, createProgram, createSourceFile, isTypeAliasDeclaration } = typescript()
  const { options, ambient } = configFor(resolve(module))
  const entry = join(dirname(resolve(module)), 'routelock-entry.mts').replaceAll('\\', '/')
  const text = [
    `import type * as original from ${JSON.stringify(resolve(module))}`,
    ...LIBRARIES.map((name) => `import type {} from '${name}'`),
    ...paths.map(
      (keys, index) => `type T${index} = (typeof original)${keys.map((key) => JSON.stringify([key])).join('')}`,
    ),
  ].join('\n')

  const host = createCompilerHost(options)
  // Comments are a fifth of the time to parse, and give types only in JavaScript.
  host.jsDocParsingMode = typescript().JSDocParsingMode.ParseForTypeInfo
  const read = host.getSourceFile
  host.getSourceFile = (name, version) => {
    if (name === entry) return createSourceFile(name, text, version)
    if (!name.includes('/node_modules/')) return read(name, version)
    const key = `${name} ${statSync(name, { throwIfNoEntry: false })?.mtimeMs}`
    if (!parsed.has(key)) parsed.set(key, read(name, version))
    return parsed.get(key)
  }
  const program = createProgram([entry, ...ambient], options, host)
  const aliases = program.getSourceFile(entry)?.statements.filter(isTypeAliasDeclaration) ?? []
  const specifier = Object(program.getSourceFile(entry)?.statements[0]).moduleSpecifier
  const symbol = program.getTypeChecker().getSymbolAtLocation(specifier)
  return {
    program,
    exports: symbol ? program.getTypeChecker().getExportsOfModule(symbol) : [],
    types: aliases.map(({ type }) => program.getTypeChecker().getTypeFromTypeNode(type)),
    isOwn: (file) => !program.isSourceFileDefaultLibrary(file) && !program.isSourceFileFromExternalLibrary(file),
  }
}

/** The project's own files that a module imports, for their types too. */
export function sourcesOf({ program, isOwn }: TypeProgram): string[] {
  return program.getSourceFiles().flatMap((file) => (isOwn(file) ? resolve(file.fileName) : []))
}
