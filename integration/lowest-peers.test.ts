// The manual, with each peer at the lower end of its range.
import { beforeAll, describe } from 'vitest'
import { guides, read, testBlocks } from './manual-blocks.ts'
import { ALL, manifestOf, NPM_INSTALL, project, tarball } from './projects.ts'

const peers = Object.assign({}, ...ALL.map((name) => manifestOf(name).peerDependencies))
const usual = {
  ...JSON.parse(read('package.json')).devDependencies,
  ...JSON.parse(read('integration/package.json')).dependencies,
}

/** These are released together, so they take the version of the one that is a peer. */
const FAMILIES = { '@nestjs': '@nestjs/core', '@tanstack': '@tanstack/query-core' }

function versionOf(name) {
  const range = peers[FAMILIES[name.split('/')[0]] ?? name]
  return range ? /[\d.]+/.exec(range)[0] : usual[name]
}

const imported = guides.flatMap((page) => [...read(page).matchAll(/^import .*?'((?:@[\w-]+\/)?[\w.-]+)[/']/gm)])
const others = ['@types/node', '@types/react', 'react', 'reflect-metadata', '@nestjs/platform-express']
const names = new Set([...imported.map(([, name]) => name), ...Object.keys(peers), ...others])

describe('the guides, on the lowest peers', () => {
  const app = project('lowest-manual')
  const wanted = [...names].filter((name) => !name.startsWith('@routelock/') && versionOf(name))
  const packages = [...wanted.map((name) => `${name}@${versionOf(name)}`), '@types/express@4']
  beforeAll(() => app.sh([...NPM_INSTALL, '--legacy-peer-deps', '--ignore-scripts', ...ALL.map(tarball), ...packages]))
  testBlocks(app.path, guides)
})
