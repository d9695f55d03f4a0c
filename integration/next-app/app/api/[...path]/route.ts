import { toFetchHandler } from '@routelock/server-adapter/fetch'
import { service } from '../../../server'

const handler = toFetchHandler(service, { basePath: '/api' })

export { handler as GET, handler as PUT }
