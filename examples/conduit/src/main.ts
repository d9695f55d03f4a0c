import { createApp } from './app.ts'
import { openDatabase } from './store/database.ts'

const { PORT = '3000', HOST = '127.0.0.1', DATABASE = ':memory:' } = process.env

createApp(openDatabase(DATABASE)).listen(Number(PORT), HOST, (error) => {
  if (error) throw error
  console.log(`Conduit is at http://${HOST}:${PORT}/api`)
})
