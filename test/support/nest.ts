import { defineVersion } from '@routelock/contracts'
import 'reflect-metadata'
import { Controller, Module } from '@nestjs/common'
import { NestFactory } from '@nestjs/core'
import { ExpressAdapter } from '@nestjs/platform-express'
import { FastifyAdapter } from '@nestjs/platform-fastify'
import { defineGuard } from '@routelock/server-adapter'
import { runtimeOf } from '@routelock/server-adapter/internal'
import { Implement, RoutelockModule } from '@routelock/server-adapter/nest'

export const PLATFORMS = { express: ExpressAdapter, fastify: FastifyAdapter }

/** Applies decorators to a method, as the compiler would. */
export function decorate(target, key, ...decorators) {
  for (const decorator of decorators.toReversed())
    decorator(target.prototype, key, Object.getOwnPropertyDescriptor(target.prototype, key))
}

/** Starts a Nest app, and gives its Node listener. `setUp` gets the app before it starts. */
export async function nestListener(platform, metadata, setUp = (_app) => {}) {
  class Root {}
  Module(metadata)(Root)
  const app = await NestFactory.create(Root, new PLATFORMS[platform](), { logger: false, abortOnError: false })
  setUp(app)
  await app.init()
  const instance = app.getHttpAdapter().getInstance()
  return platform === 'express' ? instance : (await instance.ready()).routing
}

/** Serves a service's handlers as the methods of a controller. */
export const withNest =
  (platform) =>
  (service, { context, forwardErrors = false } = {}) => {
    const { endpoints, options, versions } = runtimeOf(service)
    class Routes {}
    const { mapError } = options
    const byMethodName = (error, request) => mapError(error, { ...request, name: request.name.replace('Routes.', '') })
    for (const { name, prepared, handler, guards } of endpoints) {
      Routes.prototype[name] = (input) => handler(input)
      decorate(Routes, name, Implement(prepared.route, guards))
    }
    Controller()(Routes)
    const guards = context ? [defineGuard(async () => ({ context: await context() }))] : []
    const exported = versions.newest ? [defineVersion(versions.newest)] : []
    const imports = [
      RoutelockModule.forRoot({
        ...options,
        versions: exported,
        guards,
        forwardErrors,
        mapError: mapError && byMethodName,
      }),
    ]
    return nestListener(platform, { imports, controllers: [Routes] }, (app) => {
      app.setGlobalPrefix('api')
      if (platform === 'express') app.useBodyParser('json', { limit: '4mb' })
    })
  }
