import react from '@vitejs/plugin-react'
import { defineConfig, type Plugin } from 'vite'
import { createOrdersApi } from './server/orders-api.ts'

const ordersApi: Plugin = {
  name: 'orders-api',
  configureServer: (server) => void server.middlewares.use('/api/orders', createOrdersApi()),
  configurePreviewServer: (server) => void server.middlewares.use('/api/orders', createOrdersApi()),
}

export default defineConfig({ plugins: [react(), ordersApi] })
