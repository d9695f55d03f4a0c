// esbuild takes every file for UTF-8, and turns other bytes into U+FFFD without a word.
import { isUtf8 } from 'node:buffer'
import { readFileSync } from 'node:fs'
import { extname, relative } from 'node:path'
import type { Loader, Plugin } from 'esbuild'
import { esbuild } from '../io/on-demand.ts'
import { decodeFile } from '../read-openapi/parse-file.ts'

const isUtf16 = ([first, second]: Uint8Array) => first === 0 || second === 0 || (first ?? 0) + (second ?? 0) === 0x1fd

/** Whether the bytes that are not UTF-8 stand only in comments. */
async function isHarmless(bytes: Buffer, loader: Loader): Promise<boolean> {
  const codeOf = async (text: string) =>
    (await esbuild().transform(text, { loader, minifyWhitespace: true, legalComments: 'none' })).code
  const text = bytes.toString()
  return Promise.all([text, text.replaceAll('\ufffd', 'x')].map(codeOf)).then(
    ([one, other]) => one === other,
    () => false,
  )
}

export const checkingEncodings: Plugin = {
  name: 'check-encodings',
  setup(bundler) {
    bundler.onLoad({ filter: /\.([cm]?[jt]sx?|json)$/, namespace: 'file' }, async ({ path }) => {
      const bytes = readFileSync(path)
      const loader = extname(path).replace(/^\.[cm]?/, '') as Loader
      if (!isUtf16(bytes) && (isUtf8(bytes) || (await isHarmless(bytes, loader)))) return
      return { contents: decodeFile(bytes, relative('.', path)), loader }
    })
  },
}
