import { useFixtures } from 'formatlab/fixtures'
import { afterEach, beforeEach, expect, test } from 'vitest'
import { PostFixture } from './fixtures/PostFixture.js'
import { UserFixture } from './fixtures/UserFixture.js'

const fixtures = useFixtures(
  { db: 'sqlite::memory:', fixtures: { posts: PostFixture, users: UserFixture } },
  { beforeEach, afterEach },
)

test('a post gets the generated key of its author', () => {
  expect(fixtures.posts.get('welcome').author_id).toBe(fixtures.users.get('zoe').id)
})

test('a model is read back from the database', async () => {
  await fixtures.users.update('user', { name: 'Alicia' }, { id: 1 })
  expect(await fixtures.users.getModel('alice')).toMatchObject({ name: 'Alicia' })
})
