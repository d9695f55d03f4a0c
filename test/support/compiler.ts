import ts from 'typescript'

const OPTIONS = { strict: true, module: ts.ModuleKind.NodeNext, skipLibCheck: true, types: [], declaration: true }

const programOf = (files, options) => ts.createProgram(files, { ...OPTIONS, ...options })

/** Each error, after the line that it is on. */
export const errorsIn = (files, options) =>
  ts.getPreEmitDiagnostics(programOf(files, options)).map(({ file, start, messageText }) => {
    const line = file?.text.split('\n')[file.getLineAndCharacterOfPosition(start).line]
    return `${line}\n${ts.flattenDiagnosticMessageText(messageText, '\n')}`
  })

/** The `.d.ts` that a package would publish for a file. */
export function declarationsOf(file) {
  let written = ''
  programOf([file]).emit(undefined, (_, text) => (written += text), undefined, true)
  return written
}

/** What an editor shows for each name that follows the comment `hover`. */
export function hoversIn(file, options) {
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => ({ ...OPTIONS, ...options }),
    getScriptFileNames: () => [file],
    getScriptVersion: () => '1',
    getScriptSnapshot: (name) => ts.sys.fileExists(name) && ts.ScriptSnapshot.fromString(ts.sys.readFile(name)),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  })
  return [...ts.sys.readFile(file).matchAll(/\/\* hover \*\/ ?/g)].map(({ index, 0: mark }) =>
    ts
      .displayPartsToString(service.getQuickInfoAtPosition(file, index + mark.length).displayParts)
      .replace(/\s+/g, ' '),
  )
}
