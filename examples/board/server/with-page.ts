// The board's server starts first, and ends the process if it cannot. Then Vite serves the page.
import './main.ts'
import { createServer } from 'vite'

const vite = await createServer({ clearScreen: false })
await vite.listen()
vite.printUrls()
