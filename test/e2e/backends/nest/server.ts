// A NestJS server with default settings. Usage: server.js <port>
import {
  Controller,
  Get,
  Module,
  NotFoundException,
  Param,
  Post,
  Query,
  StreamableFile,
  UploadedFile,
  UseInterceptors,
} from '@nestjs/common'
import { NestFactory } from '@nestjs/core'
import { FileInterceptor } from '@nestjs/platform-express'
import {
  ApiBody,
  ApiConsumes,
  ApiCreatedResponse,
  ApiOkResponse,
  ApiProduces,
  ApiProperty,
  DocumentBuilder,
  SwaggerModule,
} from '@nestjs/swagger'

const BINARY = { type: 'string', format: 'binary' }

class Cat {
  @ApiProperty() name: string
}

class PhotoForm {
  @ApiProperty({ type: 'string', format: 'binary' }) photo: unknown
}

@Controller('cats')
class CatsController {
  @Get()
  @ApiOkResponse({ type: [Cat] })
  findAll() {
    return [{ name: 'Miso' }]
  }

  @Get('count')
  @ApiOkResponse({ type: Number })
  count() {
    return 3
  }

  @Get('hungry')
  @ApiOkResponse({ type: Boolean })
  isHungry() {
    return false
  }

  @Get('echo')
  @ApiOkResponse({ type: String })
  echo(@Query('text') text: string) {
    return text
  }

  @Get('undocumented')
  undocumented() {
    return { name: 'Miso' }
  }

  @Post('photo')
  @UseInterceptors(FileInterceptor('photo'))
  @ApiConsumes('multipart/form-data')
  @ApiBody({ type: PhotoForm })
  @ApiCreatedResponse({ type: String })
  upload(@UploadedFile() photo: { buffer: Buffer }) {
    return photo.buffer.toString('hex')
  }

  @Get(':name/passport')
  @ApiProduces('application/pdf')
  @ApiOkResponse({ schema: BINARY })
  passport(@Param('name') name: string) {
    if (name !== 'Miso') throw new NotFoundException()
    const disposition = `attachment; filename="${name}.pdf"`
    return new StreamableFile(Buffer.from('%PDF-1.7'), { type: 'application/pdf', disposition })
  }
}

@Module({ controllers: [CatsController] })
class CatsModule {}

NestFactory.create(CatsModule, { logger: ['error'] }).then(async (app) => {
  SwaggerModule.setup('api', app, SwaggerModule.createDocument(app, new DocumentBuilder().build()))
  await app.listen(Number(process.argv[2]), '127.0.0.1')
  console.log('Nest is running')
})
