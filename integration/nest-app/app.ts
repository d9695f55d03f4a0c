import {
  type CallHandler,
  type CanActivate,
  Controller,
  type ExecutionContext,
  Headers,
  Injectable,
  Module,
  NotFoundException,
  Scope,
  UseInterceptors,
} from '@nestjs/common'
import { APP_GUARD } from '@nestjs/core'
import type { RouteReply } from '@routelock/contracts'
import type { HandlerInput } from '@routelock/server-adapter'
import { Implement, RoutelockModule } from '@routelock/server-adapter/nest'
import { type Observable, tap } from 'rxjs'
import { save } from './routes.js'

@Injectable()
class SignedIn implements CanActivate {
  canActivate(context: ExecutionContext): boolean {
    return !!context.switchToHttp().getRequest().headers.user
  }
}

@Injectable()
class Timing {
  intercept(context: ExecutionContext, next: CallHandler): Observable<unknown> {
    return next.handle().pipe(tap(() => context.switchToHttp().getResponse().header('timed', 'yes')))
  }
}

@Injectable({ scope: Scope.REQUEST })
class Notes {
  expect(id: number): void {
    if (id !== 1) throw new NotFoundException()
  }
}

@Controller()
@UseInterceptors(Timing)
class NotesController {
  constructor(private readonly notes: Notes) {}

  @Implement(save)
  async save(
    { params, body }: HandlerInput<typeof save>,
    @Headers('user') by: string,
  ): Promise<RouteReply<typeof save>> {
    this.notes.expect(params.id)
    return { status: 200, body: { by, year: body.due.getUTCFullYear() } }
  }
}

export class Mistaken {
  // @ts-expect-error: the route does not declare this reply
  @Implement(save)
  save(_: HandlerInput<typeof save>): { status: 201 } {
    return { status: 201 }
  }
}

@Module({
  imports: [RoutelockModule.forRoot()],
  controllers: [NotesController],
  providers: [Notes, { provide: APP_GUARD, useClass: SignedIn }],
})
export class AppModule {}
