import { defineVersion } from '@routelock/contracts'

export const january = defineVersion('2027-01-01')
