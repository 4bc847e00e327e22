import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { absolute, DiskFiles } from '../../../../core/project/files/disk-files.ts'
import { readServerAt, readServerOfImage } from '../../../../core/project/server/read-server.ts'
import { root, scratch } from '../../../support/command.ts'

const SAMPLES = join(root, 'test/cases/servers')
const EXPECTED = JSON.parse(readFileSync(join(SAMPLES, 'expected.json'), 'utf8'))

const reportAt = (path: string) => readServerAt(new DiskFiles(), absolute(path))
const reportOn = (files: Record<string, string>) => reportAt(scratch(files))
const serverOf = (...lines: string[]) => reportOn({ Dockerfile: lines.join('\n') }).server
const withIntl = (php: string, icu: number, icuData = 'full') => ({ php, intl: true, icu, icuData })

test.for(Object.keys(EXPECTED))('the sample project %s gives what its files tell, each with a source', (name) => {
  const { server, sources } = reportAt(join(SAMPLES, name))
  expect(server).toEqual(EXPECTED[name])
  expect(Object.keys(sources)).toEqual(Object.keys(server))
})

describe('the name of an image', () => {
  test.for(
    Object.entries({
      php: withIntl('8.5', 76),
      'php:8-fpm-alpine3.16': { intl: true, icu: 71, icuData: 'en' },
      'php:7': withIntl('7.4', 67),
      'php:fpm-alpine': withIntl('8.5', 78, 'en'),
      'php:7.4.21-cli': withIntl('7.4', 63),
      'php:8.2.6-fpm': withIntl('8.2', 67),
      'php:8.2.7-fpm': withIntl('8.2', 72),
      'php:8.0.18-alpine': withIntl('8.0', 69),
      'docker.io/library/php:8.3-fpm-bullseye': withIntl('8.3', 67),
      'public.ecr.aws/docker/library/php:8.3-alpine3.18': withIntl('8.3', 73, 'en'),
      'php:8.3-fpm@sha256:0123': { php: '8.3', intl: true, icuData: 'full' },
      'php:7.2-buster': { php: '7.2', intl: true, icuData: 'full' },
      'yiisoftware/yii2-php:8.3-apache': withIntl('8.3', 76),
      'yiisoftware/yii2-php:7.4-apache-20.1.0': { php: '7.4', intl: true, icuData: 'full' },
      'dunglas/frankenphp:1-php8.4': withIntl('8.4', 76),
      'dunglas/frankenphp:1.11-php8.4': { php: '8.4', intl: true, icuData: 'full' },
      'dunglas/frankenphp:1.11-php8.4-bookworm': withIntl('8.4', 72),
      'serversideup/php:8.3-fpm-nginx': withIntl('8.3', 76),
      'serversideup/php:8.3-fpm-nginx-alpine': { php: '8.3', intl: true },
      'webdevops/php-nginx:8.4': { php: '8.4', intl: true },
      'unit:1.29-php8.1': { php: '8.1', intl: true },
      'example/php74': { php: '7.4', intl: true },
    }),
  )('%s tells what it is once intl is added', ([image, expected]) => {
    expect(readServerOfImage(image, { addIntl: true })?.server).toEqual(expected)
  })

  test.for(['nginx:1.27', 'phpmyadmin:5.2', 'debian:12', 'composer:2'])('%s tells of no server', (image) => {
    expect(readServerOfImage(image)).toBeUndefined()
  })

  test('says when a tag moves, and when a server cannot be predicted', () => {
    expect(readServerOfImage('php:8.3')).toMatchObject({ notes: [expect.stringContaining('fresh build')] })
    expect(readServerOfImage('php:8.3-bookworm')?.notes).toEqual([])
    expect(readServerOfImage('php:7.3')?.unsupported).toContain('PHP 7.3')
    expect(readServerOfImage('php:7.4-buster', { addIntl: true })?.unsupported).toContain('ICU 63')
  })
})

describe('a Dockerfile', () => {
  const DEBIAN = 'FROM php:8.3-bookworm'
  const ALPINE = 'FROM php:8.3-alpine3.20'

  test.for([
    'run docker-php-ext-install -j "$(nproc)" gd intl',
    'RUN --mount=type=cache,target=/x true && \\\n\n # a comment\n docker-php-ext-install intl',
    'RUN ["docker-php-ext-install", "intl"]',
    'RUN sh -c "apt-get update && docker-php-ext-install intl"',
    'RUN <<EOF\nset -e\ndocker-php-ext-install \\\n intl\nEOF',
    'RUN curl -L https://example.com/install-php-extensions -o - | sh -s gd intl',
    'ARG WANTED="gd intl"\nRUN install-php-extensions $WANTED',
    'ENV WANTED gd intl\nRUN /usr/local/bin/install-php-extensions ${WANTED}',
    'RUN (docker-php-ext-install intl)\nRUN ./more.sh',
    'COPY --from=other /usr/local/lib/php/extensions/x/intl.so /x/',
  ])('has intl after %j', (lines) => {
    expect(serverOf(DEBIAN, lines)).toEqual(withIntl('8.3', 72))
  })

  test.for([
    'RUN docker-php-ext-configure intl',
    'RUN composer install --ignore-platform-req=ext-intl',
    'RUN docker-php-ext-install -j $(nproc) gd # intl',
    'RUN echo "done; docker-php-ext-install-later" > /x',
    'RUN apt-get install -y libicu-dev gettext',
    'RUN curl -L https://deb.nodesource.com/setup_22.x | bash -',
    'COPY docker/php /etc/php\nRUN php -v && make -j $(nproc) install',
  ])('has no intl after %j', (lines) => {
    expect(serverOf(DEBIAN, lines)).toEqual({ php: '8.3', intl: false })
  })

  test.for([
    'ARG INTL=false\nRUN if [ $INTL = true ]; then docker-php-ext-install intl; fi',
    'RUN [ -n "$X" ] && docker-php-ext-install intl',
    'ARG WANTED\nRUN docker-php-ext-install $WANTED',
    'RUN docker-php-ext-install $(cat extensions.txt)',
    'RUN for name in gd intl; do docker-php-ext-install $name; done',
    'RUN xargs docker-php-ext-install < extensions.txt',
    'RUN bash /tmp/install.sh',
    'RUN [ "$INTL" = "true" ] && docker-php-ext-install intl || true',
    'COPY setup /usr/local/bin/\nRUN setup',
    'RUN curl -L https://example.com/setup | bash',
    'RUN make extensions',
    'RUN . /tmp/steps',
    'ONBUILD RUN docker-php-ext-install intl',
    'RUN IPE_DONT_ENABLE=1 install-php-extensions intl',
    'RUN apt-get install php8.3-intl',
    'RUN docker-php-ext-install intl && rm /usr/local/etc/php/conf.d/docker-php-ext-intl.ini',
  ])('does not say whether there is intl after %j, and says why', (lines) => {
    const { server, notes } = reportOn({ Dockerfile: `${DEBIAN}\n${lines}` })
    expect(server).toEqual({ php: '8.3' })
    expect(notes).toEqual([expect.stringMatching(/^intl is left out because of Dockerfile:\d/)])
  })

  test.for(
    Object.entries({
      'RUN apk add $PHPIZE_DEPS icu-dev && docker-php-ext-install intl': 'en',
      'RUN IPE_ICU_EN_ONLY=1 install-php-extensions intl': 'en',
      'RUN export IPE_ICU_EN_ONLY=1 && install-php-extensions intl': 'en',
      'ENV IPE_ICU_EN_ONLY=yes\nRUN install-php-extensions intl': 'en',
      'RUN apk add --virtual .x icu-data-full && docker-php-ext-install intl && apk del .x': 'en',
      'RUN apk add icu-data-full=74.2-r0 && docker-php-ext-install intl': 'full',
      'ARG MORE\nRUN apk add $MORE && docker-php-ext-install intl': undefined,
    }),
  )('on Alpine, tells the locales after %j', ([lines, icuData]) => {
    expect(serverOf(ALPINE, lines)).toEqual({ php: '8.3', intl: true, icu: 74, icuData })
  })

  test('takes the version from the packages of a bare system', () => {
    expect(serverOf('FROM debian:12-slim', 'RUN apt-get install php-{fpm,intl}')).toEqual(withIntl('8.2', 72))
    expect(serverOf('FROM debian:12', 'RUN apt-get install php-fpm')).toEqual({ php: '8.2', intl: false })
    const withPpa = serverOf('FROM ubuntu:24.04', 'RUN add-apt-repository ppa:ondrej/php && apt install php-intl')
    expect(withPpa).toEqual({ intl: true, icu: 74, icuData: 'full' })
    expect(serverOf('FROM ubuntu:24.04', 'RUN apt install php8.1-intl php8.3-intl')).not.toHaveProperty('php')
  })

  test.for<[string, string, string]>([
    ['debian:bookworm', 'sed -i s/bookworm/trixie/g /x && apt-get install php-intl', 'php'],
    ['php:8.3-bookworm', 'apt-get install -t trixie libicu-dev && docker-php-ext-install intl', 'icu'],
    ['almalinux:9', 'dnf install @php:8.2 php-intl', 'php'],
    ['debian:12', 'apt-get install php-fpm composer', 'intl'],
    ['debian:12', 'apt-get install php-fpm && xargs -a list apt-get install', 'intl'],
    ['debian:13', 'apt-get install php\nCOPY --from=php:8.2 /usr/local /usr/local', 'php'],
  ])('on %s, after %j, does not say its %s', ([image, script, fact]) => {
    expect(serverOf(`FROM ${image}`, `RUN ${script}`)).not.toHaveProperty(fact)
  })

  test('leaves out an ICU that is compiled from source', () => {
    const lines = 'RUN curl -O https://example.com/icu4c-73_2-src.tgz && docker-php-ext-install intl'
    expect(serverOf(DEBIAN, lines)).toEqual({ php: '8.3', intl: true, icuData: 'full' })
  })

  test('follows extensions that are copied with their ini files, and doubts those that come without', () => {
    const start = [`${DEBIAN} AS build`, 'RUN docker-php-ext-install intl', DEBIAN]
    const extensions = 'COPY --from=build /usr/local/lib/php/extensions/ /usr/local/lib/php/extensions/'
    expect(serverOf(...start, extensions)).toEqual({ php: '8.3' })
    expect(serverOf(...start, extensions, 'COPY --from=0 /usr/local/etc/php /x')).toEqual(withIntl('8.3', 72))
  })

  test('does not take a stage that is named after its image for a circle', () => {
    expect(serverOf('FROM php AS php', 'FROM php')).toEqual({ php: '8.5', intl: false })
    expect(serverOf('ARG V=${V:-8.1}', 'FROM php:$V')).toEqual({ php: '8.1', intl: false })
  })
})

describe('a project', () => {
  const compose = (...lines: string[]) => ({ 'compose.yaml': ['services:', ...lines].join('\n  ') })

  test('has its compose file read with anchors, defaults, and the variables of .env', () => {
    const files = compose('a: &app', '  image: php:${V:-8.1}-bookworm', 'b:', '  <<: *app')
    expect(reportOn(files).server).toEqual({ php: '8.1', intl: false })
    expect(reportOn({ ...files, '.env': 'V="8.4" # ours' }).server).toEqual({ php: '8.4', intl: false })
  })

  test('does not say that intl is missing where a service installs it as it starts', () => {
    const files = compose('a: { image: php:8.3, command: docker-php-ext-install intl }')
    expect(reportOn(files).server).toEqual({ php: '8.3' })
  })

  test('names the servers and the files that it passes over', () => {
    const files = compose('a: { image: php:8.3 }', 'b: { image: php:7.4, profiles: [tools] }')
    const { server, notes } = reportOn({ ...files, 'compose.override.yaml': '' })
    expect(server.php).toBe('8.3')
    expect(notes.join(' ')).toMatch(/compose.override.yaml is not read.*passed over.*service b/)
  })

  test('takes DDEV’s version from the config that is laid over the others', () => {
    const files = { '.ddev/config.yaml': 'php_version: 8.1', '.ddev/config.local.yaml': 'php_version: 8.3' }
    expect(reportOn(files).server.php).toBe('8.3')
  })

  test('keeps the version 8.0 of a build argument as it is written', () => {
    const files = { ...compose('a:', '  build: { args: { V: 8.0 } }'), Dockerfile: 'ARG V\nFROM php:$V' }
    expect(reportOn(files).server.php).toBe('8.0')
  })

  test('is known by Sail’s folder, which need not be installed', () => {
    const { server } = reportOn(compose('a:', '  build: ./vendor/laravel/sail/runtimes/8.4'))
    expect(server).toEqual({ php: '8.4', intl: true, icuData: 'full' })
  })

  test('is searched on past an unknown image and a missing file, but not among tests', () => {
    const files = {
      ...compose('a: { image: example/php74 }', 'b: { build: gone }'),
      'tests/Dockerfile': 'FROM php:8.0',
    }
    expect(reportOn(files).server).toEqual({ php: '7.4' })
    expect(reportOn({ ...files, 'ops/web.Dockerfile': 'FROM php:8.3' })).toMatchObject({
      server: { php: '8.3' },
      files: ['ops/web.Dockerfile'],
    })
  })

  test.for(
    Object.entries({ '~8.2.0': '8.2', '8.2.*': '8.2', '>=8.2 <8.3': '8.2', '~8.2': undefined, '^8.2': undefined }),
  )('has its version from the constraint %s only if that allows one', ([constraint, php]) => {
    expect(reportOn({ 'composer.json': JSON.stringify({ require: { php: constraint } }) }).server.php).toBe(php)
  })
})

describe('what cannot be read is refused with its place', () => {
  const doubling = ['ARG A=aaaaaaaa', ...Array(60).fill('ARG A=$A$A'), 'FROM php'].join('\n')
  const aliases = Array.from({ length: 30 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}, *a${n}]`)
  const manyServices = Array.from({ length: 300 }, (_, n) => `  s${n}: { image: php }`)

  test.for<[string, Record<string, string>, RegExp]>([
    ['an ARG that is itself', { Dockerfile: 'ARG A=$A\nFROM php:$A' }, /^Dockerfile:1: the ARG A refers to itself/],
    ['ARGs that are each other', { Dockerfile: 'ARG A=$B\nARG B=$A\nFROM $B' }, /^Dockerfile:2: the ARG B refers/],
    ['an ARG that doubles', { Dockerfile: doubling }, /^Dockerfile:\d+, with its variables filled in: Past the limit/],
    ['a stage on itself', { Dockerfile: 'FROM app AS app' }, /^Dockerfile:1: the stage app is built on itself/],
    ['stages on each other', { Dockerfile: 'FROM b AS a\nFROM a AS b' }, /^Dockerfile:1: the stage b/],
    ['a stage that copies itself', { Dockerfile: 'FROM php AS a\nCOPY --from=a /usr /usr' }, /^Dockerfile:\d.*itself/],
    ['a huge compose file', { 'compose.yml': '# padding\n'.repeat(60_000) }, /^compose.yml: Past the limit/],
    ['too many services', { 'compose.yml': ['services:', ...manyServices].join('\n') }, /^compose.yml: Past the limit/],
    ['aliases of aliases', { 'compose.yml': ['a0: &a0 [x]', ...aliases].join('\n') }, /^compose.yml cannot be read/],
    ['broken YAML', { 'compose.yml': 'services:\n  a: [' }, /^compose.yml cannot be read as YAML: .*line 2/],
  ])('%s', ([, files, message]) => {
    expect(() => reportOn(files)).toThrow(message)
  })
})
