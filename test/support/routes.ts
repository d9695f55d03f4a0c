import { defineRoute } from '@routelock/contracts'

export const get = (parts = {}) => defineRoute({ method: 'GET', path: '/', responses: { 204: null }, ...parts })
export const post = (parts = {}) => get({ method: 'POST', ...parts })
