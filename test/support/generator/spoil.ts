// Changes a valid value a little, as a list of dice chooses.
const JUNK = [null, '', 'x', '1', 3, true, [], {}, [0, 'x', null], { s_x: {}, k: 0, m: 0, a: 0 }]
export const TEXT_JUNK = ['', 'x', '1', '3', 'on', 'a,b', '2026-13-01']
const NAME_ENDINGS = ['', '', '[]', '[0]', '[a]', '[s_x]']

/** Replaces or adds one part of a JSON value, which the dice choose. */
export function spoilJson(value, [where, how, ...more]) {
  const junk = JUNK[how % JUNK.length]
  if (where === undefined || how === undefined || typeof value !== 'object' || !value) return junk
  const keys = Array.isArray(value) ? [...value.keys(), value.length] : [...Object.keys(value), 's_x', 'other']
  const key = keys[where % keys.length]
  return Object.assign(Array.isArray(value) ? [...value] : { ...value }, {
    [key]: more.length ? spoilJson(value[key], more) : junk,
  })
}

/** Changes, renames, repeats or drops one field. */
export function spoilFields(fields, [where, how, what = 0, ending = 0]) {
  const index = where % (fields.length + 1)
  const [name = 'a', value = 'x'] = fields[index] ?? []
  const spoiled = [
    name + NAME_ENDINGS[ending % NAME_ENDINGS.length],
    how % 2 ? TEXT_JUNK[what % TEXT_JUNK.length] : value,
  ]
  return fields.toSpliced(index, how % 3 ? 1 : 0, ...(how % 5 ? [spoiled] : []))
}

export const spoilSearch = (search, dice) =>
  `${new URLSearchParams(spoilFields([...new URLSearchParams(search)], dice))}`
