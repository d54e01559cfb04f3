import 'reflect-metadata'
import * as nest from '@nestjs/common'
import { NestFactory } from '@nestjs/core'
import { FastifyAdapter } from '@nestjs/platform-fastify'
import { Type } from 'class-transformer'
import { IsEmail, IsInt, IsNotEmpty, IsString, Matches, Max, MaxLength, Min } from 'class-validator'
import { guard } from './fastify-guard.js'
import { announce, etaView, greet, host, layerCount, page, workload } from './shared.js'

const { Body, Controller, Get, Header, HttpCode, Module, Post, Query, Req, UseInterceptors, ValidationPipe } = nest

class Greeting {
  @Type(() => Number) @IsInt() id!: number
  @IsString() name!: string
}

class Signup {
  @IsNotEmpty() @MaxLength(40) name!: string
  @IsEmail() email!: string
  @Type(() => Number) @IsInt() @Min(18) @Max(120) age!: number
  @IsNotEmpty() city!: string
  @Matches(/^\d{5}$/) zip!: string
}

class Count implements nest.NestInterceptor {
  async intercept(context: nest.ExecutionContext, next: nest.CallHandler) {
    context.switchToHttp().getRequest().layers++
    return next.handle()
  }
}

// esbuild writes no metadata for decorators, so each pipe is told its class.
const validated = (expectedType: nest.Type) => new ValidationPipe({ transform: true, expectedType })
const view = workload === 'form' ? await etaView('welcome') : workload === 'page' && (await etaView('orders'))

@Controller()
class Routes {
  @Get('greet')
  greet(@Query(validated(Greeting)) query: Greeting) {
    return greet(query)
  }

  @Post('signup')
  @HttpCode(200)
  @Header('content-type', 'text/html; charset=utf-8')
  signup(@Body(validated(Signup)) form: Signup) {
    return view(form)
  }

  @Get('hello')
  @UseInterceptors(...Array.from({ length: layerCount }, () => new Count()))
  hello(@Req() { layers }: { layers: number }) {
    return { layers }
  }

  @Get('list')
  list() {
    return page.orders
  }

  @Get('page')
  @Header('content-type', 'text/html; charset=utf-8')
  page() {
    return view(page)
  }
}

@Module({ controllers: [Routes] })
class Application {}

const adapter = new FastifyAdapter()
adapter.getInstance().decorateRequest('layers', 0).addHook('onRequest', guard)
const app = await NestFactory.create(Application, adapter, { logger: false })
await app.listen(0, host)
announce(app.getHttpServer())
