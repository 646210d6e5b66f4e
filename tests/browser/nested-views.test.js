import { describe, expect, it } from 'vitest'
import { errorText, navigate, openApp, openGate } from '../support/kernel-fixture.js'
import { useSite, ways } from '../support/site.js'
import {
  expectViews,
  flashes,
  focusAndScroll,
  hold,
  release,
  setOut,
  takeLog,
  viewsFixture,
} from '../support/views-fixture.js'

const FAILED = 'This page could not be shown'

describe.each(ways)('views within views, %s', (way) => {
  // The outer views stay whatever keepView says.
  const site = useSite(way, [
    viewsFixture,
    { 'environment.js': "module.exports = { registeredModules: [{ name: 'Site' }] }" },
  ])
  const actions = async (page) => (await takeLog(page)).filter((name) => !name.includes(' '))
  const isOfLevel = (name) => (url) => new RegExp(`/${name}(Controller)?[-.]`).test(url)
  const requested = () => ['User', 'Posts', 'Post'].filter((name) => site.requests.some(isOfLevel(name)))

  it('asks the guards of a deep link from the outside in, and then loads and runs all levels together', async () => {
    // No level's files are answered until those of all three have been asked for.
    let resolve
    const promise = new Promise((given) => (resolve = given))
    site.intercept = async ({ url }) => {
      if (requested().length === 3) resolve()
      if (/\/(User|Posts?)Controller[-.]/.test(url)) await promise
    }
    const page = await site.newPage()
    await page.addInitScript(() => void (window.held = ['user', 'posts', 'post']))
    await page.goto(`${site.url}#/users/7/posts/3`, { waitUntil: 'commit' })
    await page.waitForFunction(() => window.gates && Object.keys(gates).length === 3)
    expect((await takeLog(page)).slice(0, 3)).toEqual(['guard user', 'guard posts', 'guard post'])
    for (const name of ['post', 'posts', 'user']) await openGate(page, name)

    await expectViews(page, ['User 7', 'Posts', 'Post 3'])
    expect(await page.textContent('.view-pane .view-pane .view-pane')).toBe('Post 3')
    expect(await page.evaluate(() => [userParams.id, userParams._route, 'post' in userParams])).toEqual([
      '7',
      'user',
      false,
    ])
    const route = await page.evaluate(() => [
      app.route.getName(),
      app.route.getMetadata('area'),
      document.title,
    ])
    expect(route).toEqual(['user.post', 'staff', 'Post 3'])
    expect([...page.errors, ...page.warnings]).toEqual([])
  })

  it('prefetches the whole chain of a link, and runs none of it', async () => {
    const page = await openApp(site)
    expect(requested()).toEqual([])
    await page.$eval('main', (main) =>
      main.insertAdjacentHTML('beforeend', '<a href="#/users/7/posts/3">Post</a>'),
    )
    await page.hover('main > a')
    await expect.poll(requested).toEqual(['User', 'Posts', 'Post'])
    expect(await takeLog(page)).toEqual([])
  })

  it('keeps the outer view between tabs, and runs its action again only when it may be out of date', async () => {
    const page = await openApp(site, '#/users/7/profile')
    await page.fill('#draft', 'typed')
    await page.hover('#posts')
    const [, scrolled] = await focusAndScroll(page)
    expect(scrolled).toBeGreaterThan(0)
    await takeLog(page)
    await page.click('#posts')
    await expectViews(page, ['User 7', 'Posts'], '#/users/7/posts')
    expect(await takeLog(page)).toEqual(['leave note', 'guard user', 'guard posts', 'posts'])
    expect([await focusAndScroll(page), await page.title()]).toEqual([['Posts', scrolled], 'User'])

    for (const [path, headings, run] of [
      ['/users/7/posts/1', ['Posts', 'Post 1'], ['post']],
      ['/users/7/posts/2', ['Posts', 'Post 2'], ['post']],
      ['/users/7/posts/2?sort=new', ['Posts', 'Post 2'], ['post', 'posts', 'user']],
      ['/users/7?sort=new', [], []],
      ['/users/7/posts', ['Posts'], ['posts', 'user']],
    ]) {
      await navigate(page, path)
      await expectViews(page, ['User 7', ...headings])
      expect([path, (await actions(page)).sort()]).toEqual([path, run])
    }
    await page.evaluate(() => app.reload())
    expect([(await actions(page)).sort(), await page.inputValue('#draft')]).toEqual([
      ['posts', 'user'],
      'typed',
    ])

    await hold(page, 'leave user')
    await setOut(page, '/users/8/posts')
    await release(page, 'leave user', false)
    await expectViews(page, ['User 7', 'Posts'], '#/users/7/posts')
    await navigate(page, '/users/8/posts')
    await expectViews(page, ['User 8', 'Posts'])
    expect(await page.inputValue('#draft')).toBe('')

    // A route with the outer one's path is its first tab.
    await navigate(page, 'settings')
    await expectViews(page, ['Posts', 'Note'], '#/settings')
    expect([...page.errors, ...page.warnings]).toEqual([])
  })

  it('opens a dialog over a list, which stays where it is and shows what the form has saved', async () => {
    const page = await openApp(site, '#/people')
    await page.click('#edit')
    await expectViews(page, ['People', 'Form'], '#/people/1/edit')
    const [, scrolled] = await focusAndScroll(page)
    expect(scrolled).toBeGreaterThan(0)
    await page.evaluate(() => history.back())
    await expectViews(page, ['People'], '#/people')
    await page.evaluate(() => history.forward())
    await expectViews(page, ['People', 'Form'])
    expect(await actions(page)).toEqual(['people'])

    await page.fill('#name', 'x')
    await page.click('#save')
    await expectViews(page, ['People', 'Form Too short'])
    await page.fill('#name', 'Ada')
    await page.click('#save')
    await expectViews(page, ['People Ada'], '#/people')
    expect(await actions(page)).toEqual(['people', 'people'])
    expect([await flashes(page), await page.locator('[role=dialog]').count()]).toEqual([
      ['success: Saved Ada.'],
      0,
    ])
    expect([...page.errors, ...page.warnings]).toEqual([])
  })

  it('shows a failure in the pane of the level that failed', async () => {
    const page = await openApp(site, '#/users/7/broken/setup')
    await expectViews(page, ['User 7', FAILED])
    await page.fill('#draft', 'typed')
    for (const [path, ...headings] of [
      ['posts/bad', 'Posts', FAILED],
      ['posts/gone', 'Posts', 'Page not found'],
      ['hidden', 'Page not found'],
      ['broken/mounted', FAILED],
      ['profile', 'Note 7'],
    ]) {
      await navigate(page, `/users/7/${path}`)
      await expectViews(page, ['User 7', ...headings], `#/users/7/${path}`)
    }
    expect(await page.inputValue('#draft')).toBe('typed')
    await navigate(page, '/users/0/posts/1')
    await expectViews(page, ['Page not found'])
    await navigate(page, '/users/7/broken/redirect')
    await expectViews(page, ['Note'], '#/login')
  })

  it('keeps the old view while an inner one gets ready, and lays its failure on no later one', async () => {
    const page = await openApp(site)
    for (const [from, shown] of [
      ['/', ['Note']],
      ['/users/7/posts', ['User 7', 'Posts']],
    ]) {
      await navigate(page, from)
      await hold(page, 'slow')
      await setOut(page, '/users/7/slow')
      await page.waitForFunction(() => gates.slow)
      expect(await page.$$eval('h1', (all) => all.map((one) => one.textContent.trim()))).toEqual(shown)
      await release(page, 'slow')
      await expectViews(page, ['User 7', 'Slow'])

      await navigate(page, from)
      await hold(page, 'slow')
      await setOut(page, '/users/7/slow')
      await page.waitForFunction(() => gates.slow)
      await navigate(page, '/users/7/profile')
      await expectViews(page, ['User 7', 'Note 7'])
      await release(page, 'slow', 'Too late')
      await expectViews(page, ['User 7', 'Note 7'])
    }
    expect(page.errors).toEqual([])
  })

  it('says what is wrong with a chain', async () => {
    const page = await openApp(site)
    for (const [path, message] of [
      ['/stray', 'it is within "usr", but no route has that name. Did you mean "user"?'],
      ['/hen', '"within" goes in a circle: hen -> egg -> hen.'],
      ['/paneless', 'The view of route "home" shows no <view-pane>, so route "paneless"'],
      ['/viewless', 'Route "nothing" gave no view'],
    ]) {
      await navigate(page, path)
      await expect.poll(() => errorText(page)).toContain(message)
    }
  })
})
