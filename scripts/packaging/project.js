import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, existsSync, mkdirSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { basename, delimiter, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { expect, onTestFinished } from 'vitest'
import { PUBLISHED_BEFORE } from './pinned.js'

export const repository = fileURLToPath(new URL('../..', import.meta.url))

// A user's shell has neither this checkout's tools on its PATH nor its modules within reach.
const { NODE_PATH, NODE_ENV, PATH, ...inherited } = process.env
const userPath = PATH.split(delimiter).filter((folder) => !folder.endsWith('.bin'))
const env = {
  ...inherited,
  PATH: userPath.join(delimiter),
  NEXT_TELEMETRY_DISABLED: '1',
  npm_config_before: PUBLISHED_BEFORE,
  npm_config_prefer_offline: 'true',
}

/** Runs a program as a user would, and gives its output. A failure's message has all of it. */
export async function run(cwd, program, ...args) {
  try {
    return (await promisify(execFile)(program, args, { cwd, env })).stdout
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`)
  }
}

/** Runs one of the checkout's own development tools. */
export const runTool = (cwd, tool, ...args) =>
  run(
    cwd,
    [import.meta.dirname, repository]
      .map((root) => join(root, 'node_modules/.bin', tool))
      .find(existsSync),
    ...args,
  )

/** Runs a tool that a project has installed. */
export const runOwn = (project, tool, ...args) =>
  run(project, join(project, 'node_modules/.bin', tool), ...args)

async function freePort() {
  const server = createServer().listen(0, 'localhost')
  await once(server, 'listening')
  const { port } = server.address()
  server.close()
  return port
}

/** Starts a project's own server until the test ends, and gives its address once it answers. */
export async function serve(project, tool, ...args) {
  const port = await freePort()
  const program = join(project, 'node_modules/.bin', tool)
  const server = spawn(program, [...args, '--port', port], { cwd: project, env, stdio: 'ignore' })
  onTestFinished(() => void server.kill())
  const url = `http://localhost:${port}/`
  await expect.poll(async () => (await fetch(url)).ok, { timeout: 60_000 }).toBe(true)
  return url
}

export const install = (project, ...specs) =>
  run(project, 'npm', 'install', '--no-audit', '--no-fund', ...specs)

export function createProject(folder) {
  mkdirSync(folder)
  writeFileSync(join(folder, 'package.json'), '{ "name": "my-app", "private": true }')
  return folder
}

/** Packs a folder as `npm publish` would, and gives the tarball's path. */
async function pack(folder, destination) {
  const output = await run(folder, 'npm', 'pack', '--json', '--pack-destination', destination)
  return join(destination, JSON.parse(output)[0].filename)
}

/** Makes a git repository of the source as it is now, committed or not, and gives its URL. */
export async function publishRepository(folder) {
  const filter = (path) => !['.git', 'node_modules', 'dist'].includes(basename(path))
  cpSync(repository, folder, { recursive: true, filter })
  const author = ['-c', 'user.name=test', '-c', 'user.email=test@example.com']
  await run(folder, 'git', 'init')
  await run(folder, 'git', 'add', '.')
  await run(folder, 'git', ...author, 'commit', '--quiet', '--no-gpg-sign', '--message=Source')
  return `git+file://${folder}`
}

/** Packs core and the packages for these frameworks. */
export const packWith = (destination, ...frameworks) =>
  Promise.all(
    ['core', ...frameworks].map((name) => pack(join(repository, 'packages', name), destination)),
  )
