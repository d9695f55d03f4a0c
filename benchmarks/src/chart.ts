import { writeFileSync } from 'node:fs'

type Panel = [title: string, bars: [name: string, value: number][]]

const [LABELS, PANEL, ROW, TOP] = [200, 225, 26, 66]

/** Writes panels of horizontal bars, on one scale, as SVG. */
export function drawChart(file: string, title: string, panels: Panel[]): void {
  const names = panels[0]?.[1].map(([name]) => name) ?? []
  const scale = (PANEL - 50) / Math.max(...panels.flatMap(([, bars]) => bars.map(([, value]) => value)))
  const [width, height] = [LABELS + PANEL * panels.length, TOP + ROW * names.length + 12]
  const text = (x: number, y: number, words: string, more = '') =>
    `<text x="${x.toFixed(0)}" y="${y}"${more}>${words}</text>`
  const shapes = panels.flatMap(([heading, bars], panel) => {
    const left = LABELS + PANEL * panel
    return [
      text(left, TOP - 12, heading, ' font-weight="600"'),
      ...bars.flatMap(([name, value], row) => [
        `<rect x="${left}" y="${TOP + ROW * row}" width="${(value * scale).toFixed(1)}" height="18" rx="2" fill="${name.startsWith('Routelock') ? '#3453d1' : '#b8bec9'}"/>`,
        text(left + value * scale + 6, TOP + ROW * row + 14, value.toFixed(2)),
      ]),
    ]
  })
  const labels = names.map((name, row) => text(LABELS - 10, TOP + ROW * row + 14, name, ' text-anchor="end"'))
  const open = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" font-family="system-ui, sans-serif" font-size="13" fill="#1b1e24">`
  writeFileSync(
    file,
    [
      open,
      `<title>${title}</title>`,
      '<rect width="100%" height="100%" fill="#fff"/>',
      text(12, 24, title, ' font-size="15" font-weight="600"'),
      ...labels,
      ...shapes,
      '</svg>\n',
    ].join('\n'),
  )
}
