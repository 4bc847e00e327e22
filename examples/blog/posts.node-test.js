import assert from 'node:assert/strict'
import { afterEach, beforeEach, test } from 'node:test'
import { useFixtures } from 'formatlab/fixtures'
import { PostFixture } from './fixtures/PostFixture.js'

const fixtures = useFixtures({ db: 'sqlite::memory:', fixtures: { posts: PostFixture } }, { beforeEach, afterEach })

test('the users that posts depend on are loaded too', async () => {
  assert.equal((await fixtures.db.rows('user')).length, 2)
  await fixtures.posts.delete('post')
})

test('each test starts from the same rows', async () => {
  assert.equal((await fixtures.posts.getModel('welcome')).title, 'Welcome')
})
