import { beforeEach } from 'vitest'
import { url } from './api.js'

beforeEach(() => fetch(`${url}reset`))
